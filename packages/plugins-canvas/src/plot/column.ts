const FAN = 16;

/** The least and greatest of some numbers. With no finite ones, `min` is above `max`. */
export interface Extent {
  min: number;
  max: number;
}

interface Level {
  readonly mins: Float64Array;
  readonly maxes: Float64Array;
}

/**
 * Numbers that grow at the end and shrink at the start, both in constant time on average. Above them stand levels
 * that hold the extent of each 16 entries of the level below, so the extent of any stretch takes a few dozen reads.
 */
export class Column {
  #data: Float64Array;
  #start = 0;
  #end: number;
  #levels: Level[] = [];
  /** The levels are up to date for the entries before this one. */
  #indexed = 0;

  /** Takes `data` over. */
  constructor(data: Float64Array) {
    this.#data = data;
    this.#end = data.length;
  }

  get length(): number {
    return this.#end - this.#start;
  }

  at(index: number): number {
    return this.#data[this.#start + index]!;
  }

  push(value: number): void {
    if (this.#end === this.#data.length) this.#makeRoom();
    this.#data[this.#end++] = value;
  }

  /** Drops the oldest entries until at most `count` are left. */
  keep(count: number): void {
    this.#start = Math.max(this.#start, this.#end - count);
  }

  /** In an ascending column, how many entries are below `value`, or with `orEqual` not above it. */
  rank(value: number, orEqual: boolean = false): number {
    let [low, high] = [this.#start, this.#end];
    while (low < high) {
      const middle = (low + high) >>> 1;
      const entry = this.#data[middle]!;
      if (entry < value || (orEqual && entry === value)) low = middle + 1;
      else high = middle;
    }
    return low - this.#start;
  }

  /** Of the entries from `from` up to but without `to`. NaN counts for nothing. */
  extent(from: number, to: number): Extent {
    if (this.#indexed < this.#end) this.#index();
    const found = { min: Infinity, max: -Infinity };
    let [low, high] = [this.#start + from, this.#start + to];
    for (let depth = 0; low < high; depth++) {
      const [up, down] = [Math.ceil(low / FAN), Math.floor(high / FAN)];
      const level = this.#levels[depth]!;
      if (up >= down) return widen(found, level, low, high);
      widen(found, level, low, up * FAN);
      widen(found, level, down * FAN, high);
      [low, high] = [up, down];
    }
    return found;
  }

  #index(): void {
    this.#levels[0] ??= { mins: this.#data, maxes: this.#data };
    let [from, to] = [this.#indexed, this.#end];
    for (let depth = 1, size = Math.floor(this.#data.length / FAN); size > 0; depth++, size = Math.floor(size / FAN)) {
      const level = (this.#levels[depth] ??= { mins: new Float64Array(size), maxes: new Float64Array(size) });
      [from, to] = [Math.floor(from / FAN), Math.floor(to / FAN)];
      for (let block = from; block < to; block++) {
        const { min, max } = widen(
          { min: Infinity, max: -Infinity },
          this.#levels[depth - 1]!,
          block * FAN,
          (block + 1) * FAN,
        );
        level.mins[block] = min;
        level.maxes[block] = max;
      }
    }
    this.#indexed = this.#end;
  }

  #makeRoom(): void {
    const { length } = this;
    const data = new Float64Array(Math.max(64, 2 * length));
    data.set(this.#data.subarray(this.#start, this.#end));
    [this.#data, this.#start, this.#end, this.#levels, this.#indexed] = [data, 0, length, [], 0];
  }
}

function widen(extent: Extent, { mins, maxes }: Level, from: number, to: number): Extent {
  for (let index = from; index < to; index++) {
    if (mins[index]! < extent.min) extent.min = mins[index]!;
    if (maxes[index]! > extent.max) extent.max = maxes[index]!;
  }
  return extent;
}
