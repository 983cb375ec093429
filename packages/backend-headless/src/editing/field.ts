import type { KeyChord, Point, Rect } from "@ruiby/kernel";
import { applyEdit, editByUser, lineCommand, withoutLineBreaks } from "@ruiby/kernel/editing";
import type { Look } from "@ruiby/kernel/style";
import { HAIRLINE, clamp, contains, insets, shrink } from "../geometry.js";
import type { FocusCause } from "../input/focus.js";
import { clipped } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { EditorLayout } from "../text/editor-layout.js";
import { Editable } from "./editable.js";
import { isLeftOf, type Course } from "./visual-order.js";

const ALARMS = [
  { name: "error", color: "#cc0000" },
  { name: "warning", color: "#f57900" },
];

// A word joiner takes no room, so a dot for a character of two units keeps the offsets in step.
const asDots = (text: string): string => text.replace(/./gsu, (each) => "●".padEnd(each.length, "\u2060"));
const onOneLine = (text: string): string => text.replaceAll("\n", "↵").replace(/[\r\u2029]/g, "\u2060");

/** One line of text to edit in a border, which slides sideways to keep the caret in view. */
export abstract class Field<P extends object, E extends object> extends Editable<P, E> {
  #slid: number | undefined;
  #awaitsReveal = false;

  override get look(): Look {
    const { palette, enabled } = this;
    const alarm = enabled ? ALARMS.find(({ name }) => this.hasClass(name)) : undefined;
    return {
      color: alarm?.color ?? (enabled ? palette.viewText : palette.disabledText),
      background: enabled ? palette.view : palette.disabledFill,
      border: HAIRLINE,
      borderColor: alarm?.color ?? palette.border,
      ringColor: alarm ? `${alarm.color}80` : null,
      padding: insets(0, 8),
      radius: 5,
      minHeight: 32,
    };
  }

  /** The room for the text. */
  protected get textArea(): Rect {
    return this.content;
  }

  protected get layout(): EditorLayout {
    return this.layOutText({ room: 0, wraps: false }, this.secret ? asDots : onOneLine);
  }

  protected get textOrigin(): Point {
    const { layout, textArea } = this;
    const hidden = layout.width - textArea.width;
    const slid = hidden < 0 && this.#isAtRight ? hidden : clamp(this.#slid ?? this.#restingSlide, 0, hidden);
    return { x: textArea.x - slid, y: textArea.y + Math.floor((textArea.height - layout.height) / 2) };
  }

  protected override get ring(): Rect | undefined {
    return this.showsCaret ? this.box : undefined;
  }

  override onKey(chord: KeyChord): boolean {
    const command = lineCommand(chord);
    if (!command) return super.onKey(chord);
    if (!this.secret) return this.run(command);
    // A password is one word, or the caret would give its spaces away.
    const end = chord.key === "ArrowLeft" || chord.key === "Backspace" ? 0 : this.buffer.text.length;
    return chord.key.startsWith("Arrow") ? this.moveCaret(end, chord.shift) : this.eraseTo(end);
  }

  override takesTextAt(point: Point): boolean {
    return this.editable && contains(this.textArea, point);
  }

  /** As in GTK, it replaces a selection that it lands on, and otherwise the caret keeps to its text. */
  override onDropText(text: string, point: Point): void {
    const { buffer } = this;
    const at = this.offsetAt(point);
    // As in GTK, a selection that was made backward is not replaced.
    const { start, end } = this.isSelectedAt(point) && buffer.anchor < buffer.caret ? buffer : { start: at, end: at };
    const moved = (offset: number): number => (offset > end ? offset + text.length : Math.min(offset, start));
    const place = { anchor: moved(buffer.anchor), caret: moved(buffer.caret) };
    const made = editByUser(buffer.text, buffer, applyEdit(buffer.text, { start, end, text }), place.caret);
    const admitted = this.admit(made.text);
    const before = buffer.text;
    buffer.replace(made.start, made.end, admitted, admitted === made.text ? place : undefined);
    if (buffer.text !== before) this.edited();
  }

  protected override admit(text: string): string {
    return withoutLineBreaks(text);
  }

  protected caretTarget({ key, shift: extending }: KeyChord): number | undefined {
    const { text, caret, start, end } = this.buffer;
    if (key === "Home" || key === "End") return key === "Home" ? 0 : text.length;
    if (key !== "ArrowLeft" && key !== "ArrowRight") return undefined;
    const side = key === "ArrowLeft" ? -1 : 1;
    return start === end || extending ? this.besideOnScreen(caret, side) : this.#sideOfSelection(side);
  }

  protected override courseAt(offset: number): Course {
    const { rightToLeft } = super.courseAt(offset);
    return { rightToLeft, favoursBackward: rightToLeft && !this.toolkit.rules.alignsEntryByText };
  }

  protected override loseSelection(): void {
    this.collapseTo(this.buffer.anchor);
  }

  protected override deselect(): void {
    this.select(this.#sideOfSelection(-1));
  }

  #sideOfSelection(side: 1 | -1): number {
    const {
      layout,
      buffer: { caret, anchor },
    } = this;
    return isLeftOf(layout.paragraphs.text, this.courseAt(caret), caret, anchor) === side < 0 ? caret : anchor;
  }

  protected showCaret(): void {
    const { x } = this.layout.caretAt(this.buffer.caret);
    this.#slid = clamp(this.#slid ?? this.#restingSlide, x - this.textArea.width, x);
  }

  protected reveal(): void {
    this.#awaitsReveal = true;
  }

  /** Until the caret has moved it, a long text shows its start. */
  get #restingSlide(): number {
    return this.#isAtRight ? Infinity : 0;
  }

  get #isAtRight(): boolean {
    const { rules, isMirrored } = this.toolkit;
    return rules.alignsEntryByText ? this.layout.lineOf(0).rightToLeft : isMirrored;
  }

  override onFocus(cause: FocusCause): void {
    if (cause === "keyboard") this.selectAll();
    else super.onFocus(cause);
  }

  override onBlur(): void {
    this.window.mouse.afterRelease(() => this.emit("blur", undefined as never));
  }

  protected override paintContent(g: Context): void {
    if (this.focused || this.#awaitsReveal) this.showCaret();
    this.#awaitsReveal = false;
    const area = shrink(this.textArea, { top: 0, right: -1, bottom: 0, left: 0 });
    clipped(g, area, () => this.paintEditable(g, area));
  }
}
