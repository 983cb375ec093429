import type { KeyChord, Point, TextViewProps } from "@ruiby/kernel";
import { caretAt, textCommand, type TextPlace } from "@ruiby/kernel/editing";
import { exactly, type Extent } from "@ruiby/kernel/layout";
import { describe, make } from "../dom.js";
import { Climb } from "../editing/climb.js";
import { Editable, type TextChange, type TextProps } from "../editing/editable.js";
import { Lines } from "../editing/lines.js";
import { Viewpoint } from "../editing/viewpoint.js";
import type { Press, Wheel } from "../input/pointer.js";
import { rangeOf, selectionIn } from "../text/offsets.js";
import type { Context } from "../view/node.js";
import type { Use } from "../view/view.js";
import { LEAST_VIEW } from "./scroller.js";

type Props = Pick<TextViewProps, "editable" | "monospace" | "wrap" | "follow" | "markedLine" | "tabs"> &
  TextProps & { isSource: boolean };

const GUTTER_PADDING = 4;
/** With a longer line the other backends stop wrapping, and Home and End must lead to the same places. */
const LONGEST_WRAPPED = 10_000;
/** GTK's step and page, as shares of the view. */
const [STEP, PAGE] = [0.1, 0.9];
const MOVES: Readonly<Record<string, readonly [way: 1 | -1, direction: string, unit: string] | undefined>> = {
  ArrowLeft: [-1, "left", "character"],
  ArrowRight: [1, "right", "character"],
  ArrowUp: [-1, "backward", "line"],
  ArrowDown: [1, "forward", "line"],
  PageUp: [-1, "backward", "line"],
  PageDown: [1, "forward", "line"],
  Home: [-1, "backward", "lineboundary"],
  End: [1, "forward", "lineboundary"],
};

/** A page has one selection. This shows that of a text view without the keyboard, as when a search has found something. */
const idle = "Highlight" in globalThis ? new Highlight() : undefined;
if (idle) CSS.highlights.set("idle", idle);

