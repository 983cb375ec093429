function breaksIn(text: string): number {
  let count = 0;
  for (let at = text.indexOf("\n"); at >= 0; at = text.indexOf("\n", at + 1)) count++;
  return count;
}

/**
 * A text that grows at its end and loses lines at its start, at a cost that does not depend on its length. To join two
 * strings only links them, and to search or cut the result copies both. So lines are cut from one and added to another.
 */
export class LineQueue {
  #text: string;
  #front: string;
  #back = "";
  #isLastLineOpen: boolean;
  /** They are counted only once there is a limit. */
  #breaks: number | undefined;

  constructor(text: string) {
    this.#text = this.#front = text;
    this.#isLastLineOpen = text !== "" && !text.endsWith("\n");
  }

  get text(): string {
    return this.#text;
  }

  append(more: string): void {
    this.#back += more;
    this.#text += more;
    this.#isLastLineOpen = !more.endsWith("\n");
    if (this.#breaks !== undefined) this.#breaks += breaksIn(more);
  }

  /** Drops all but the last lines, and gives the length of what went. Nothing after a last line end counts as a line. */
  keepLast(lines: number): number {
    if (lines === Infinity) return 0;
    const { length } = this.#text;
    for (this.#breaks ??= breaksIn(this.#text); this.#breaks + Number(this.#isLastLineOpen) > lines;) {
      const next = this.#front.indexOf("\n") + 1;
      if (next === 0) [this.#front, this.#back] = [this.#back, ""];
      else [this.#front, this.#breaks] = [this.#front.slice(next), this.#breaks - 1];
    }
    if (this.#front.length + this.#back.length < length) this.#text = this.#front + this.#back;
    return length - this.#text.length;
  }
}
