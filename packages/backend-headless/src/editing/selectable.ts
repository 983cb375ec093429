import type { DocumentProps } from "@ruiby/kernel";
import { TextDocument, isSamePlace } from "@ruiby/kernel/editing";
import type { FocusCause } from "../input/focus.js";
import { View } from "../view/view.js";
import { claimPrimary, primaryHolder, releasePrimary, type PrimaryHolder } from "./primary.js";
import { TextBuffer } from "./text-buffer.js";

/** The first layer of an `Editable`: a text and its selection, which it shares with a document and with other texts. */
export abstract class Selectable<P extends object, E extends object> extends View<P, E> {
  readonly #buffer = new TextBuffer(() => this.document);
  /** For a widget that no word has given one. */
  #own: TextDocument | undefined;
  #isNew = true;
  readonly #holder: PrimaryHolder = {
    view: this.self,
    text: () => (this.secret ? "" : this.buffer.selected),
    lose: () => this.loseSelection(),
  };

  /** Scrolls the selection into view, as soon as there is a layout. */
  protected abstract reveal(): void;

  /** As in GTK, a text loses its selection when it is disabled, and when the expander around it closes. */
  static loseSelectionIn(view: View): void {
    const holder = primaryHolder(view.toolkit);
    if (!holder?.view.lineage.includes(view)) return;
    if (holder.view.enabled) holder.lose();
    else holder.view.dropSelection?.();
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

  protected get buffer(): TextBuffer {
    return this.#buffer;
  }

  /** Whether its text must not reach the clipboard. */
  protected get secret(): boolean {
    return false;
  }

  /** Shows a text from code, or else whatever has changed in the document. */
  protected show(value?: string): void {
    if (value !== undefined) this.document.write(value);
    if (!this.document.hasNews) return;
    const { text, place } = this.#buffer;
    if (this.#buffer.update()) this.reveal();
    const hasMoved = text !== this.#buffer.text || !isSamePlace(place, this.#buffer.place);
    // As in GTK, a text takes nothing from other texts until it has shown, and nor does a text view as it is made.
    if (hasMoved && (this.#isNew ? this.node !== "textview" : this.rect.width > 0)) this.claimSelection();
    this.#isNew = false;
  }

  override onFocus(_cause: FocusCause): void {
    this.reportPlace("gained");
  }

  override destroy(): void {
    super.destroy();
    releasePrimary(this.self);
  }

  override dropSelection(): void {
    this.collapseTo(this.buffer.caret);
  }

  protected select(anchor: number, caret: number = anchor): void {
    this.buffer.select(anchor, caret);
    this.claimSelection();
    this.reportPlace();
  }

  protected collapseTo(offset: number): void {
    this.buffer.select(offset);
    this.reportPlace();
  }

  /** Another text has got a selection. */
  protected loseSelection(): void {
    this.collapseTo(this.buffer.caret);
  }

  protected reportPlace(focus: "gained" | "held" | "none" = this.focused ? "held" : "none"): void {
    const { text, place } = this.buffer;
    const outcome = this.document.moved(text, place, focus);
    if (outcome === "update") this.show();
    else if (outcome && this.#given) this.emit("select" as never, undefined as never);
  }

  protected claimSelection(): void {
    if (this.buffer.start < this.buffer.end) claimPrimary(this.#holder);
  }

  /** What the middle button pastes. */
  protected get primaryText(): string {
    return primaryHolder(this.toolkit)?.text() ?? "";
  }
}
