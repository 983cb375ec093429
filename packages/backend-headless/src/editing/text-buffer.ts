import {
  TextHistory,
  applyEdit,
  editByUser,
  editsBetween,
  placeAfter,
  type Revision,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";
import { characterAt } from "./boundaries.js";

/** A text with a caret, a selection and a history. Offsets are in UTF-16 units. */
export class TextBuffer {
  text: string = "";
  caret: number = 0;
  /** The other end of the selection. */
  anchor: number = 0;
  readonly history: TextHistory = new TextHistory();
  /** Told of every change, whoever made it. */
  onEdits: ((before: string, edits: readonly TextEdit[]) => void) | undefined;

  get start(): number {
    return Math.min(this.caret, this.anchor);
  }

  get end(): number {
    return Math.max(this.caret, this.anchor);
  }

  get selected(): string {
    return this.text.slice(this.start, this.end);
  }

  get caretInCodePoints(): number {
    return this.text.slice(0, this.caret).replace(/[\u{10000}-\u{10ffff}]/gu, "_").length;
  }

  /** Takes a text from code. Without `place`, the caret and the selection keep to their text. */
  reset(text: string, place?: TextPlace): void {
    if (text === this.text) return;
    const edits = editsBetween(this.text, text);
    this.#change(edits, text, place ?? placeAfter(this.text, edits, this));
    this.history.clear();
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
    this.history.record(before, { anchor, caret }, editByUser(before, { anchor, caret }, after, this.caret));
  }

  /** Carries out what the history gave for undo or redo. */
  revise(revision: Revision | undefined): void {
    if (revision) this.#change([revision.edit], applyEdit(this.text, revision.edit), revision.place);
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
