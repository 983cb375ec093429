import type { KeyChord, LabelProps } from "@ruiby/kernel";
import { actionOf, caretAt, copiedText, selectionAfter, type TextPlace } from "@ruiby/kernel/editing";
import type { Press } from "../input/pointer.js";
import { offsetIn, selectionIn, spotIn } from "../text/offsets.js";
import type { Use } from "../view/view.js";
import { Label } from "./label.js";

const MOVES: Readonly<Record<string, readonly [direction: string, unit?: string] | undefined>> = {
  ArrowLeft: ["left"],
  ArrowRight: ["right"],
  Home: ["backward", "documentboundary"],
  End: ["forward", "documentboundary"],
};

/** The label that is a widget of its own, and so may let the user select its text. */
export class SelectableLabel extends Label {
  #place: TextPlace | undefined;

  protected override show(changes: Partial<LabelProps>): void {
    const [place, before] = [this.#place, this.shown];
    super.show(changes);
    if (place && before !== this.shown) this.#select(selectionAfter(before, this.shown, place));
    if (changes.selectable === undefined) return;
    this.element.classList.toggle("selects", changes.selectable);
    if (!changes.selectable && this.focused) this.window.focus.set(undefined, "window");
  }

  override get focusable(): boolean {
    return this.props.selectable === true;
  }

  protected override refilled(): void {
    if (this.#place) this.#select(this.#place);
  }

  override notePlace(): void {
    const [anchor, caret] = selectionIn(this.element)?.map((spot) => offsetIn(this.element, spot)) ?? [];
    if (anchor !== undefined) this.#place = { anchor, caret: caret! };
  }

  override onKeyboard(): void {
    this.#select(this.#place ?? caretAt(0));
  }

  override onBlur(): void {
    if (selectionIn(this.element)) getSelection()!.removeAllRanges();
    this.#place &&= caretAt(this.#place.caret);
  }

  override onPress({ button }: Press): Use {
    if (!this.focusable || button === 2) return false;
    this.window.focus.set(this, "pointer");
    return "browser";
  }

  override onKey(chord: KeyChord): Use {
    if (!this.focusable || chord.alt || chord.meta) return false;
    const [action, move, { length }] = [actionOf(chord), MOVES[chord.key], this.element.textContent];
    const kept = chord.shift ? this.#place?.anchor : undefined;
    if (action === "copy") return "browser";
    if (action === "selectAll") this.#select({ anchor: 0, caret: length });
    else if (action === "deselect") this.#select(caretAt(length));
    else if (!move) return false;
    else {
      const [direction, unit = chord.control ? "word" : "character"] = move;
      getSelection()!.modify(chord.shift ? "extend" : "move", direction, unit);
      // The browser's caret would go on to the next widget.
      const edge = chord.key === "Home" || chord.key === "ArrowLeft" ? 0 : length;
      if (!selectionIn(this.element)) this.#select({ anchor: kept ?? edge, caret: edge });
    }
    this.notePlace();
    return true;
  }

  override onClipboard(type: string, data: DataTransfer): void {
    const { anchor, caret } = this.#place ?? caretAt(0);
    const range = { start: Math.min(anchor, caret), end: Math.max(anchor, caret) };
    if (type === "copy" && anchor !== caret)
      data.setData("text/plain", copiedText(this.props, this.element.textContent, range));
  }

  #select(place: TextPlace): void {
    const { element } = this;
    this.#place = place;
    if (document.activeElement === element)
      getSelection()!.setBaseAndExtent(...spotIn(element, place.anchor), ...spotIn(element, place.caret));
  }
}
