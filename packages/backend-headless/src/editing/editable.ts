import { toText, type DocumentProps, type KeyChord, type Point, type Rect } from "@ruiby/kernel";
import { TextDocument, directionOf, type TextCommand } from "@ruiby/kernel/editing";
import { relative } from "../geometry.js";
import type { FocusCause } from "../input/focus.js";
import { types } from "../input/keys.js";
import type { Press } from "../input/pointer.js";
import type { Context } from "../paint/skia.js";
import { EditorLayout, type EditorSetting } from "../text/editor-layout.js";
import { fontName } from "../text/font-set.js";
import type { Toolkit } from "../toolkit.js";
import { View } from "../view/view.js";
import { leftByBackspace, wordAt } from "./boundaries.js";
import { paintEdited } from "./painting.js";
import { TextBuffer } from "./text-buffer.js";
import { stepSideways, type Course } from "./visual-order.js";

/** As on a Linux desktop, one text at a time has a selection, which the middle button pastes. */
const selectionHolders = new WeakMap<Toolkit, Editable<object, object>>();

/** What an entry, a spin and a text view share: GTK's keys and clicks for editing, and the caret and selection. */
export abstract class Editable<P extends object, E extends object> extends View<P, E> {
  readonly #buffer = new TextBuffer(() => this.document);
  /** For a widget that no word has given one. */
  #own: TextDocument | undefined;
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
  /** Scrolls the selection into view, as soon as there is a layout. */
  protected abstract reveal(): void;
  /** Where a key takes the caret, if it moves it. */
  protected abstract caretTarget(chord: KeyChord): number | undefined;

  /** As in GTK, a text loses its selection when it is disabled, and when the expander around it closes. */
  static loseSelectionIn(view: View): void {
    const holder = selectionHolders.get(view.toolkit);
    if (!holder?.lineage.includes(view)) return;
    if (holder.enabled) holder.loseSelection();
    else holder.dropSelection();
  }

  protected get document(): TextDocument {
    return this.#given ?? (this.#own ??= this.newDocument());
  }

  get #given(): DocumentProps["document"] {
    return (this.widget?.props as DocumentProps | undefined)?.document;
  }

  protected newDocument(): TextDocument {
    return new TextDocument();
  }

  /** Shows a text from code, or else whatever has changed in the document. */
  protected show(value?: string): void {
    if (value !== undefined) this.document.write(value);
    if (!this.document.hasNews) return;
    if (this.#buffer.update()) this.reveal();
    this.#claimSelection();
  }

  override onFocus(_cause: FocusCause): void {
    this.#reportPlace("gained");
  }

  protected get buffer(): TextBuffer {
    return this.#buffer;
  }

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

  override destroy(): void {
    super.destroy();
    if (selectionHolders.get(this.toolkit) === this) selectionHolders.delete(this.toolkit);
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1 && press.button !== 2) return false;
    const { buffer } = this;
    const offset = this.#offsetAt(press);
    this.window.focus.set(this, "pointer");
    if (press.button === 2) this.#pasteSelection(offset);
    else if (press.count === 1) this.select(press.shift ? buffer.anchor : offset, offset);
    else if (press.count === 2 && !this.secret) this.select(...wordAt(buffer.text, offset));
    else this.select(...this.#paragraphAt(offset));
    return true;
  }

  override dropSelection(): void {
    this.collapseTo(this.buffer.caret);
  }

  override onDrag(press: Press): void {
    if (press.button === 1) this.moveCaret(this.#offsetAt(press), true);
  }

  override onKey(chord: KeyChord): boolean {
    if (chord.alt || chord.meta) return false;
    const target = this.caretTarget(chord);
    if (target !== undefined) return this.moveCaret(target, chord.shift);
    return types(chord) ? this.#type(chord.key) : this.#command(chord);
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

  protected select(anchor: number, caret: number = anchor): void {
    this.buffer.select(anchor, caret);
    this.#claimSelection();
    this.#reportPlace();
  }

  protected collapseTo(offset: number): void {
    this.buffer.select(offset);
    this.#reportPlace();
  }

  protected moveCaret(offset: number, extending: boolean): true {
    this.select(extending ? this.buffer.anchor : offset, offset);
    this.showCaret();
    return true;
  }

  protected selectAll(): void {
    this.select(0, this.buffer.text.length);
  }

  /** Another text has got a selection. */
  protected loseSelection(): void {
    this.collapseTo(this.buffer.caret);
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
    this.#claimSelection();
    if (this.buffer.text === before) this.#reportPlace();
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

  #reportPlace(focus: "gained" | "held" | "none" = this.focused ? "held" : "none"): void {
    const { text, place } = this.buffer;
    const outcome = this.document.moved(text, place, focus);
    if (outcome === "update") this.show();
    else if (outcome && this.#given) this.emit("select" as never, undefined as never);
  }

  #travel(action: "undo" | "redo"): true {
    if (this.secret || !this.editable || !this.document.can(action)) return true;
    this.document.travel(action);
    this.show();
    this.edited();
    return true;
  }

  #claimSelection(): void {
    const holder = selectionHolders.get(this.toolkit);
    if (holder === this || this.buffer.start === this.buffer.end) return;
    holder?.loseSelection();
    selectionHolders.set(this.toolkit, this);
  }

  #pasteSelection(offset: number): void {
    const holder = selectionHolders.get(this.toolkit);
    const text = holder && !holder.secret ? holder.buffer.selected : "";
    if (!text || !this.editable) return;
    this.select(offset);
    this.insert(text);
  }

  #offsetAt({ x, y }: Point): number {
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

  #command({ key, control, shift: shifted }: KeyChord): boolean {
    const name = `${control ? "Control+" : ""}${shifted ? "Shift+" : ""}${key.length === 1 ? key.toLowerCase() : key}`;
    switch (name) {
      case "Control+x":
      case "Shift+Delete":
        return !this.#copy() || this.insert("");
      case "Control+v":
      case "Shift+Insert":
        return !this.toolkit.clipboard || this.insert(this.toolkit.clipboard);
      case "Backspace":
      case "Shift+Backspace":
        return this.#erase(-1);
      case "Delete":
        return this.#erase(1);
      case "Control+z":
        return this.#travel("undo");
      case "Control+y":
      case "Control+Shift+z":
        return this.#travel("redo");
      case "Control+c":
      case "Control+Insert":
        this.#copy();
        return true;
      case "Control+a":
      case "Control+/":
        this.selectAll();
        return true;
      case "Control+Shift+a":
      case "Control+\\":
        this.deselect();
        return true;
      case "Insert":
        this.#overwrites = !this.#overwrites;
        return true;
      default:
        return false;
    }
  }
}
