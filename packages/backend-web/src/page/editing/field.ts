import type { KeyChord, Point } from "@ruiby/kernel";
import {
  caretAt,
  directionOf,
  editByUser,
  hasBackward,
  lineCommand,
  withoutLineBreaks,
  type TextPlace,
} from "@ruiby/kernel/editing";
import { clamp } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe } from "../dom.js";
import type { FocusCause } from "../input/focus.js";
import type { Contents, Use, View } from "../view/view.js";
import { Editable, type TextProps } from "./editable.js";

/** An `<input>` drops line breaks, which would put its offsets out of step. */
const onOneLine = (text: string): string => text.replaceAll("\n", "↵").replaceAll("\r", "\u2060");

/** One line of text to edit, in an `<input>`. */
export abstract class Field<P extends TextProps, A extends object> extends Editable<P, A & ActionsOf<"entry">> {
  abstract override get control(): HTMLInputElement;

  protected override listen(): void {
    super.listen();
    this.control.autocomplete = "off";
    this.control.oninput = () => this.isComposing || this.composed();
  }

  /** Takes whatever the browser has done to the text. */
  protected composed(): void {
    const [{ shared }, place, { value }] = [this, this.readPlace()!, this.control];
    const before = onOneLine(shared.text);
    if (value === before) shared.move(place);
    else shared.edit(editByUser(before, shared.place, value, place.caret), place);
    this.#showDirection();
  }

  /** With `dir="auto"`, a number would stand at the left of a mirrored window. */
  #showDirection(): void {
    const isBackward = directionOf(this.shared.text) ?? this.desk.isMirrored;
    describe(this.control, "dir", isBackward === this.desk.isMirrored ? undefined : isBackward ? "rtl" : "ltr");
  }

  protected override showEnabled(): void {
    super.showEnabled();
    this.control.disabled = !this.enabled;
  }

  protected readPlace(): TextPlace {
    const { selectionStart: start, selectionEnd: end, selectionDirection } = this.control;
    return selectionDirection === "backward" ? { anchor: end!, caret: start! } : { anchor: start!, caret: end! };
  }

  protected showText(): void {
    this.control.value = onOneLine(this.shared.text);
    this.#showDirection();
  }

  protected showPlace(): void {
    const [{ start, end, place }, now] = [this.shared, this.readPlace()];
    if (now.anchor === place.anchor && now.caret === place.caret) return;
    this.control.setSelectionRange(start, end, place.caret < place.anchor ? "backward" : "forward");
  }

  /** A browser follows only the caret that it has moved itself. */
  protected reveal(): void {
    this.desk.afterLayout(() => {
      const { control, shared, face } = this;
      const hidden = control.scrollWidth - control.clientWidth;
      if (hidden <= 0 || control.matches(":dir(rtl)")) return;
      const passed = shared.text.slice(0, shared.place.caret);
      const x = face.exactWidthOf(this.props.password ? "•".repeat(passed.length) : passed);
      const room = control.clientWidth - 2 * parseFloat(getComputedStyle(control).paddingLeft);
      control.scrollLeft = clamp(control.scrollLeft, x + 1 - room, x);
    });
  }

  protected offsetAt({ x, y }: Point): number {
    const position = document.caretPositionFromPoint?.(x, y);
    return position?.offsetNode === this.control ? position.offset : this.shared.place.caret;
  }

  protected paragraphAt(): [start: number, end: number] {
    return [0, this.shared.text.length];
  }

  protected override admit(text: string): string {
    return withoutLineBreaks(super.admit(text));
  }

  protected moveBy({ key, shift }: KeyChord): Use {
    const { text, start, end, place } = this.shared;
    if (key === "Home" || key === "End") return this.moveCaret(key === "Home" ? 0 : text.length, shift);
    if (key !== "ArrowLeft" && key !== "ArrowRight") return false;
    // Only the browser knows in which order it shows such a text.
    if (hasBackward(text)) return "browser";
    const isOnward = key === "ArrowRight";
    return this.moveCaret(start === end || shift ? this.step(place.caret, isOnward) : isOnward ? end : start, shift);
  }

  override onKey(chord: KeyChord, isLate: boolean): Use {
    const command = lineCommand(chord);
    if (!command) return super.onKey(chord, isLate);
    if (!this.props.password) return this.run(command);
    // A password is one word, or the caret would give its spaces away.
    const { text, start, end } = this.shared;
    const edge = chord.key === "ArrowLeft" || chord.key === "Backspace" ? 0 : text.length;
    if (chord.key.startsWith("Arrow")) return this.moveCaret(edge, chord.shift);
    return start < end
      ? this.insert("")
      : this.edit({ start: Math.min(start, edge), end: Math.max(end, edge), text: "" });
  }

  /** As in GTK, it replaces a selection that it lands on, if that was made forward. Any other selection stays. */
  override onDropText(dropped: string, point: Point): void {
    const [{ start, end, place }, at, text] = [this.shared, this.offsetAt(point), this.admit(dropped)];
    const moved = (offset: number): number => (offset > at ? offset + text.length : offset);
    if (this.isSelectedAt(at) && place.anchor < place.caret) this.edit({ start, end, text }, caretAt(start));
    else this.edit({ start: at, end: at, text }, { anchor: moved(place.anchor), caret: moved(place.caret) });
  }

  override onFocus(cause: FocusCause): void {
    if (cause === "keyboard") this.select(this.everything);
    if (cause !== "pointer") this.reveal();
  }

  override onBlur(): void {
    this.desk.pointer.afterRelease(() => (this.self as View<object, ActionsOf<"entry">>).act("blur", null));
  }

  override read(): Contents {
    const [{ value }, { text }] = [this.control, this.shared];
    const shown = value === onOneLine(text) ? text : value;
    return { ...super.read(), text: shown, value: shown };
  }
}