export class TextView extends Editable<Props, object> {
  readonly #port = make("div", "port", this.element);
  readonly #lines = new Lines(
    Object.assign(make("div", "lines", this.#port), { role: "textbox", ariaMultiLine: "true" }),
  );
  readonly #viewpoint = new Viewpoint(this, this.#port, this.#lines);
  readonly #climb = new Climb(this.#lines);
  #idle: Range | undefined;
  #marked: Element | undefined;
  #reveals: "caret" | "selection" | undefined;

  constructor(context: Context) {
    super(context, "textview");
    this.listen();
    // A block that comes into view may turn out higher than was guessed.
    const settle = (): void => this.desk.afterLayout(this.#settle);
    this.control.addEventListener("contentvisibilityautostatechange", settle, { capture: true });
    this.#port.addEventListener("scroll", () => this.#showSlide());
  }

  override destroy(): void {
    super.destroy();
    this.#showIdle(false);
  }

  override get control(): HTMLElement {
    return this.#lines.element;
  }

  protected override show(changes: Partial<Props>): void {
    const { monospace, isSource, follow } = this.props;
    this.setLook("monospace", monospace || isSource);
    this.setLook("source", isSource);
    this.#viewpoint.follow(follow);
    this.#showEditable();
    super.show(changes);
    this.desk.afterLayout(this.#settle);
  }

  protected override showEnabled(): void {
    super.showEnabled();
    this.#showEditable();
  }

  protected override measureContent(): Extent {
    return exactly(LEAST_VIEW);
  }

  override place(): void {
    super.place();
    this.putInside(this.#port, this.content);
    this.control.style.lineHeight = `${this.face.lineHeight}px`;
    this.desk.afterLayout(this.#settle);
  }

  protected override get everything(): TextPlace {
    // As in GTK, it leaves the caret at the start.
    return { anchor: this.shared.text.length, caret: 0 };
  }

  protected readPlace(): TextPlace | undefined {
    const spots = document.activeElement === this.control ? selectionIn(this.control) : undefined;
    return spots && { anchor: this.#lines.offsetOf(spots[0]), caret: this.#lines.offsetOf(spots[1]) };
  }

  protected showText(change: TextChange): void {
    const { text, runs } = this.shared;
    this.#lines.show(text, runs, change);
    if (change.edits.length > 0) this.#climb.end();
    this.#viewpoint.edited(change, text);
    this.desk.afterLayout(this.#settle);
  }

  protected showPlace(): void {
    const [{ anchor, caret }, now] = [this.shared.place, this.readPlace()];
    const hasKeyboard = document.activeElement === this.control;
    this.#showIdle(!hasKeyboard);
    if (!hasKeyboard || (now?.anchor === anchor && now.caret === caret)) return;
    getSelection()!.setBaseAndExtent(...this.#lines.spotAt(anchor), ...this.#lines.spotAt(caret));
    this.#climb.interrupt();
  }

  protected reveal(byCode: boolean): void {
    this.#reveals = byCode ? "selection" : "caret";
    this.desk.afterLayout(this.#settle);
  }

  protected offsetAt({ x, y }: Point): number {
    const position = document.caretPositionFromPoint?.(x, y);
    const isInside = position && this.control.contains(position.offsetNode);
    return isInside ? this.#lines.offsetOf([position.offsetNode, position.offset]) : this.shared.place.caret;
  }

  protected paragraphAt(offset: number): [start: number, end: number] {
    const { start, end } = this.#lines.at(offset);
    return [start, end];
  }

  /** The browser may not change the elements, or they would no longer be paragraphs of the text. */
  protected override willInput(event: InputEvent): void {
    const { inputType, data, dataTransfer } = event;
    if (this.isComposing) return;
    event.preventDefault();
    const [target] = event.getTargetRanges();
    const start = target ? this.#lines.offsetOf([target.startContainer, target.startOffset]) : this.shared.start;
    const end = target ? this.#lines.offsetOf([target.endContainer, target.endOffset]) : this.shared.end;
    if (inputType === "insertText") this.insert(data ?? "");
    else if (/^insert(?:Paragraph|LineBreak)$/.test(inputType)) this.insert("\n");
    else if (/^(?:insert|delete)/.test(inputType))
      this.edit({ start, end, text: this.admit(data ?? dataTransfer?.getData("text/plain") ?? "") });
  }

  protected override willCompose(): void {
    this.insert("");
  }

  protected composed(word: string): void {
    const { text, start, runs } = this.shared;
    if (word) return void this.insert(word);
    this.#lines.show(text, runs, { before: text, edits: [{ start, end: start, text: "" }], restyled: [] });
    this.showPlace();
  }

  protected moveBy({ key, shift, control }: KeyChord): Use {
    const [way, direction, unit] = MOVES[key] ?? [];
    if (!way) return false;
    const [{ scroller }, { shared }] = [this.#viewpoint, this];
    const edge = way < 0 ? 0 : shared.text.length;
    if (control) return unit === "lineboundary" && this.moveCaret(edge, shift);
    const page = key.startsWith("Page") ? PAGE * this.#port.clientHeight : 0;
    const { y } = scroller.offset;
    if (page && (way < 0 ? y <= 0 : y >= scroller.farthest.y)) return this.moveCaret(edge, shift);
    // A browser would go from the caret, where GTK goes from the end of the selection that the key points to.
    if (!shift && unit !== "character" && shared.start < shared.end) {
      this.select(caretAt(way < 0 ? shared.start : shared.end));
      this.#climb.end();
    }
    if (unit === "line")
      this.#climb.step(shared.place, direction!, Math.max(1, Math.round(page / this.face.lineHeight)), shift);
    else {
      getSelection()!.modify(shift ? "extend" : "move", direction, unit);
      this.#climb.end();
    }
    if (page) scroller.scrollTo({ y: y + way * page });
    this.notePlace();
    this.reveal(false);
    return true;
  }

  override onKey(chord: KeyChord, isLate: boolean): Use {
    if (!this.isEditable) return (!chord.alt && !chord.meta && this.#scrollBy(chord)) || super.onKey(chord, isLate);
    const command = textCommand(chord, this.props.isSource, this.props.tabs);
    if (command) return this.run(command);
    return chord.key === "Enter" ? this.insert("\n") : super.onKey(chord, isLate);
  }

  override onBlur(): void {
    if (selectionIn(this.control)) getSelection()!.removeAllRanges();
    this.#showIdle(true);
  }

  override onPress(press: Press): Use {
    return this.#viewpoint.scroller.press(press) || super.onPress(press);
  }

  override onDrag(press: Press): void {
    this.#viewpoint.scroller.drag(press);
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#viewpoint.scroller.wheel(wheel);
  }

  readonly #settle = (): void => {
    const [{ props, shared }, viewpoint, reveals] = [this, this.#viewpoint, this.#reveals];
    // It is laid out again when it next shows.
    if (!this.visible) return void (this.needsArranging = true);
    const wraps = props.wrap && this.#lines.all.every(({ start, end }) => end - start <= LONGEST_WRAPPED);
    this.control.classList.toggle("wraps", wraps);
    const digits = Math.max(2, String(this.#lines.all.length).length);
    viewpoint.gutter = props.isSource ? digits * this.face.characterWidth + 2 * GUTTER_PADDING : 0;
    this.control.style.setProperty("--gutter-width", `${viewpoint.gutter}px`);
    this.#marked?.classList.remove("marked");
    (this.#marked = this.#lines.all[props.markedLine - 1]?.element)?.classList.add("marked");
    viewpoint.restore();
    this.#reveals = undefined;
    if (reveals === "caret") viewpoint.showCaret(shared.place.caret);
    else if (reveals) viewpoint.showRange(shared);
    this.#showSlide();
  };

  /** The line numbers stay while the text slides under them. */
  #showSlide(): void {
    if (this.props.isSource) this.control.style.setProperty("--slid", `${Math.abs(this.#port.scrollLeft)}px`);
  }

  #showEditable(): void {
    const isEditable = this.isEditable && this.enabled;
    if (this.control.isContentEditable !== isEditable) this.control.contentEditable = String(isEditable);
    describe(this.control, "aria-readonly", !isEditable || undefined);
  }

  #showIdle(shows: boolean): void {
    const { start, end } = this.shared;
    if (this.#idle) idle?.delete(this.#idle);
    this.#idle = shows && start < end ? rangeOf(this.#lines.spotAt(start), this.#lines.spotAt(end)) : undefined;
    if (this.#idle) idle?.add(this.#idle);
  }

  /** A view that is not editable has no caret, and the keys that would move one scroll it. */
  #scrollBy({ key, control }: KeyChord): boolean {
    const [way, , unit] = MOVES[key] ?? [];
    if (!way) return false;
    const [{ scroller }, isPage, isEnd] = [this.#viewpoint, key.startsWith("Page"), unit === "lineboundary"];
    const side = (isPage ? control : isEnd ? !control : unit === "character") ? "x" : "y";
    const distance =
      (isEnd ? Infinity : isPage ? PAGE : STEP) * this.#port[side === "x" ? "clientWidth" : "clientHeight"];
    return scroller.scrollTo({ [side]: scroller.offset[side] + way * distance });
  }
}
