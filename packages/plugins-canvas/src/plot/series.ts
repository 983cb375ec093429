import { RuibyError, quote } from "@ruiby/kernel";
import type { Points } from "../drawing/arguments.js";
import { Column } from "./column.js";

/** A point of a curve. A `y` that is `null` or not finite leaves a gap. */
export type DataPoint = readonly [x: number | Date, y: number | null];

/** Points; or `y` values alone, for `x` = 0, 1, 2…; or the two side by side. Typed arrays are fine. */
export type PlotData =
  | readonly DataPoint[]
  | Points
  | ArrayLike<number | null>
  | { readonly x: ArrayLike<number | Date>; readonly y: ArrayLike<number | null> };

/** Points in the order of `x`, which is always finite. */
export interface Sorted {
  readonly xs: Column;
  readonly ys: Column;
}

const isList = (value: unknown): value is ArrayLike<unknown> =>
  Array.isArray(value) || (ArrayBuffer.isView(value) && "length" in value);

function toNumber(value: unknown): number {
  if (typeof value === "number") return Number.isFinite(value) ? value : NaN;
  if (value instanceof Date || typeof value === "bigint") return Number(value);
  if (value === null || value === undefined) return NaN;
  throw new RuibyError(
    `${quote(value)} is not a number. Data is [x, y] points, y values, or { x, y } with two arrays.`,
  );
}

function toPair(point: unknown): ArrayLike<unknown> {
  if (isList(point) && point.length >= 2) return point;
  throw new RuibyError(`${quote(point)} is not a point. Write it as [x, y].`);
}

function read(length: number, entry: (index: number) => unknown): Column {
  const data = new Float64Array(length);
  for (let index = 0; index < length; index++) data[index] = toNumber(entry(index));
  return new Column(data);
}

// These two do what `read` could, without a call for each of what may be millions of entries.
function copy(values: ArrayLike<unknown>): Column {
  const data = new Float64Array(values.length);
  for (let index = 0; index < data.length; index++) {
    const value = values[index];
    data[index] = Number.isFinite(value) ? (value as number) : toNumber(value);
  }
  return new Column(data);
}

function counting(length: number): Column {
  const data = new Float64Array(length);
  for (let index = 0; index < length; index++) data[index] = index;
  return new Column(data);
}

/** The points of one curve, as they were given. */
export class Series {
  /** Whether its `x` values were dates. */
  isTime: boolean;
  readonly #xs: Column;
  readonly #ys: Column;
  #isInOrder = true;
  #sorted: Sorted | undefined;

  constructor(data: PlotData) {
    const { x, y } = (data ?? {}) as { x?: unknown; y?: unknown };
    let firstX: unknown;
    if (isList(data) && !isList(data[0])) {
      [this.#xs, this.#ys, this.isTime] = [counting(data.length), copy(data), false];
      return;
    }
    if (isList(data)) {
      this.#ys = read(data.length, (index) => toPair(data[index])[1]);
      this.#xs = read(data.length, (index) => toPair(data[index])[0]);
      firstX = toPair(data[0])[0];
    } else if (isList(x) && isList(y)) {
      if (x.length !== y.length)
        throw new RuibyError(`x has ${x.length} values and y has ${y.length}. Give as many of each.`);
      [this.#ys, this.#xs, firstX] = [copy(y), copy(x), x[0]];
    } else
      throw new RuibyError(`${quote(data)} is not data. Give [x, y] points, y values, or { x, y } with two arrays.`);
    this.isTime = firstX instanceof Date;
    const xs = this.#xs;
    for (let index = 0; index < xs.length && this.#isInOrder; index++) {
      this.#isInOrder = xs.at(index) >= xs.at(Math.max(0, index - 1));
    }
  }

  get length(): number {
    return this.#ys.length;
  }

  /** The distance between the last two points, or else 1. */
  get step(): number {
    const { length } = this;
    return (length > 1 && this.#xs.at(length - 1) - this.#xs.at(length - 2)) || 1;
  }

  /** The `x` after the last one. A gap may have none. */
  get nextX(): number {
    let last = this.length - 1;
    while (last >= 0 && Number.isNaN(this.#xs.at(last))) last--;
    return last < 0 ? 0 : this.#xs.at(last) + this.step;
  }

  points(): [x: number, y: number][] {
    return Array.from({ length: this.length }, (_, index) => [this.#xs.at(index), this.#ys.at(index)]);
  }

  add(point: DataPoint): void {
    const pair = toPair(point);
    const [x, y] = [toNumber(pair[0]), toNumber(pair[1])];
    this.isTime ||= pair[0] instanceof Date;
    this.#isInOrder &&= x >= (this.length === 0 ? x : this.#xs.at(this.length - 1));
    this.#xs.push(x);
    this.#ys.push(y);
    this.#sorted = undefined;
  }

  /** Moves each `y` to the `x` before it, and puts a new one at the last. */
  shift(y: number | null): void {
    this.#ys.push(toNumber(y));
    this.#ys.keep(this.#xs.length);
    this.#sorted = undefined;
  }

  keep(count: number): void {
    if (this.length <= count) return;
    this.#xs.keep(count);
    this.#ys.keep(count);
    this.#sorted = undefined;
  }

  sorted(): Sorted {
    return (this.#sorted ??= this.#isInOrder ? { xs: this.#xs, ys: this.#ys } : this.#sort());
  }

  #sort(): Sorted {
    const [xs, ys] = [new Float64Array(this.length), new Float64Array(this.length)];
    let count = 0;
    for (let index = 0; index < this.length; index++) {
      const isGap = Number.isNaN(this.#xs.at(index));
      if (isGap && count === 0) continue;
      // A point with no x is a gap after the one before it.
      xs[count] = isGap ? xs[count - 1]! : this.#xs.at(index);
      ys[count++] = isGap ? NaN : this.#ys.at(index);
    }
    const order = Uint32Array.from({ length: count }, (_, index) => index).sort((a, b) => xs[a]! - xs[b]! || a - b);
    return { xs: read(count, (index) => xs[order[index]!]), ys: read(count, (index) => ys[order[index]!]) };
  }
}
