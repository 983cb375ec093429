// What ends a paragraph in GTK.
const BREAK = /\r\n|[\n\r\u2029]/g;

/** The last of `count` rising values that is at most `most`, by its index. If there is none, it is the first. */
export function lastAtMost(count: number, valueAt: (index: number) => number, most: number): number {
  let [low, high] = [0, count - 1];
  while (low < high) {
    const middle = (low + high + 1) >> 1;
    if (valueAt(middle) <= most) low = middle;
    else high = middle - 1;
  }
  return low;
}

/** Where the paragraphs of a text are. They are numbered from 0. */
export class ParagraphIndex {
  readonly count: number;
  /** The number of the longest. */
  readonly longest: number = 0;
  readonly #starts: number[];

  constructor(readonly text: string) {
    // A search for one character is many times quicker than one for a pattern.
    const isPlain = !text.includes("\r") && !text.includes("\u2029");
    const nextStart = (from: number): number => {
      BREAK.lastIndex = from;
      return isPlain ? text.indexOf("\n", from) + 1 : BREAK.test(text) ? BREAK.lastIndex : 0;
    };
    const starts = (this.#starts = [0]);
    for (let start = nextStart(0); start > 0; start = nextStart(start)) starts.push(start);
    this.count = starts.length;
    for (let number = 0, most = 0; number < this.count; number++) {
      const length = this.lengthOf(number);
      if (length > most) [this.longest, most] = [number, length];
    }
  }

  numberAt(offset: number): number {
    return lastAtMost(this.count, (number) => this.startOf(number), offset);
  }

  startOf(number: number): number {
    return this.#starts[number]!;
  }

  /** Before its line end. */
  endOf(number: number): number {
    const next = this.#starts[number + 1];
    if (next === undefined) return this.text.length;
    return next - (this.text[next - 1] === "\n" && this.text[next - 2] === "\r" ? 2 : 1);
  }

  boundsOf(number: number): [start: number, end: number] {
    return [this.startOf(number), this.endOf(number)];
  }

  lengthOf(number: number): number {
    return this.endOf(number) - this.startOf(number);
  }

  textOf(number: number): string {
    return this.text.slice(...this.boundsOf(number));
  }
}
