import { RuibyError, checkKeys, quote, type Text } from "@ruiby/kernel";
import { nice, tickStep, ticks } from "d3-array";
import { timeTicks } from "d3-time";
import { clamp } from "../drawing/arguments.js";
import type { Extent } from "./column.js";
import { momentLabel, tickLabel, timeLabel, valueLabel } from "./labels.js";

/** One axis of a plot. An end that is left out follows the data. */
export interface AxisOptions {
  min?: number | Date;
  max?: number | Date;
  /** What it measures. */
  label?: Text;
  /** Whether its values are milliseconds since 1970, shown in local time. They are if the data or an end is a date. */
  time?: boolean;
  /** Writes a value, for the ticks and the tracker. */
  format?(value: number): Text;
  /** `false` leaves out its ticks and its label. */
  visible?: boolean;
}

/** A marked value on an axis. */
export interface Tick {
  readonly value: number;
  readonly text: Text;
}

const LARGEST = 1e300;
const LAST_DATE = 8.64e15;

export function checkAxis(options: AxisOptions, word: string): AxisOptions {
  checkKeys(options, ["min", "max", "label", "time", "format", "visible"], word);
  const { min, max, format } = options;
  for (const end of [min, max]) {
    const isNumber = Number.isFinite(end instanceof Date ? end.getTime() : end);
    if (end !== undefined && !isNumber) throw new RuibyError(`${quote(end)} is not a finite number or a date.`);
  }
  if (Number(min) > Number(max)) throw new RuibyError(`"min" (${quote(min)}) is above "max" (${quote(max)}).`);
  if (format !== undefined && typeof format !== "function")
    throw new RuibyError(`"format" must be a function, not ${quote(format)}.`);
  return options;
}

export function isTimeAxis({ time, min, max }: AxisOptions, hasDates: boolean): boolean {
  return time ?? (hasDates || min instanceof Date || max instanceof Date);
}

/** The range that an axis shows, its ticks, and where values lie on it. */
export class Axis implements Extent {
  min: number;
  max: number;
  #from = 0;
  #to = 1;

  constructor(
    readonly options: AxisOptions,
    data: Extent,
    private readonly isTime: boolean,
  ) {
    const limit = isTime ? LAST_DATE / 2 : LARGEST;
    const [fixedMin, fixedMax] = [options.min, options.max].map((end) => (end === undefined ? undefined : Number(end)));
    const hasData = data.min <= data.max;
    let min = clamp(fixedMin ?? (hasData ? data.min : Math.min(0, (fixedMax ?? 1) - 1)), -limit, limit);
    let max = clamp(fixedMax ?? (hasData ? data.max : min + 1), -limit, limit);
    // One value, or all data beyond a fixed end: there is no range until one is made up.
    if (max - min <= Math.max(Math.abs(min) * 1e-13, 1 / LARGEST)) {
      const center = fixedMin === undefined ? max : min;
      const room = isTime ? 30_000 : Math.abs(center) > 1e-290 ? Math.abs(center) / 10 : 1;
      min = fixedMin !== undefined && fixedMax === undefined ? center : center - room;
      max = fixedMax !== undefined && fixedMin === undefined ? center : center + room;
    }
    [this.min, this.max] = [min, max];
  }

  /** Moves the ends that follow the data outward, to the nearest of about `count` ticks. */
  round(count: number): void {
    if (this.isTime) return;
    const [min, max] = nice(this.min, this.max, count);
    if (this.options.min === undefined) this.min = min;
    if (this.options.max === undefined) this.max = max;
  }

  /** Lays it between two pixels. */
  place(from: number, to: number): void {
    [this.#from, this.#to] = [from, to];
  }

  toPixel(value: number): number {
    return this.#from + clamp((value - this.min) / (this.max - this.min), -1e12, 1e12) * (this.#to - this.#from);
  }

  toValue(pixel: number): number {
    return this.min + ((pixel - this.#from) / (this.#to - this.#from)) * (this.max - this.min);
  }

  /** About `count` round values. */
  ticks(count: number): Tick[] {
    const { min, max, isTime } = this;
    const values = isTime ? timeTicks(new Date(min), new Date(max), count).map(Number) : ticks(min, max, count);
    const write = isTime
      ? timeLabel(values.length > 1 ? values[1]! - values[0]! : (max - min) / 2)
      : tickLabel(values.length > 1 ? values[1]! - values[0]! : tickStep(min, max, 2 * count), Math.max(-min, max));
    return values.map((value) => ({ value, text: (this.options.format ?? write)(value) }));
  }

  /** At least `count`, and enough to give two ticks: one alone shows no scale. */
  enoughTicks(count: number): number {
    let enough = count;
    while (enough < 5 && this.ticks(enough).length < 2) enough++;
    return enough;
  }

  /** A value as the tracker shows it. */
  describe(value: number): Text {
    if (this.options.format) return this.options.format(value);
    return (this.isTime ? momentLabel : valueLabel)(value, this.max - this.min);
  }
}
