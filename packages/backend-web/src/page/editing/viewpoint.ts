import type { Point, Rect } from "@ruiby/kernel";
import { offsetAfter, type TextRange } from "@ruiby/kernel/editing";
import { insets, shrink } from "@ruiby/kernel/layout";
import { rangeOf } from "../text/offsets.js";
import type { View } from "../view/view.js";
import { Scroller } from "../widgets/scroller.js";
import { startsBy, topOf } from "./blocks.js";
import type { TextChange } from "./editable.js";
import type { Lines } from "./lines.js";

/** Around the text. The theme has the same. */
const MARGIN = { x: 8, y: 6 };

/** Keeps a text view at the line that the user has scrolled to, or at the end. */
export class Viewpoint {
  readonly scroller: Scroller;
  /** The room that line numbers cover. */
  gutter: number = 0;
  #follows = false;
  #isAtEnd = true;
  /** The view starts `below` pixels under the top of the paragraph at `offset`. At the very top it keeps to none. */
  #top: { readonly offset: number; readonly below: number } | undefined;
  #isNew = true;

  constructor(
    private readonly view: View,
    private readonly port: HTMLElement,
    private readonly lines: Lines,
  ) {
    const extents = (): { page: Rect; whole: Rect } => ({
      page: { x: 0, y: 0, width: port.clientWidth, height: port.clientHeight },
      whole: { x: 0, y: 0, width: port.scrollWidth, height: port.scrollHeight },
    });
    this.scroller = new Scroller(view, { frame: view.element, port, extents, moved: () => this.#note() });
  }

  follow(follows: boolean): void {
    if (follows !== this.#follows) [this.#follows, this.#isAtEnd] = [follows, true];
  }

  edited({ before, edits }: TextChange, after: string): void {
    if (after === "") [this.#isAtEnd, this.#top] = [true, undefined];
    else if (this.#top) this.#top = { ...this.#top, offset: offsetAfter(before, edits, this.#top.offset) };
  }

  /** Scrolls back to its line. Call it when the text or its room has changed, and shows. */
  restore(): void {
    const [{ scroller }, top] = [this, this.#top];
    const isKept = this.#isNew && this.view.props.kept;
    this.#isNew = false;
    const y =
      this.#follows && this.#isAtEnd ? Infinity : top ? topOf(this.lines.at(top.offset).element) + top.below : 0;
    if (!isKept) scroller.moveTo({ y });
    if (isKept || y === Infinity || scroller.farthest.y <= 0) this.#note();
    else scroller.show();
  }

  showCaret(offset: number): void {
    const { x, y } = this.scroller.nearest(this.#withMargins(this.#caretAt(offset)));
    this.#go({ x, y });
  }

  /** Brings a range into the middle of the view unless it shows, or its start if it is too long. */
  showRange({ start, end }: TextRange): void {
    const [first, last, { y }, room] = [
      this.#caretAt(start),
      this.#caretAt(end),
      this.scroller.offset,
      this.port.clientHeight,
    ];
    const whole = last.y + last.height - first.y;
    const height = whole > room ? first.height : whole;
    for (const caret of [last, first]) this.scroller.moveTo({ x: this.scroller.nearest(this.#withMargins(caret)).x });
    const shows = first.y >= y && first.y + height <= y + room;
    this.scroller.scrollTo({ y: shows ? y : first.y - Math.floor((room - height) / 2) });
  }

  #go(to: Point): void {
    const { x, y } = this.scroller.offset;
    if (to.x !== x || to.y !== y) this.scroller.scrollTo(to);
  }

  #withMargins(area: Rect): Rect {
    return shrink(area, { ...insets(-MARGIN.y, -MARGIN.x), left: -MARGIN.x - this.gutter });
  }

  /** Among all that scrolls. */
  #caretAt(offset: number): Rect {
    const { lines } = this;
    const [frame, line] = [lines.element.getBoundingClientRect(), lines.at(offset).element.getBoundingClientRect()];
    const caret = rangeOf(lines.spotAt(offset)).getClientRects()[0];
    const { isMirrored } = this.view.desk;
    const x = caret?.x ?? (isMirrored ? line.right : line.left);
    const { top, height } = caret ?? line;
    return {
      x: isMirrored ? frame.right - x : x - frame.left,
      y: Math.round(top - frame.top),
      width: 1,
      height: Math.round(height),
    };
  }

  #note(): void {
    const { scroller, lines } = this;
    scroller.show();
    const { y } = scroller.offset;
    const { start, element } = lines.all[lines.lastThat((line) => startsBy(line.element, y))]!;
    this.#isAtEnd = y >= scroller.farthest.y - MARGIN.y - 1;
    this.#top = y > 0 ? { offset: start, below: y - topOf(element) } : undefined;
  }
}
