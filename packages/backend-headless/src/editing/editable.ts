import { toText, type KeyChord, type Point, type Rect } from "@ruiby/kernel";
import {
  actionOf,
  directionOf,
  leftByBackspace,
  wordAt,
  type EditingAction,
  type TextCommand,
} from "@ruiby/kernel/editing";
import { types } from "@ruiby/kernel/input";
import { relative } from "../geometry.js";
import type { Press } from "../input/pointer.js";
import type { Context } from "../paint/skia.js";
import { EditorLayout, type EditorSetting } from "../text/editor-layout.js";
import { fontName } from "../text/font-set.js";
import { paintEdited } from "./painting.js";
import { Selectable } from "./selectable.js";
import { stepSideways, type Course } from "./visual-order.js";

/** What an entry, a spin and a text view share: GTK's keys and clicks for editing. */
export abstract class Editable<P extends object, E extends object> extends Selectable<P, E> {
  #cached: { inputs: readonly unknown[]; layout: EditorLayout } | undefined;
  /** Insert turns it on and off. */
  #overwrites = false;

  /** The text as it shows. Its offsets are those of the buffer. */
  protected abstract get layout(): EditorLayout;
  /** Where the layout's corner is, after scrolling. */
  protected abstract get textOrigin(): Point;
  protected abstract get editable(): boolean;
  /** The user has changed the text. */
  protected abstract edited(): void;
  protected abstract showCaret(): void;
  /** Where a key takes the caret, if it moves it. */
  protected abstract caretTarget(chord: KeyChord): number | undefined;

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
    if (press.button !== 1 && press.button !== 2) return false;
    const { buffer } = this;
    const offset = this.offsetAt(press);
    this.window.focus.set(this, "pointer");
    if (press.button === 2) this.#pasteSelection(offset);
    else if (press.count === 1) this.select(press.shift ? buffer.anchor : offset, offset);
    else if (press.count === 2 && !this.secret) this.select(...wordAt(buffer.text, offset));
    else this.select(...this.#paragraphAt(offset));
    return true;
  }

  override onDrag(press: Press): void {
    if (press.button === 1) this.moveCaret(this.offsetAt(press), true);
  }

  /** As in GTK, a text view takes nothing on its own selection. */
  override takesTextAt(point: Point): boolean {
    return this.editable && !this.isSelectedAt(point);
  }

  override onDropText(text: string, point: Point): void {
    const at = this.offsetAt(point);
    this.edit(() => this.buffer.replace(at, at, text));
  }

  protected isSelectedAt(point: Point): boolean {
    const [{ start, end }, offset] = [this.buffer, this.offsetAt(point)];
    return start < end && start <= offset && offset <= end;
  }

  override onKey(chord: KeyChord): boolean {
    if (chord.alt || chord.meta) return false;
    const target = this.caretTarget(chord);
    if (target !== undefined) return this.moveCaret(target, chord.shift);
    if (types(chord)) return this.#type(chord.key);
    const action = actionOf(chord);
    if (action) this.#perform(action);
    return action !== undefined;
  }

  /** Sets the text in lines, as `disguise` shows it, unless that has been done already. */
  protected layOutText(
    lines: Pick<EditorSetting, "room" | "wraps" | "tabSpaces" | "runs">,
    disguise: (text: string) => string = String,
  ): EditorLayout {
    const { font } = this.style;
    const { typesetter, isMirrored: rightToLeft } = this.toolkit;
    const inputs = [this.buffer.text, lines.room, lines.wraps, lines.runs, disguise, fontName(font)];
    if (!this.#cached?.inputs.every((input, index) => input === inputs[index])) {
      const layout = new EditorLayout(disguise(this.buffer.text), { ...lines, typesetter, font, rightToLeft });
      this.#cached = { inputs, layout };
    }
    return this.#cached.layout;
  }

