import type { DocumentProps } from "@ruiby/kernel";
import {
  TextDocument,
  applyEdit,
  editByUser,
  editsBetween,
  isSamePlace,
  offsetAfter,
  type TextCommand,
  type TextEdit,
  type TextPlace,
  type TextUpdate,
} from "@ruiby/kernel/editing";
import type { GtkPeer } from "../peer.js";
import { codePointsIn, unitsIn } from "./code-points.js";
import { PrimaryClaim } from "./primary.js";

/** The text, the caret and the selection of an entry or a text view. Offsets count code points, as GTK's do. */
export interface Editor {
  getText(): string;
  /** Makes edits, of which the last comes first. `result` is the text that they give. */
  replace(edits: readonly TextEdit[], result: string): void;
  getPlace(): TextPlace;
  setPlace(place: TextPlace): void;
  /** Whether keys go to it now. */
  hasFocus(): boolean;
}

/** What a widget adds to the way of its text. */
export interface TextRules {
  report(text: string): void;
  reportPlace?(): void;
  /** The properties of a text view. */
  readonly view?: { readonly follow: boolean };
  /** What may come in, of a text that the user has typed, pasted or dropped. */
  admit?(text: string): string;
  /** Told when there may be more or less to undo. */
  onHistory?(): void;
  /** Told of what the user has done to the text. */
  onEdits?(edits: readonly TextEdit[]): void;
  /** Stands around each update from the document, and calls `apply` to make it. */
  around?(update: TextUpdate, before: string, apply: () => void): void;
}

/** Carries text both ways between a widget and its document, as small edits. */
export class TextBridge {
  /** For a widget that no word has given one. */
  #own: TextDocument | undefined;
  /** The text as it was last shown or reported. */
  #known = "";
  /** Outside a microtask, node-gtk runs the waiting ones after each signal, and so in the middle of a change. */
  #isChanging = false;
  /** Where the user's next edit starts from, in code points. */
  #place: TextPlace = { anchor: 0, caret: 0 };
  /** The place that the document knows the widget to have, in code points. */
  #told: TextPlace = this.#place;
  #claim: PrimaryClaim | undefined;

  constructor(
    private readonly peer: GtkPeer,
    private readonly editor: Editor,
    private readonly rules: TextRules,
  ) {}

  get document(): TextDocument {
    return this.#given ?? (this.#own ??= new TextDocument(this.rules.view));
  }

  /** Whether the widget and the document have the same text. */
  get isInStep(): boolean {
    return !this.#isChanging && !this.document.hasNews && this.editor.getText() === this.#known;
  }

  get #isSelected(): boolean {
    const { anchor, caret } = this.editor.getPlace();
    return anchor !== caret;
  }

  get #given(): DocumentProps["document"] {
    return (this.peer.view.props as DocumentProps).document;
  }

  /** Call it when the caret or the selection has moved, or just before an edit. */
  notePlace(): void {
    this.#place = this.editor.getPlace();
  }

  /** Shows a text from code, or else whatever has changed in the document. */
  show(value?: string): void {
    const { document, editor, rules } = this;
    if (value !== undefined) document.write(value);
    if (!document.hasNews) return;
    const before = editor.getText();
    // The user has just typed. The check that is due shows both.
    if (before !== this.#known && (rules.view || value === undefined)) return;
    // Each field of a large form comes here once, and to ask GTK is slow.
    const from = before === "" ? { anchor: 0, caret: 0 } : this.#inUnits(before, editor.getPlace());
    const update = document.update(before, from);
    const { edits, text, place } = update;
    const apply = (): void => {
      if (edits.length === 0 && isSamePlace(place, from)) return;
      this.#known = before;
      this.#change(edits, text, place);
    };
    if (rules.around) rules.around(update, before, apply);
    else apply();
    if (update.reveals && place.anchor !== place.caret) this.#claim = new PrimaryClaim(() => this.#isSelected);
    rules.onHistory?.();
  }

  /**
   * Reports what the user has changed. GTK signals a replacement as two changes, so call it after both.
   * If there is text from code that has yet to be shown, the user's edit goes into that.
   */
  check(): void {
    if (this.#isChanging) return;
    const { editor, rules } = this;
    const before = this.#known;
    const after = editor.getText();
    if (after === before) return this.#reportPlace(false);
    const from = this.#inUnits(before, this.#place);
    const made = editByUser(before, from, after, unitsIn(after, editor.getPlace().caret));
    const edit = { ...made, text: rules.admit?.(made.text) ?? made.text };
    this.#known = after;
    if (edit.text !== made.text) {
      const caret = edit.start + edit.text.length;
      const correction = { ...edit, end: made.start + made.text.length };
      this.#change([correction], applyEdit(after, correction), { anchor: caret, caret });
      if (this.#known === before) return;
    }
    // After a paste, Up and Down would keep to the column where it began.
    if (edit.text.length > 1) editor.setPlace(editor.getPlace());
    this.document.edited(before, from, { edit, place: this.#inUnits(this.#known, editor.getPlace()) }, this.#known);
    rules.onEdits?.([edit]);
    this.show();
    this.#report();
  }

  /** Call it as the widget gets the focus, before a click has moved the caret. */
  focused(): void {
    if (!this.#isChanging && this.editor.getText() === this.#known) this.#reportPlace(true);
  }

  /** Carries out a key for the user. */
  run(command: TextCommand): void {
    const before = this.#known;
    const from = this.#inUnits(before, this.editor.getPlace());
    const { edit, place } = command(before, from);
    const after = edit ? applyEdit(before, edit) : before;
    const edits = editsBetween(before, after);
    this.#change(edits, after, place);
    if (after === before) return this.#tellPlace(place, "held");
    const made = editByUser(before, from, after, place.caret);
    this.document.edited(before, from, { edit: made, place }, after);
    this.rules.onEdits?.(edits);
    this.#report();
  }

  /** Undoes or redoes for the user. */
  travel(action: "undo" | "redo"): void {
    if (!this.document.can(action)) return;
    this.document.travel(action);
    this.show();
    this.#report();
  }

  #report(): void {
    this.#told = this.#place = this.editor.getPlace();
    this.rules.onHistory?.();
    this.rules.report(this.#known);
  }

  #reportPlace(gainsFocus: boolean): void {
    const { editor } = this;
    const place = editor.getPlace();
    if (!gainsFocus && isSamePlace(place, this.#told)) return;
    this.#told = place;
    const wasCleared = this.#claim?.wasCleared();
    const focus = !gainsFocus && !editor.hasFocus() ? "none" : gainsFocus || wasCleared ? "gained" : "held";
    this.#tellPlace(this.#inUnits(this.#known, place), focus);
  }

  #tellPlace(place: TextPlace, focus: Parameters<TextDocument["moved"]>[2]): void {
    const outcome = this.document.moved(this.#known, place, focus);
    if (outcome === "update") this.show();
    else if (outcome && this.#given) this.rules.reportPlace?.();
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
    const place = { anchor: codePointsIn(result.slice(0, anchor)), caret: codePointsIn(result.slice(0, caret)) };
    this.#known = result;
    this.#isChanging = true;
    try {
      editor.replace(counted.reverse(), result);
      editor.setPlace(place);
    } finally {
      this.#isChanging = false;
    }
    // An entry holds at most 65,534 bytes. The cut is not an edit.
    if (result.length > 16_000) this.#known = editor.getText();
    this.#told = this.#place = place;
  }
}
