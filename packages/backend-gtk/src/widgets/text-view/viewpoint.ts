import { nextFrame } from "../../native/frames.js";
import { wakeLoop } from "../../native/loop.js";
import type { Adjustment, TextMark, TextView } from "../../native/types.js";
import type { Tools } from "../../peer.js";
import { locationIn } from "./location.js";

const MOST_TRIES = 4;

/**
 * Keeps a text view at the line that the user has scrolled to, or at the end. GTK learns the height of a text bit by
 * bit and scrolls as it does, so the view is put back each time that the height changes.
 */
export class Viewpoint {
  #follows = false;
  #isAtEnd = true;
  /** The view starts `#below` pixels under the top of this mark's line. At the very top it keeps to no line. */
  readonly #mark: TextMark;
  #end: TextMark | undefined;
  #below: number | undefined;
  /** While a write has left GTK without the line at the top, the view's moves are not the user's. */
  #upsets = 0;
  #isWriting = false;
  /** What the last look saw. */
  #seen = { value: 0, last: 0, line: 0 };
  /** Set while the selection has yet to be seen in view. */
  #search: object | undefined;
  readonly #restoreSoon: () => void;
  readonly #isGone: () => boolean;

  constructor(
    private readonly view: TextView,
    private readonly scroll: Adjustment,
    { self, on, coalesced }: Pick<Tools<object, object>, "self" | "on" | "coalesced">,
  ) {
    const buffer = view.getBuffer();
    this.#mark = buffer.createMark(null, buffer.getStartIter(), true);
    this.#restoreSoon = coalesced(() => this.#restore());
    this.#isGone = () => self.destroyed;
    on(scroll, "changed", this.#restoreSoon);
    on(view, "map", () => this.#search && this.reveal());
    on(scroll, "value-changed", () => this.#moved(), true);
  }

  follow(follows: boolean): void {
    if (follows === this.#follows) return;
    if (!follows) this.#anchor();
    this.#follows = follows;
    this.#isAtEnd = true;
    this.#restoreSoon();
  }

  /** The offset of the line at the top, in code points. */
  get top(): number {
    return this.view.getBuffer().getIterAtMark(this.#mark).getOffset();
  }

  /** Runs a write, after which the line at the top has the offset `top`. `replacesTop` says that it is another. */
  keep(write: () => void, top: number, replacesTop: boolean): void {
    const buffer = this.view.getBuffer();
    if (this.#last <= 0) this.#isAtEnd = true;
    this.#upsets++;
    this.#isWriting = true;
    write();
    this.#isWriting = false;
    if (buffer.getCharCount() === 0) [this.#isAtEnd, this.#below] = [true, undefined];
    buffer.moveMark(this.#mark, buffer.getIterAtOffset(top));
    this.#look();
    if (!replacesTop || this.#below === undefined) this.#upsets--;
    else void nextFrame(this.view).then(() => this.#upsets--);
    this.#restoreSoon();
  }

  /**
   * Call it after a write that has added many lines. A line that GTK has not measured has no height, so a view that
   * follows would creep down one line at a time, and lay out a whole page for each. This has GTK measure the end first.
   */
  leap(): void {
    if (!this.#follows || !this.#isAtEnd || this.#search || !this.view.getMapped()) return;
    const buffer = this.view.getBuffer();
    this.view.scrollMarkOnscreen((this.#end ??= buffer.createMark(null, buffer.getEndIter(), false)));
  }

  /** Brings the selection into view, or its start if it is too long. It waits until the view shows. */
  reveal(): void {
    const search = (this.#search = {});
    if (!this.view.getMapped()) return;
    this.#restoreSoon();
    // Only a frame makes GTK measure the lines in view.
    const lookAgain = async (frames: number): Promise<void> => {
      await nextFrame(this.view);
      if (this.#isGone() || this.#search !== search || !this.view.getMapped()) return;
      if (this.#aim() && frames > 1) void lookAgain(frames - 1);
      else this.#search = undefined;
      this.#restore();
    };
    void lookAgain(MOST_TRIES);
  }

  /** Anchors the view so that the selection is in its middle, unless that shows. It says whether it did. */
  #aim(): boolean {
    const { view, scroll } = this;
    const buffer = view.getBuffer();
    const [, start, end] = buffer.getSelectionBounds();
    const [first, last] = [locationIn(view, start.getOffset()), locationIn(view, end.getOffset())];
    const page = scroll.getPageSize();
    for (const { x } of [last, first])
      view.getHadjustment()!.clampPage(x - view.getLeftMargin(), x + view.getRightMargin());
    const top = first.y + view.getTopMargin();
    const isTall = last.y + last.height - first.y > page;
    const height = isTall ? first.height : last.y + last.height - first.y;
    const value = this.#follows && this.#isAtEnd ? Math.max(0, this.#last) : scroll.getValue();
    if (top >= value && top + height <= value + page) return false;
    buffer.moveMark(this.#mark, start);
    this.#below = top - Math.floor((page - height) / 2) - this.#lineY;
    this.#isAtEnd = end.isEnd() && !isTall;
    return true;
  }

  /** The value at which the end shows. */
  get #last(): number {
    return this.scroll.getUpper() - this.scroll.getPageSize();
  }

  get #lineY(): number {
    return this.view.getLineYrange(this.view.getBuffer().getIterAtMark(this.#mark))[0];
  }

  #look(): void {
    this.#seen = { value: this.scroll.getValue(), last: this.#last, line: this.#lineY };
  }

  #anchor(): void {
    const value = this.scroll.getValue();
    const [line, y] = this.view.getLineAtY(Math.floor(value) - this.view.getTopMargin());
    this.view.getBuffer().moveMark(this.#mark, line);
    this.#below = value > 0 ? value - y : undefined;
    this.#look();
  }

  #moved(): void {
    if (this.#upsets > 0) return;
    if (this.#search) return this.#restoreSoon();
    const before = this.#seen;
    this.#look();
    const { value, last, line } = this.#seen;
    if (line !== before.line || (last !== before.last && value >= last)) return this.#restoreSoon();
    // Keys that go to an end stop short of the margin there.
    if (value < before.value) this.#isAtEnd = value >= last - 0.5;
    else this.#isAtEnd = (this.#isAtEnd && this.#follows) || value >= last - this.view.getBottomMargin() - 1;
    this.#anchor();
    if (value < before.value && value <= this.view.getTopMargin()) this.#below = undefined;
  }

  #restore(): void {
    if (this.#isWriting) return;
    if (this.#search && this.scroll.getPageSize() > 0) this.#aim();
    const isHeld = this.#follows && this.#isAtEnd;
    const wanted = isHeld ? this.#last : this.#below === undefined ? 0 : this.#lineY + this.#below;
    if (Math.abs(Math.min(wanted, this.#last) - this.scroll.getValue()) > 0.01) {
      this.#upsets++;
      this.scroll.setValue(wanted);
      this.#upsets--;
      wakeLoop();
    }
    if (isHeld) this.#anchor();
    else this.#look();
  }
}
