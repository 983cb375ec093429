import {
  TextHistory,
  applyEdit,
  editByUser,
  editsBetween,
  offsetAfter,
  placeAfter,
  type Revision,
  type TextCommand,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";
import { codePointsIn, unitsIn } from "./code-points.js";

/** The text, the caret and the selection of an entry or a text view. Offsets count code points, as GTK's do. */
export interface Editor {
  getText(): string;
  /** Makes edits, of which the last comes first. `result` is the text that they give. */
  replace(edits: readonly TextEdit[], result: string): void;
  getPlace(): TextPlace;
  setPlace(place: TextPlace): void;
}

/** What a widget adds to the way of its text. */
export interface TextRules {
  report(text: string): void;
  /** What may come in, of a text that the user has typed, pasted or dropped. */
  admit?(text: string): string;
  /** Told when there may be more or less to undo. */
  onHistory?(): void;
}

/** Carries text both ways, as small edits, and keeps the history of the user's. */
export class TextBridge {
  readonly history: TextHistory = new TextHistory();
  /** The text as it was last shown or reported. */
  #known = "";
  /** Outside a microtask, node-gtk runs the waiting ones after each signal, and so in the middle of a change. */
  #isChanging = false;
  /** Where the user's next edit starts from, in code points. */
  #place: TextPlace = { anchor: 0, caret: 0 };

  constructor(
    private readonly editor: Editor,
    private readonly rules: TextRules,
  ) {}

  /** Call it when the caret or the selection has moved, or just before an edit. */
  notePlace(): void {
    this.#place = this.editor.getPlace();
  }

  /** Shows a text from code. Ctrl+Z must not take that back, and empty the variable behind a fresh entry. */
  show(text: string): void {
    const before = this.editor.getText();
    this.write(before, editsBetween(before, text), text);
  }

  /** The same, for a caller that knows the edits. Without `place`, the caret and the selection keep to their text. */
  write(before: string, edits: readonly TextEdit[], text: string, place?: TextPlace): void {
    if (edits.length === 0) return;
    this.#known = before;
    this.#change(edits, text, place ?? placeAfter(before, edits, this.#inUnits(before, this.editor.getPlace())));
    if (!this.history.canUndo && !this.history.canRedo) return;
    this.history.clear();
    this.rules.onHistory?.();
  }

  /**
   * Reports the text, if the user has changed it. GTK signals a replacement as two changes, so call it after both.
   * `waiting` is a text from code that has yet to be shown. The user's edit goes into that.
   */
  check(waiting?: string): void {
    if (this.#isChanging) return;
    const { editor, rules } = this;
    const before = this.#known;
    const after = editor.getText();
    if (after === before) return;
    const place = this.#inUnits(before, this.#place);
    const made = editByUser(before, place, after, unitsIn(after, editor.getPlace().caret));
    const edit = { ...made, text: rules.admit?.(made.text) ?? made.text };
    this.#known = after;
    if (edit.text !== made.text) {
      const caret = edit.start + edit.text.length;
      const correction = { ...edit, end: made.start + made.text.length };
      this.#change([correction], applyEdit(after, correction), { anchor: caret, caret });
      if (this.#known === before) return;
    }
    this.history.record(before, place, edit);
    // After a paste, Up and Down would keep to the column where it began.
    if (edit.text.length > 1) editor.setPlace(editor.getPlace());
    if (waiting !== undefined) {
      const written = editsBetween(before, waiting);
      const start = offsetAfter(before, written, edit.start, edit.start < edit.end ? "next" : "previous");
      const end = Math.max(start, offsetAfter(before, written, edit.end, "previous"));
      this.show(applyEdit(waiting, { ...edit, start, end }));
    }
    this.#report();
  }

  /** Carries out a key for the user. */
  run(command: TextCommand): void {
    const before = this.#known;
    const from = this.#inUnits(before, this.editor.getPlace());
    const { edit, place } = command(before, from);
    const after = edit ? applyEdit(before, edit) : before;
    this.#change(editsBetween(before, after), after, place);
    if (after === before) return;
    this.history.record(before, from, editByUser(before, from, after, place.caret));
    this.#report();
  }

  /** Carries out what the history gave for undo or redo. */
  revise(revision: Revision | undefined): void {
    if (!revision) return;
    this.#change([revision.edit], applyEdit(this.#known, revision.edit), revision.place);
    this.#report();
  }

  #report(): void {
    this.notePlace();
    this.rules.onHistory?.();
    this.rules.report(this.#known);
  }

  #inUnits(text: string, { anchor, caret }: TextPlace): TextPlace {
    return { anchor: unitsIn(text, anchor), caret: unitsIn(text, caret) };
  }

  /**
   * A selection that is empty even for a moment gives up the desktop's primary selection, and the news of that then
   * clears the next one. So the new text goes in and is selected before the old goes.
   */
  #change(edits: readonly TextEdit[], result: string, place: TextPlace): void {
    if (place.anchor === place.caret || edits.every(({ start, end }) => start === end))
      return this.#apply(edits, result, place);
    const additions = edits.map(({ end, text }) => ({ start: end, end, text }));
    const both = additions.map(({ end, text }, at) => this.#known.slice(additions[at - 1]?.end ?? 0, end) + text);
    const [removals, returns]: [TextEdit[], TextEdit[]] = [[], []];
    let [added, removed] = [0, 0];
    for (const { start, end, text } of edits) {
      removals.push({ start: start + added, end: end + added, text: "" });
      returns.push({
        start: start + added - removed,
        end: start + added - removed,
        text: this.#known.slice(start, end),
      });
      [added, removed] = [added + text.length, removed + end - start];
    }
    const [anchor, caret] = [offsetAfter(result, returns, place.anchor), offsetAfter(result, returns, place.caret)];
    this.#apply(additions, both.join("") + this.#known.slice(edits.at(-1)!.end), { anchor, caret });
    this.#apply(removals, result, place);
  }

  #apply(edits: readonly TextEdit[], result: string, { anchor, caret }: TextPlace): void {
    const { editor } = this;
    const known = this.#known;
    let [unit, point] = [0, 0];
    const advanceTo = (offset: number): number => {
      point += codePointsIn(known.slice(unit, offset));
      unit = offset;
      return point;
    };
    const counted = edits.map(({ start, end, text }) => ({ start: advanceTo(start), end: advanceTo(end), text }));
    this.#known = result;
    this.#isChanging = true;
    try {
      editor.replace(counted.reverse(), result);
    } finally {
      this.#isChanging = false;
    }
    // An entry holds at most 65,534 bytes. The cut is not an edit.
    if (result.length > 16_000) this.#known = editor.getText();
    const place = { anchor: codePointsIn(result.slice(0, anchor)), caret: codePointsIn(result.slice(0, caret)) };
    editor.setPlace(place);
    this.#place = place;
  }
}
