const UNDO_STEPS = 200;
// No character with its accents, and few words, are longer. Looking no further keeps each step quick in a huge text.
const NEARBY = 256;

let graphemes: Intl.Segmenter | undefined;

interface Snapshot {
  readonly text: string;
  readonly caret: number;
  readonly anchor: number;
}

/** A text with a caret, a selection and a history. Offsets are in UTF-16 units. */
export class TextBuffer {
  text: string = "";
  caret: number = 0;
  /** The other end of the selection. */
  anchor: number = 0;
  #past: Snapshot[] = [];
  #future: Snapshot[] = [];
  /** Where the word that is being typed ends. One undo takes back all of it. */
  #typingAt = -1;
  #counted = { text: "", lines: 1 };

  get start(): number {
    return Math.min(this.caret, this.anchor);
  }

  get end(): number {
    return Math.max(this.caret, this.anchor);
  }

  get selected(): string {
    return this.text.slice(this.start, this.end);
  }

  get caretInCodePoints(): number {
    return this.text.slice(0, this.caret).replace(/[\u{10000}-\u{10ffff}]/gu, "_").length;
  }

  get lineCount(): number {
    if (this.#counted.text !== this.text) this.#counted = { text: this.text, lines: this.text.split("\n").length };
    return this.#counted.lines;
  }

  /** Takes a text from code. The caret keeps its offset, or stays at the end. */
  reset(text: string): void {
    if (text === this.text) return;
    const kept = this.caret === this.text.length ? text : Array.from(text).slice(0, this.caretInCodePoints).join("");
    this.text = text;
    this.select(kept.length);
    [this.#past, this.#future] = [[], []];
  }

  select(anchor: number, caret: number = anchor): void {
    this.anchor = anchor;
    this.caret = caret;
  }

  replace(start: number, end: number, insertion: string): void {
    if (start === end && insertion === "") return;
    const typing = start === end && /^\S$/u.test(insertion);
    if (!typing || start !== this.#typingAt) this.#past = [...this.#past.slice(1 - UNDO_STEPS), this.#snapshot()];
    this.#future = [];
    this.text = this.text.slice(0, start) + insertion + this.text.slice(end);
    this.select(start + insertion.length);
    this.#typingAt = typing ? this.caret : -1;
  }

  /** Rewrites each line that the selection touches. A selection then covers those lines. */
  rewriteLines(rewrite: (line: string) => string): void {
    const { start, end } = this;
    const [from] = this.#paragraphAt(start);
    const [, to] = this.#paragraphAt(Math.max(start, end - 1));
    const lines = this.text.slice(from, to).split("\n").map(rewrite).join("\n");
    this.replace(from, to, lines);
    if (start < end) this.select(from, from + lines.length);
    else this.select(Math.max(from, start + lines.length - (to - from)));
  }

  undo(): void {
    this.#travel(this.#past, this.#future);
  }

  redo(): void {
    this.#travel(this.#future, this.#past);
  }

  /** The start of the character, as a reader sees one, that `offset` is in. */
  snap(offset: number): number {
    return offset >= this.text.length ? this.text.length : this.#characterAt(offset)[0];
  }

  /** One character on from `offset`, or back. */
  stepCharacter(offset: number, by: number): number {
    if (by < 0) return this.snap(Math.max(0, offset - 1));
    return offset >= this.text.length ? offset : this.#characterAt(offset)[1];
  }

  /** The end of the next word, or the start of the one before. */
  stepWord(offset: number, by: number): number {
    const nearby = by > 0 ? this.text.slice(offset, offset + NEARBY) : this.#before(offset);
    const { length } = /^[^\p{L}\p{N}]*[\p{L}\p{N}\p{M}]*/u.exec(nearby)![0];
    return this.snap(offset + length * by);
  }

  selectWord(offset: number): void {
    const reach = (text: string): number => /^[\p{L}\p{N}\p{M}]*/u.exec(text)![0].length;
    this.select(offset - reach(this.#before(offset)), offset + reach(this.text.slice(offset, offset + NEARBY)));
  }

  selectParagraph(offset: number): void {
    this.select(...this.#paragraphAt(offset));
  }

  #paragraphAt(offset: number): [start: number, end: number] {
    const end = this.text.indexOf("\n", offset);
    return [this.text.slice(0, offset).lastIndexOf("\n") + 1, end < 0 ? this.text.length : end];
  }

  /** The text before `offset`, backward. */
  #before(offset: number): string {
    return Array.from(this.text.slice(Math.max(0, offset - NEARBY), offset))
      .reverse()
      .join("");
  }

  #characterAt(offset: number): [start: number, end: number] {
    const from = Math.max(0, offset - NEARBY);
    graphemes ??= new Intl.Segmenter("en");
    const { index, segment } = graphemes.segment(this.text.slice(from, offset + NEARBY)).containing(offset - from)!;
    return [from + index, from + index + segment.length];
  }

  #snapshot(): Snapshot {
    return { text: this.text, caret: this.caret, anchor: this.anchor };
  }

  #travel(from: Snapshot[], to: Snapshot[]): void {
    if (from.length === 0) return;
    to.push(this.#snapshot());
    Object.assign(this, from.pop());
    this.#typingAt = -1;
  }
}
