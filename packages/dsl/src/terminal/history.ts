const MOST_LINES = 200;

/** The lines that were entered, to walk through with the arrow keys. */
export class History {
  readonly #lines: string[] = [];
  #at = 0;
  /** What was being typed when the walk began. */
  #draft = "";

  add(line: string): void {
    if (line !== this.#lines.at(-1)) this.#lines.push(line);
    if (this.#lines.length > MOST_LINES) this.#lines.shift();
    this.#at = this.#lines.length;
  }

  /** The line before (-1) or after (1) the one that shows. */
  step(direction: -1 | 1, shown: string): string {
    if (this.#at === this.#lines.length) this.#draft = shown;
    this.#at = Math.max(0, Math.min(this.#lines.length, this.#at + direction));
    return this.#lines[this.#at] ?? this.#draft;
  }
}
