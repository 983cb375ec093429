import { readNumber, toText, type SortOrder } from "@ruiby/kernel";

/** Numbers and dates come first, then texts, then empty cells. */
type SortKey = number | bigint | string | undefined;

/** An id may have more digits than a number holds. */
const LONG_INTEGER = /^-?\d{16,400}$/;

let collator: Intl.Collator | undefined;

function keyOf(cell: unknown): SortKey {
  if (typeof cell === "bigint") return cell;
  if (typeof cell === "number" || cell instanceof Date) {
    return Number.isNaN(Number(cell)) ? undefined : Number(cell);
  }
  const text = toText(cell);
  if (text === "") return undefined;
  if (LONG_INTEGER.test(text)) return BigInt(text);
  const { number, refusal } = readNumber(text);
  // Nobody can be asked what "1,234" means, and in a column it is mostly a thousand.
  return (refusal ? readNumber(text, 0).number : number) ?? text;
}

function compare(a: NonNullable<SortKey>, b: NonNullable<SortKey>): number {
  if (typeof a !== "string") return typeof b !== "string" ? Number(a > b) - Number(a < b) : -1;
  // A fixed locale, so that the order is the same on every machine.
  return typeof b !== "string" ? 1 : (collator ??= new Intl.Collator("en", { numeric: true })).compare(a, b);
}

/** A date may be changed in place, and so may any other object. */
const snapshotOf = (cell: unknown): unknown => (typeof cell === "object" ? keyOf(cell) : cell);

/**
 * Sorts one list again and again as it changes. Only cells that are new since the last time are compared. Equal cells
 * keep their order, and empty ones come last both ways.
 */
export class Sorter {
  #sort: SortOrder | undefined;
  #cells: unknown[] = [];
  #keys: SortKey[] = [];
  #order: Int32Array = new Int32Array(0);
  /** What was sorted last. It may have grown at its end since, but is otherwise the same except where it was touched. */
  #list: object | undefined;
  readonly #touched = new Set<number>();

  /** Says that one member of the list has changed. */
  touch(index: number): void {
    if (this.#list) this.#touched.add(index);
  }

  /** The indexes of the first `length` members of `list`, in the order of their cells. */
  order(list: object, length: number, cellAt: (index: number) => unknown, sort: SortOrder): Int32Array {
    if (sort.column !== this.#sort?.column || sort.descending !== this.#sort.descending)
      [this.#cells, this.#keys, this.#order, this.#list] = [[], [], new Int32Array(0), undefined];
    const hasOnlyGrown = list === this.#list && length >= this.#cells.length;
    [this.#sort, this.#list] = [sort, list];
    const fresh = hasOnlyGrown
      ? this.#rereadTouched(cellAt).concat(this.#extend(length, cellAt))
      : this.#reread(length, cellAt);
    this.#touched.clear();
    if (fresh.length > 0) this.#order = this.#merged(fresh.sort(this.#compare));
    return this.#order;
  }

  /** Where an index stands in `order`, if that is the latest. */
  rankIn(order: Int32Array, index: number): number | undefined {
    return order === this.#order && index < order.length ? this.#firstFrom(index, 0) : undefined;
  }

  /** The first place in the order, from `low` on, that does not come before an index. */
  #firstFrom(index: number, low: number): number {
    for (let high = this.#order.length; low < high;) {
      const middle = (low + high) >>> 1;
      if (this.#compare(this.#order[middle]!, index) < 0) low = middle + 1;
      else high = middle;
    }
    return low;
  }

  /** Takes the touched members whose cells have changed out of the order, and gives their indexes. */
  #rereadTouched(cellAt: (index: number) => unknown): number[] {
    return [...this.#touched].filter((index) => {
      const cell = index < this.#cells.length ? cellAt(index) : undefined;
      if (Object.is(snapshotOf(cell), this.#cells[index])) return false;
      const at = this.#firstFrom(index, 0);
      [this.#cells[index], this.#keys[index]] = [snapshotOf(cell), keyOf(cell)];
      this.#order = this.#order
        .slice()
        .copyWithin(at, at + 1)
        .subarray(0, -1);
      return true;
    });
  }

  #extend(length: number, cellAt: (index: number) => unknown): number[] {
    const fresh: number[] = [];
    for (let index = this.#cells.length; index < length; index++) {
      const cell = cellAt(index);
      this.#cells.push(snapshotOf(cell));
      this.#keys.push(keyOf(cell));
      fresh.push(index);
    }
    return fresh;
  }

  /** Keeps the order of the cells that are as they were, counted from either end, and gives the indexes of the others. */
  #reread(length: number, cellAt: (index: number) => unknown): number[] {
    const [old, oldKeys] = [this.#cells, this.#keys];
    const cells: unknown[] = [];
    for (let index = 0; index < length; index++) cells.push(snapshotOf(cellAt(index)));
    const growth = length - old.length;
    let tail = old.length;
    while (tail > 0 && tail + growth > 0 && Object.is(old[tail - 1], cells[tail + growth - 1])) tail--;

    const keys: SortKey[] = [];
    const fresh: number[] = [];
    const now = new Int32Array(old.length).fill(-1);
    for (let index = 0; index < length; index++) {
      const was = index >= tail + growth ? index - growth : index < tail ? index : -1;
      const stays = was >= 0 && Object.is(old[was], cells[index]);
      if (stays) now[was] = index;
      else fresh.push(index);
      keys.push(stays ? oldKeys[was] : keyOf(cells[index]));
    }
    const order = new Int32Array(length - fresh.length);
    let count = 0;
    for (const was of this.#order) if (now[was]! >= 0) order[count++] = now[was]!;
    [this.#cells, this.#keys, this.#order] = [cells, keys, order];
    return fresh;
  }

  #merged(fresh: readonly number[]): Int32Array {
    const old = this.#order;
    const order = new Int32Array(old.length + fresh.length);
    let from = 0;
    fresh.forEach((index, placed) => {
      const low = this.#firstFrom(index, from);
      if (low > from) order.set(old.subarray(from, low), from + placed);
      order[low + placed] = index;
      from = low;
    });
    order.set(old.subarray(from), from + fresh.length);
    return order;
  }

  readonly #compare = (first: number, second: number): number => {
    const [a, b] = [this.#keys[first], this.#keys[second]];
    if (a === undefined || b === undefined) return Number(a === undefined) - Number(b === undefined) || first - second;
    return (this.#sort!.descending ? -1 : 1) * compare(a, b) || first - second;
  };
}
