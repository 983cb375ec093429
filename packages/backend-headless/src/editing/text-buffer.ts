import {
  applyEdit,
  characterAt,
  editByUser,
  type TextDocument,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";

/** A text with a caret and a selection, which it keeps in step with a document. Offsets are in UTF-16 units. */
export class TextBuffer {
  text: string = "";
  caret: number = 0;
  /** The other end of the selection. */
  anchor: number = 0;
  /** Told of every change, whoever made it. */
  onEdits: ((before: string, edits: readonly TextEdit[]) => void) | undefined;

  constructor(private readonly document: () => TextDocument) {}

  get start(): number {
    return Math.min(this.caret, this.anchor);
  }

  get end(): number {
    return Math.max(this.caret, this.anchor);
  }

  get place(): TextPlace {
    return { anchor: this.anchor, caret: this.caret };
  }

  get selected(): string {
    return this.text.slice(this.start, this.end);
  }

  get caretInCodePoints(): number {
    return this.text.slice(0, this.caret).replace(/[\u{10000}-\u{10ffff}]/gu, "_").length;
  }

  /** Takes what has changed in the document, and says whether the selection is to come into view. */
  update(): boolean {
    const { edits, text, place, reveals } = this.document().update(this.text, this.place);
    if (edits.length > 0) this.#change(edits, text, place);
    else this.select(place.anchor, place.caret);
    return reveals;
  }

  select(anchor: number, caret: number = anchor): void {
    this.anchor = anchor;
    this.caret = caret;
  }

  /** An edit by the user. Without `place`, it leaves the caret after the new text. */
  replace(start: number, end: number, text: string, place?: TextPlace): void {
    const { text: before, anchor, caret } = this;
    const edit = { start, end, text };
    const after = applyEdit(before, edit);
    this.#change([edit], after, place ?? { anchor: start + text.length, caret: start + text.length });
    if (after === before) return;
    const made = editByUser(before, { anchor, caret }, after, this.caret);
    this.document().edited(before, { anchor, caret }, { edit: made, place: this.place }, after);
  }

  /** The start of the character, as a reader sees one, that `offset` is in. */
  snap(offset: number): number {
    return offset >= this.text.length ? this.text.length : characterAt(this.text, offset)[0];
  }

  /** One character on from `offset`, or back. */
  stepCharacter(offset: number, by: number): number {
    if (by < 0) return this.snap(Math.max(0, offset - 1));
    return offset >= this.text.length ? offset : characterAt(this.text, offset)[1];
  }

  #change(edits: readonly TextEdit[], text: string, { anchor, caret }: TextPlace): void {
    const before = this.text;
    this.text = text;
    this.select(anchor, caret);
    this.onEdits?.(before, edits);
  }
}
