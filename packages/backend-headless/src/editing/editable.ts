import { toText, type KeyChord, type Point, type Rect } from "@ruiby/kernel";
import { relative, shift } from "../geometry.js";
import { types } from "../input/keys.js";
import type { Press } from "../input/pointer.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import { fontName } from "../text/font-set.js";
import { paintText } from "../text/paint-text.js";
import { TextLayout } from "../text/text-layout.js";
import { View } from "../view/view.js";
import { TextBuffer } from "./text-buffer.js";

// With a longer line the GTK backend stops wrapping, for speed.
const LONGEST_WRAPPED = 10_000;

/** What an entry, a spin and a text view share: GTK's keys and clicks for editing, and the caret and selection. */
export abstract class Editable<P extends object, E extends object> extends View<P, E> {
  protected readonly buffer: TextBuffer = new TextBuffer();

  #cached: { inputs: readonly unknown[]; layout: TextLayout } | undefined;

  /** The text as it shows. Its offsets are those of the buffer. */
  protected abstract get layout(): TextLayout;
  /** Where the layout's corner is, after scrolling. */
  protected abstract get textOrigin(): Point;
  protected abstract get editable(): boolean;
  /** The user has changed the text. */
  protected abstract edited(): void;
  protected abstract showCaret(): void;

  /** Whether its text must not reach the clipboard. */
  protected get secret(): boolean {
    return false;
  }

  /** Whether keys go to it now, rather than to a menu or a dialog over it. */
  protected get showsCaret(): boolean {
    return this.focused && !this.window.blocked && this.window.popovers.length === 0;
  }

  override get focusable(): boolean {
    return true;
  }

  protected override get staysUpright(): boolean {
    return true;
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1) return false;
    const { buffer } = this;
    const offset = this.#offsetAt(press);
    this.window.focus.set(this, "pointer");
    if (press.count === 1) buffer.select(press.shift ? buffer.anchor : offset, offset);
    else if (press.count === 2 && !this.secret) buffer.selectWord(offset);
    else buffer.selectParagraph(offset);
    return true;
  }

  override dropSelection(): void {
    this.buffer.select(this.buffer.caret, this.buffer.caret);
  }

  override onDrag(press: Press): void {
    this.moveCaret(this.#offsetAt(press), true);
  }

  override onKey(chord: KeyChord): boolean {
    if (chord.alt || chord.meta) return false;
    const target = this.caretTarget(chord);
    if (target !== undefined) return this.moveCaret(target, chord.shift);
    return types(chord) ? this.insert(chord.key) : this.#command(chord);
  }

  /** Sets the text in `frame`, as `disguise` shows it, unless that has been done already. */
  protected layOutText(room: number, frame: number, disguise: (text: string) => string = String): TextLayout {
    const { font } = this.style;
    const inputs = [this.buffer.text, room, frame, disguise, fontName(font)];
    if (!this.#cached?.inputs.every((input, index) => input === inputs[index])) {
      const paragraphs = this.toolkit.typesetter.paragraphs(disguise(this.buffer.text), font);
      const wraps = paragraphs.every(({ length }) => length <= LONGEST_WRAPPED);
      const setting = { editorWidth: frame, rightToLeft: this.toolkit.isMirrored };
      this.#cached = { inputs, layout: new TextLayout(paragraphs, wraps ? room : Infinity, setting) };
    }
    return this.#cached.layout;
  }

  /** Where a key takes the caret, if it moves it. */
  protected caretTarget({ key, control, shift: extending }: KeyChord): number | undefined {
    const { buffer } = this;
    const { caret, start, end } = buffer;
    if (key === "Home") return control ? 0 : this.layout.lineOf(caret).start;
    if (key === "End") {
      const line = this.layout.lineOf(caret);
      return control ? buffer.text.length : buffer.snap(line.wrapped ? line.end - 1 : line.end);
    }
    if (key !== "ArrowLeft" && key !== "ArrowRight") return undefined;
    const by = (key === "ArrowLeft") === this.layout.lineOf(caret).rightToLeft ? 1 : -1;
    if (start < end && !extending) return by < 0 ? start : end;
    return control ? this.#stepWord(by) : buffer.stepCharacter(caret, by);
  }

  protected moveCaret(offset: number, extending: boolean): true {
    this.buffer.select(extending ? this.buffer.anchor : offset, offset);
    this.showCaret();
    return true;
  }

  /** Puts `text` in place of the selection. */
  protected insert(text: string): true {
    const { buffer } = this;
    return this.edit(() => buffer.replace(buffer.start, buffer.end, toText(text)));
  }

  protected paintEditable(g: Context, exposed: Rect): void {
    const { layout, textOrigin, buffer, palette } = this;
    const { start, end } = buffer;
    for (const line of start < end ? layout.lines : []) {
      if (line.end < start || line.start >= end) continue;
      const [from, to] = [line.xOf(Math.max(start, line.start)), line.xOf(Math.min(end, line.end))];
      const y = Math.round(line.y);
      const area = {
        x: Math.min(from, to),
        y,
        width: Math.abs(to - from),
        height: Math.round(line.y + line.height) - y,
      };
      fillRect(g, shift(area, textOrigin), this.focused ? palette.selection : palette.idleSelection);
    }
    paintText(g, layout, textOrigin, this.style.color, { exposed });
    if (this.showsCaret && this.editable && start === end) {
      fillRect(g, shift(layout.caretAt(buffer.caret), textOrigin), this.style.color);
    }
  }

  /** A password is one word, or the caret would give its spaces away. */
  #stepWord(by: number): number {
    const { buffer } = this;
    return this.secret ? Math.max(0, by) * buffer.text.length : buffer.stepWord(buffer.caret, by);
  }

  #offsetAt({ x, y }: Point): number {
    return this.buffer.snap(this.layout.offsetAt(relative({ x, y }, this.textOrigin)));
  }

  protected edit(change: () => void): true {
    const before = this.buffer.text;
    if (this.editable) change();
    if (this.buffer.text !== before) this.edited();
    this.showCaret();
    return true;
  }

  #erase(by: number, word: boolean): true {
    const { buffer } = this;
    if (buffer.start < buffer.end) return this.insert("");
    const other = word ? this.#stepWord(by) : buffer.stepCharacter(buffer.caret, by);
    return this.edit(() => buffer.replace(Math.min(other, buffer.caret), Math.max(other, buffer.caret), ""));
  }

  #copy(): boolean {
    if (this.secret || !this.buffer.selected) return false;
    this.toolkit.clipboard = this.buffer.selected;
    return true;
  }

  #command({ key, control, shift: shifted }: KeyChord): boolean {
    const { buffer } = this;
    const name = key.toLowerCase();
    if ((control && name === "x") || (shifted && !control && key === "Delete")) return !this.#copy() || this.insert("");
    if ((control && name === "v") || (shifted && key === "Insert"))
      return !this.toolkit.clipboard || this.insert(this.toolkit.clipboard);
    if (key === "Backspace" || key === "Delete") return this.#erase(key === "Delete" ? 1 : -1, control);
    if (!control) return false;
    if (name === "z" || name === "y") return this.edit(() => (name === "y" || shifted ? buffer.redo() : buffer.undo()));
    if (name === "c" || key === "Insert") this.#copy();
    else if (name === "a") buffer.select(shifted ? buffer.caret : 0, shifted ? buffer.caret : buffer.text.length);
    else return false;
    return true;
  }
}
