import type { Point, Rect } from "@ruiby/kernel";
import { directionOf, runsIn, type StyledRun } from "@ruiby/kernel/editing";
import { breakParagraph, type Paragraph } from "./lines.js";
import { LongLine } from "./long-line.js";
import { ParagraphIndex, lastAtMost } from "./paragraph-index.js";
import type { TextStyle } from "./shape.js";
import { Line, sizeOf, wholePixels } from "./text-layout.js";
import type { Typesetter } from "./typesetter.js";

// With a longer line the GTK backend stops wrapping, for speed.
const LONGEST_WRAPPED = 10_000;
const LONGEST_SHAPED = 50_000;
const MEASURED_AT_ONCE = 16_000;
const FARTHEST_LETTER = 1000;

/** How an editor sets its text. */
export interface EditorSetting extends Pick<TextStyle, "font" | "tabSpaces"> {
  readonly typesetter: Typesetter;
  /** The width that lines have. They go past it unless it `wraps`. */
  readonly room: number;
  readonly wraps: boolean;
  /** The direction of a text without letters. */
  readonly rightToLeft: boolean;
  /** The styles of its text, in order. */
  readonly runs?: readonly StyledRun[];
}

/**
 * An editor's text set in lines. Each paragraph starts on a whole pixel, at the side that it is read from. Of a long
 * text only what is looked at is shaped. The rest has a guessed height, so measuring moves what lies below it.
 */
export class EditorLayout {
  readonly paragraphs: ParagraphIndex;
  readonly runs: readonly StyledRun[];
  readonly #room: number;
  readonly #heights: Int32Array;
  readonly #isMeasured: Uint8Array;
  /** One more than there are paragraphs. Those after `#summed` are stale. */
  readonly #tops: Int32Array;
  #summed = 0;
  #width = 0;
  readonly #longLines = new Map<number, LongLine>();

  constructor(
    text: string,
    private readonly setting: EditorSetting,
  ) {
    const { typesetter, font, room, wraps } = setting;
    const paragraphs = (this.paragraphs = new ParagraphIndex(text));
    const { count, longest } = paragraphs;
    this.runs = setting.runs ?? [];
    this.#room = wraps && paragraphs.lengthOf(longest) <= LONGEST_WRAPPED ? room : Infinity;
    this.#isMeasured = new Uint8Array(count);
    this.#tops = new Int32Array(count + 1);
    this.#heights = new Int32Array(count);
    if (text.length <= MEASURED_AT_ONCE) {
      for (let number = 0; number < count; number++) this.#measure(number);
      return;
    }
    const lineHeight = wholePixels(typesetter.paragraphs("", font)[0]!.height);
    const perLine = this.#room / typesetter.characterWidth(font);
    for (let number = 0; number < count; number++)
      this.#heights[number] = lineHeight * Math.max(1, Math.ceil(paragraphs.lengthOf(number) / perLine));
    this.#measure(longest);
  }

