import type { TextFont } from "@ruiby/kernel/style";
import type { Paragraph } from "./lines.js";
import { lastAtMost } from "./paragraph-index.js";
import type { Typesetter } from "./typesetter.js";

const PIECE = 2000;

/** A stretch of a long line, with where it starts in that line. */
export interface Piece {
  readonly paragraph: Paragraph;
  readonly offset: number;
  readonly x: number;
}

/** A line that is too long to keep shaped, such as a file of minified JSON. It is measured from the left, as far as is needed. */
export class LongLine {
  /** Where each piece that has been measured starts, and the one after those. */
  readonly #lefts = [0];
  readonly #count: number;

  constructor(
    private readonly text: string,
    private readonly typesetter: Typesetter,
    private readonly font: TextFont,
  ) {
    this.#count = Math.ceil(text.length / PIECE);
  }

  /** A guess, until its end has been looked at. */
  get width(): number {
    const measured = Math.max(1, this.#lefts.length - 1);
    return (this.#leftOf(measured) * this.#count) / measured;
  }

  /** Where the piece that holds `offset` starts. */
  xNear(offset: number): number {
    return this.#leftOf(lastAtMost(this.#count, (index) => this.#startOf(index), offset));
  }

  piecesBetween(left: number, right: number): Piece[] {
    while (this.#lefts.length <= this.#count && this.#lefts.at(-1)! <= right) this.#leftOf(this.#lefts.length);
    const indexAt = (x: number): number =>
      lastAtMost(Math.min(this.#count, this.#lefts.length), (index) => this.#leftOf(index), x);
    const first = indexAt(left);
    return Array.from({ length: indexAt(right) - first + 1 }, (_, at) => ({
      paragraph: this.#shaped(first + at),
      offset: this.#startOf(first + at),
      x: this.#leftOf(first + at),
    }));
  }

  #startOf(index: number): number {
    return index * PIECE - (/[\uDC00-\uDFFF]/.test(this.text.charAt(index * PIECE)) ? 1 : 0);
  }

  #shaped(index: number): Paragraph {
    return this.typesetter.excerpt(this.text.slice(this.#startOf(index), this.#startOf(index + 1)), this.font);
  }

  #leftOf(index: number): number {
    const lefts = this.#lefts;
    while (lefts.length <= index) lefts.push(lefts.at(-1)! + this.#shaped(lefts.length - 1).width);
    return lefts[index]!;
  }
}