  #paragraphAt(offset: number): [start: number, end: number] {
    const { paragraphs } = this.layout;
    return paragraphs.boundsOf(paragraphs.numberAt(offset));
  }

  /** How the arrow keys take a paragraph to run. In doubt they go by the keyboard, as in GTK, and that is a Latin one. */
  protected courseAt(offset: number): Course {
    const rightToLeft = directionOf(this.layout.paragraphs.text.slice(...this.#paragraphAt(offset))) ?? false;
    return { rightToLeft, favoursBackward: false };
  }

  /** The place that shows next to `offset`, on the left or the right. */
  protected besideOnScreen(offset: number, side: 1 | -1): number {
    const line = this.layout.lineOf(offset);
    const text = this.layout.paragraphs.text.slice(line.start, line.end);
    const course = this.courseAt(offset);
    const within = stepSideways(text, course, offset - line.start, side);
    if (within !== undefined) return line.start + within;
    const isOnward = side < 0 === course.rightToLeft;
    return isOnward ? this.buffer.stepCharacter(line.end, 1) : this.buffer.stepCharacter(line.start, -1);
  }

  protected moveCaret(offset: number, extending: boolean): true {
    this.select(extending ? this.buffer.anchor : offset, offset);
    this.showCaret();
    return true;
  }

  protected selectAll(): void {
    this.select(0, this.buffer.text.length);
  }

  protected deselect(): void {
    this.select(this.buffer.caret);
  }

  /** What may come in, of a text that is pasted. */
  protected admit(text: string): string {
    return text;
  }

  /** Puts `text` in place of the selection. */
  protected insert(text: string): true {
    const { buffer } = this;
    return this.edit(() => buffer.replace(buffer.start, buffer.end, this.admit(toText(text))));
  }

  protected paintEditable(g: Context, exposed: Rect): void {
    const { layout, textOrigin: origin, buffer, palette } = this;
    const tint = this.focused ? palette.selection : palette.idleSelection;
    const hasCaret = this.showsCaret && this.editable;
    paintEdited(g, layout, { origin, exposed, selection: buffer, color: this.style.color, tint, hasCaret });
  }

  protected edit(change: () => void): true {
    const before = this.buffer.text;
    if (this.editable) change();
    this.claimSelection();
    if (this.buffer.text === before) this.reportPlace();
    else this.edited();
    this.showCaret();
    return true;
  }

  protected run(command: TextCommand): true {
    const { buffer } = this;
    const { edit, place } = command(buffer.text, buffer);
    if (edit) return this.edit(() => buffer.replace(edit.start, edit.end, edit.text, place));
    this.select(place.anchor, place.caret);
    this.showCaret();
    return true;
  }

  /** Erases the selection, or else from the caret to `other`. */
  protected eraseTo(other: number, kept: string = ""): true {
    const { buffer } = this;
    if (buffer.start < buffer.end) return this.insert("");
    return this.edit(() => buffer.replace(Math.min(other, buffer.caret), Math.max(other, buffer.caret), kept));
  }

  #travel(action: "undo" | "redo"): true {
    if (this.secret || !this.editable || !this.document.can(action)) return true;
    this.document.travel(action);
    this.show();
    this.edited();
    return true;
  }

  #pasteSelection(offset: number): void {
    const text = this.primaryText;
    if (!text || !this.editable) return;
    this.select(offset);
    this.insert(text);
  }

  protected offsetAt({ x, y }: Point): number {
    const origin = this.textOrigin;
    return this.buffer.snap(this.layout.offsetAt(relative({ x, y }, origin)));
  }

  #type(character: string): true {
    const { buffer } = this;
    const { start, end } = buffer;
    if (!this.#overwrites || start < end || end === this.#paragraphAt(end)[1]) return this.insert(character);
    return this.edit(() => buffer.replace(start, buffer.stepCharacter(start, 1), character));
  }

  #erase(by: number): true {
    const { buffer } = this;
    const other = buffer.stepCharacter(buffer.caret, by);
    return this.eraseTo(other, by < 0 ? leftByBackspace(buffer.text.slice(other, buffer.caret)) : "");
  }

  #copy(): boolean {
    if (this.secret || !this.buffer.selected) return false;
    this.toolkit.clipboard = this.buffer.selected;
    return true;
  }

  #perform(action: EditingAction): void {
    const actions: Record<EditingAction, () => unknown> = {
      cut: () => this.#copy() && this.insert(""),
      copy: () => this.#copy(),
      paste: () => this.toolkit.clipboard && this.insert(this.toolkit.clipboard),
      eraseBack: () => this.#erase(-1),
      eraseOn: () => this.#erase(1),
      undo: () => this.#travel("undo"),
      redo: () => this.#travel("redo"),
      selectAll: () => this.selectAll(),
      deselect: () => this.deselect(),
      overwrite: () => (this.#overwrites = !this.#overwrites),
    };
    actions[action]();
  }
}
