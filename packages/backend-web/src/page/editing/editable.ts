import type { KeyChord, Point } from "@ruiby/kernel";
import {
  actionOf,
  caretAt,
  characterAt,
  leftByBackspace,
  replacing,
  wordAt,
  type StyledRun,
  type TextCommand,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";
import { types } from "@ruiby/kernel/input";
import type { ActionsOf } from "../../protocol/actions.js";
import type { TextOffer } from "../../protocol/props.js";
import type { Press } from "../input/pointer.js";
import { View, type Contents, type Use } from "../view/view.js";
import { PageText } from "./page-text.js";

export interface TextProps {
  editable?: boolean;
  password?: boolean;
  offer?: TextOffer;
}

/** What has happened to a text since its elements showed it. */
export interface TextChange {
  readonly before: string;
  readonly edits: readonly TextEdit[];
  readonly restyled: readonly StyledRun[];
}

/**
 * What an entry, a spin and a text view share. Typing, input methods and the pointer are the browser's. The keys on
 * which browsers differ from GTK follow the kernel's rules, and what can be undone is kept by the app.
 */
export abstract class Editable<P extends TextProps, A extends object> extends View<P, A & ActionsOf<"textView">> {
  protected readonly shared: PageText = new PageText((change) => this.#text.act("revise", change));
  /** An input method has a word under way, and nothing else may touch the text. */
  protected isComposing: boolean = false;
  /** Insert turns it on and off. */
  #overwrites = false;

  /** Where the browser has the caret, if that is here. */
  protected abstract readPlace(): TextPlace | undefined;
  protected abstract showText(change: TextChange): void;
  protected abstract showPlace(): void;
  /** Scrolls the caret into view, or for code the selection. */
  protected abstract reveal(byCode: boolean): void;
  /** Moves the caret, if that is what the key does. */
  protected abstract moveBy(chord: KeyChord): Use;
  /** The offset at a point of the viewport. */
  protected abstract offsetAt(point: Point): number;
  protected abstract paragraphAt(offset: number): [start: number, end: number];

  protected get isEditable(): boolean {
    return this.props.editable !== false;
  }

  override get focusable(): boolean {
    return true;
  }

  protected listen(): void {
    const { control } = this;
    control.spellcheck = false;
    control.autocapitalize = "off";
    control.addEventListener("beforeinput", (event) => {
      const way = /^history(Undo|Redo)$/.exec(event.inputType)?.[1];
      this.notePlace();
      if (!way) return this.willInput(event);
      event.preventDefault();
      this.#travel(way === "Undo" ? "undo" : "redo");
    });
    control.addEventListener("compositionstart", () => {
      this.notePlace();
      this.willCompose();
      this.isComposing = true;
    });
    control.addEventListener("compositionend", ({ data }) => {
      this.isComposing = false;
      this.composed(data);
      this.shared.move(this.shared.place, true);
    });
  }

  protected willInput(_event: InputEvent): void {}

  protected willCompose(): void {}

  protected abstract composed(word: string): void;

  protected override show({ offer }: Partial<P>): void {
    const before = this.shared.text;
    const restyled = offer && !this.isComposing ? this.shared.take(offer) : undefined;
    if (!offer || !restyled) return;
    if (offer.edits.length + restyled.length > 0) this.showText({ before, edits: offer.edits, restyled });
    this.showPlace();
    if (offer.reveals) this.reveal(true);
  }

  override notePlace(): void {
    const place = this.isComposing ? undefined : this.readPlace();
    if (place) this.shared.move(place);
  }

  override onKeyboard(): void {
    if (!this.isComposing) this.showPlace();
  }

  override onPress(press: Press): Use {
    const { button, count, at } = press;
    this.window.focus.set(this, "pointer");
    if (button !== 1 || count === 1) return "browser";
    const offset = this.offsetAt(at);
    const [anchor, caret] =
      count === 2 && !this.props.password ? wordAt(this.shared.text, offset) : this.paragraphAt(offset);
    return this.select({ anchor, caret });
  }

  override onKey(chord: KeyChord, isLate: boolean): Use {
    const { shared } = this;
    if (chord.meta && chord.key.toLowerCase() === "z") return this.#travel(chord.shift ? "redo" : "undo");
    if (chord.alt || chord.meta) return false;
    if (types(chord)) return isLate || this.#overwrites ? this.#type(chord.key) : "browser";
    const action = actionOf(chord);
    if (!action) return this.moveBy(chord);
    if (action === "undo" || action === "redo") return this.#travel(action);
    if (action === "eraseBack" || action === "eraseOn") return this.#erase(action === "eraseOn");
    if (action === "selectAll") return this.select(this.everything);
    if (action === "deselect") return this.select(caretAt(shared.place.caret));
    if (action !== "overwrite") return "browser";
    this.#overwrites = !this.#overwrites;
    return true;
  }

  override onClipboard(type: "copy" | "cut" | "paste", data: DataTransfer): void {
    const { text, start, end } = this.shared;
    const pasted = type === "paste" ? data.getData("text/plain") : "";
    if (pasted) this.insert(pasted);
    if (type === "paste" || start === end || this.props.password) return;
    data.setData("text/plain", text.slice(start, end));
    if (type === "cut") this.insert("");
  }

  override takesTextAt(_point: Point): boolean {
    return this.isEditable;
  }

  override onDropText(dropped: string, point: Point): void {
    const at = this.offsetAt(point);
    if (!this.isSelectedAt(at)) this.edit({ start: at, end: at, text: this.admit(dropped) });
  }

  protected isSelectedAt(offset: number): boolean {
    const { start, end } = this.shared;
    return start < end && start <= offset && offset <= end;
  }

  override read(): Contents {
    const { text, place } = this.shared;
    const { caret } = this.readPlace() ?? place;
    return { text, value: text, caret: Array.from(text.slice(0, caret)).length };
  }

  protected get everything(): TextPlace {
    return { anchor: 0, caret: this.shared.text.length };
  }

  /** What may come in, of a text that is pasted. */
  protected admit(text: string): string {
    return text.toWellFormed();
  }

  protected select(place: TextPlace): true {
    this.shared.move(place);
    this.showPlace();
    return true;
  }

  protected moveCaret(caret: number, extends_: boolean): true {
    this.select({ anchor: extends_ ? this.shared.place.anchor : caret, caret });
    this.reveal(false);
    return true;
  }

  protected edit(edit: TextEdit, place: TextPlace = caretAt(edit.start + edit.text.length)): true {
    const before = this.shared.text;
    if (!this.isEditable || (edit.start === edit.end && edit.text === "")) return true;
    this.shared.edit(edit, place);
    this.showText({ before, edits: [edit], restyled: [] });
    this.showPlace();
    this.reveal(false);
    return true;
  }

  /** Puts a text in place of the selection. */
  protected insert(text: string): true {
    return this.edit(replacing(this.shared.place, this.admit(text)).edit);
  }

  protected run(command: TextCommand): true {
    const { edit, place } = command(this.shared.text, this.shared.place);
    if (edit) return this.edit(edit, place);
    this.select(place);
    this.reveal(false);
    return true;
  }

  /** One character, as a reader sees one, on from `offset` or back. */
  protected step(offset: number, isOnward: boolean): number {
    const { text } = this.shared;
    if (isOnward) return offset < text.length ? characterAt(text, offset)[1] : offset;
    return offset > 0 ? characterAt(text, offset - 1)[0] : 0;
  }

  get #text(): View<object, ActionsOf<"textView">> {
    return this.self as View<object, ActionsOf<"textView">>;
  }

  #travel(way: "undo" | "redo"): true {
    this.desk.decisive = this.#text.act("travel", way);
    return true;
  }

  #type(text: string): true {
    const { start, end } = this.shared;
    const covers = this.#overwrites && start === end && end < this.paragraphAt(end)[1];
    return this.edit({ start, end: covers ? this.step(end, true) : end, text });
  }

  #erase(isOnward: boolean): true {
    const { text, start, end } = this.shared;
    if (start < end) return this.insert("");
    const other = this.step(start, isOnward);
    if (isOnward) return this.edit({ start, end: other, text: "" });
    return this.edit({ start: other, end, text: other < end ? leftByBackspace(text.slice(other, end)) : "" });
  }
}
