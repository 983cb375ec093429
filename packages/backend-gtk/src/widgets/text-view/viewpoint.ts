import { nextFrame } from "../../native/frames.js";
import { wakeLoop } from "../../native/loop.js";
import type { Adjustment, TextMark, TextView } from "../../native/types.js";
import type { Tools } from "../../peer.js";

/**
 * Keeps a text view at the line that the user has scrolled to, or at the end. GTK learns the height of a text bit by
 * bit and scrolls as it does, so the view is put back each time that the height changes.
 */
export class Viewpoint {
  #follows = false;
  #isAtEnd = true;
  /** The view starts `#below` pixels under the top of this mark's line. At the very top it keeps to no line. */
  readonly #mark: TextMark;
  #below: number | undefined;
  /** While a write has left GTK without the line at the top, the view's moves are not the user's. */
  #upsets = 0;
  #isWriting = false;
  /** What the last look saw. */
  #seen = { value: 0, last: 0, line: 0 };
  readonly #restoreSoon: () => void;

  constructor(
    private readonly view: TextView,
    private readonly scroll: Adjustment,
    { on, coalesced }: Pick<Tools<object, object>, "on" | "coalesced">,
  ) {
    const buffer = view.getBuffer();
    this.#mark = buffer.createMark(null, buffer.getStartIter(), true);
    this.#restoreSoon = coalesced(() => this.#restore());
    on(scroll, "changed", this.#restoreSoon);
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