  get width(): number {
    return Math.max(this.#width, ...Array.from(this.#longLines.values(), ({ width }) => wholePixels(width)));
  }

  get height(): number {
    return this.topOf(this.paragraphs.count);
  }

  /** The y of a paragraph. */
  topOf(number: number): number {
    for (; this.#summed < number; this.#summed++)
      this.#tops[this.#summed + 1] = this.#tops[this.#summed]! + this.#heights[this.#summed]!;
    return this.#tops[number]!;
  }

  /** The number of the paragraph at `y`, or of the nearest. */
  paragraphAt(y: number): number {
    return lastAtMost(this.paragraphs.count, (number) => this.topOf(number), y);
  }

  /** Makes the heights exact for `reach` pixels on each side of the paragraph that holds `offset`. */
  measureAround(offset: number, reach: number): void {
    const middle = this.paragraphs.numberAt(offset);
    this.#measure(middle);
    for (const by of [-1, 1]) {
      for (let number = middle + by, left = reach; left > 0 && number in this.#heights; number += by)
        left -= this.#measure(number);
    }
  }

  /** The lines that reach into an area. */
  linesIn({ x, y, width, height }: Rect): Line[] {
    const lines: Line[] = [];
    for (let number = this.paragraphAt(y); number < this.paragraphs.count && this.topOf(number) < y + height; number++)
      lines.push(...this.#linesOf(number, x, x + width));
    return lines.filter((line) => line.y + line.height > y && line.y < y + height);
  }

  lineOf(offset: number): Line {
    const number = this.paragraphs.numberAt(offset);
    this.#measure(number);
    const x = this.#longLines.get(number)?.xNear(offset - this.paragraphs.startOf(number)) ?? 0;
    const lines = this.#linesOf(number, x, x);
    return lines.findLast(({ start }) => start <= offset) ?? lines[0]!;
  }

  /** Where the line that shows `offset` starts and ends. */
  endsOfLine(offset: number): [start: number, end: number] {
    const line = this.lineOf(offset);
    if (this.#longLines.has(line.number)) return this.paragraphs.boundsOf(line.number);
    return [line.start, line.wrapped ? line.end - 1 : line.end];
  }

  /** The offset nearest to `x` in the line above or below that of `offset`, if there is such a line. */
  offsetBeside(offset: number, by: 1 | -1, x: number): number | undefined {
    const { number, y } = this.lineOf(offset);
    const lines = this.#linesOf(number, x, x);
    const within = lines[lines.findIndex((line) => line.y === y) + by];
    if (within || !(number + by in this.#heights)) return within?.offsetAt(x);
    return this.#linesOf(number + by, x, x)
      .at(by < 0 ? -1 : 0)!
      .offsetAt(x);
  }

  caretAt(offset: number): Rect {
    const line = this.lineOf(offset);
    return { x: line.xOf(offset), y: Math.round(line.y), width: 1, height: Math.ceil(line.height) };
  }

  offsetAt({ x, y }: Point): number {
    const lines = this.#linesOf(this.paragraphAt(y), x, x);
    return (lines.findLast((line) => line.y <= y) ?? lines[0]!).offsetAt(x);
  }

  #shaped(number: number): Paragraph {
    const { typesetter, font, tabSpaces } = this.setting;
    const [start, end] = this.paragraphs.boundsOf(number);
    const changes = runsIn(this.runs, { start, end })
      .filter(({ style }) => style.bold !== undefined || style.italic !== undefined)
      .map(({ style: { bold, italic = font.italic }, ...run }) => ({
        start: Math.max(0, run.start - start),
        end: run.end - start,
        font: { ...font, italic, weight: bold === undefined ? font.weight : bold ? 700 : 400 },
      }));
    const text = this.paragraphs.textOf(number);
    return changes.length > 0
      ? typesetter.mixedExcerpt(text, { font, tabSpaces }, changes)
      : typesetter.excerpt(text, font, tabSpaces);
  }

  /** Gives the paragraph's height. */
  #measure(number: number): number {
    if (this.#isMeasured[number]) return this.#heights[number]!;
    this.#isMeasured[number] = 1;
    const { typesetter, font } = this.setting;
    if (this.paragraphs.lengthOf(number) > LONGEST_SHAPED) {
      this.#longLines.set(number, new LongLine(this.paragraphs.textOf(number), typesetter, font));
      return this.#heights[number]!;
    }
    const { width, height } = sizeOf([this.#shaped(number)], this.#room);
    this.#width = Math.max(this.#width, width);
    if (height !== this.#heights[number]) this.#summed = Math.min(this.#summed, number);
    return (this.#heights[number] = height);
  }

  /** A paragraph's lines. Of a very long one it gives only the pieces between `left` and `right`. */
  #linesOf(number: number, left: number, right: number): Line[] {
    this.#measure(number);
    const [start, top] = [this.paragraphs.startOf(number), this.topOf(number)];
    const pieces = this.#longLines.get(number)?.piecesBetween(left, right);
    if (pieces) {
      return pieces.map(({ paragraph, offset, x }) => {
        const line = new Line(paragraph, breakParagraph(paragraph, Infinity)[0]!, number, start + offset, top, false);
        return Object.assign(line, { indent: x });
      });
    }
    const paragraph = this.#shaped(number);
    const rightToLeft = paragraph.rightToLeft ?? this.#directionNear(number);
    return breakParagraph(paragraph, this.#room).map((segment, row) => {
      const line = new Line(paragraph, segment, number, start, top + row * paragraph.height, rightToLeft);
      if (rightToLeft) line.indent = Math.round(Math.max(this.setting.room, this.width) - line.width);
      return line;
    });
  }

  /** A paragraph without letters goes with the one before it, or else with the first that has some. */
  #directionNear(number: number): boolean {
    for (const by of [-1, 1]) {
      for (let other = number; other in this.#heights && Math.abs(other - number) < FARTHEST_LETTER; other += by) {
        const direction = directionOf(this.paragraphs.textOf(other));
        if (direction !== undefined) return direction;
      }
    }
    return this.setting.rightToLeft;
  }
}
