import type { Point, Rect } from "@ruiby/kernel";
import { offsetAfter, type TextEdit, type TextRange } from "@ruiby/kernel/editing";
import type { EditorLayout } from "../text/editor-layout.js";
import type { Scroller } from "../widgets/scroller.js";

/** Keeps a text view at the line that the user has scrolled to, or at the end. */
export class Viewpoint {
  #follows = false;
  #isAtEnd = true;
  /** The view starts `below` pixels under the top of the paragraph at `offset`. At the very top it keeps to none. */
  #top: { readonly offset: number; readonly below: number } | undefined;

  constructor(
    private readonly scroller: Scroller,
    private readonly extents: () => { layout: EditorLayout; port: Rect },
    private readonly margin: number,
  ) {}

  /** How far it is scrolled. */
  get offset(): Point {
    const { layout, port } = this.extents();
    const top = this.#follows && this.#isAtEnd ? { offset: Infinity, below: Infinity } : this.#top;
    layout.measureAround(top?.offset ?? 0, 3 * port.height);
    this.scroller.moveTo({ y: top ? layout.topOf(layout.paragraphs.numberAt(top.offset)) + top.below : 0 });
    return this.scroller.offset;
  }

  follow(follows: boolean): void {
    if (follows === this.#follows) return;
    if (!follows) this.#anchor(this.offset.y);
    this.#follows = follows;
    this.#isAtEnd = true;
  }

  /** Runs something that may move the scroller for the user. */
  scrolling<T>(action: () => T): T {
    const before = this.offset.y;
    const result = action();
    const { y } = this.scroller.offset;
    if (y === before) return result;
    this.#isAtEnd = y > before && y >= this.scroller.farthest.y - this.margin - 1;
    this.#anchor(y < before && y <= this.margin ? 0 : y);
    return result;
  }

  /** Brings a range into the middle of the view unless it shows, or its start if it is too long. */
  reveal({ start, end }: TextRange, side: number): void {
    const { layout, port } = this.extents();
    for (const offset of [start, end]) layout.measureAround(offset, 3 * port.height);
    const { y } = this.offset;
    const [first, last] = [layout.caretAt(start), layout.caretAt(end)];
    for (const { x } of [last, first]) this.scroller.show({ x, y, width: 2 * side + 1, height: port.height });
    const top = first.y + this.margin;
    const isTall = last.y + last.height - first.y > port.height;
    const height = isTall ? first.height : last.y + last.height - first.y;
    if (top >= y && top + height <= y + port.height) return;
    this.#isAtEnd = end === layout.paragraphs.text.length && !isTall;
    this.#anchor(Math.min(top - Math.floor((port.height - height) / 2), this.scroller.farthest.y));
  }

  edited(before: string, edits: readonly TextEdit[], after: string): void {
    if (after === "") [this.#isAtEnd, this.#top] = [true, undefined];
    else if (this.#top) this.#top = { ...this.#top, offset: offsetAfter(before, edits, this.#top.offset) };
  }

  /** Call it before a write. A text that shows whole is at its end. */
  beforeWrite(): void {
    if (this.#follows && !this.#isAtEnd && this.scroller.farthest.y <= 0) this.#isAtEnd = true;
  }

  #anchor(y: number): void {
    const { layout } = this.extents();
    const number = layout.paragraphAt(y - this.margin);
    this.#top = y > 0 ? { offset: layout.paragraphs.startOf(number), below: y - layout.topOf(number) } : undefined;
  }
}
