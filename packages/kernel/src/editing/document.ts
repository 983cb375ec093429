import { toText } from "../values/text.js";
import { editsAfterCut, editsBetween, movedBy } from "./difference.js";
import { applyEdit, caretAt, isSamePlace, replacing, sharedHead, splitsPair } from "./edit.js";
import type { Revision, TextEdit, TextPlace } from "./edit.js";
import { TextHistory } from "./history.js";
import { LineQueue } from "./line-queue.js";
import { MarkLayer } from "./mark-layer.js";
import { flatten, type RunStyle, type StyledRun } from "./marks.js";
import { editAfter, placeAfter, placeInLoaded } from "./place.js";
import { fitRange, type TextRange } from "./range.js";
import { editByUser } from "./typing.js";

/** What a peer has to do to show a document as it is now. */
export interface TextUpdate {
  /** In order, with offsets in the text that it shows. */
  readonly edits: readonly TextEdit[];
  /** What they make of that text. */
  readonly text: string;
  readonly place: TextPlace;
  /** Whether to scroll the selection into view. */
  readonly reveals: boolean;
}

/**
 * The text of an entry or a text view, with its selection, its marks and its history. Code works on it at once, whether
 * or not there is a peer. The peer takes what has changed with `update`, and tells it what the user does.
 */
export class TextDocument {
  /** The length of the lines that `maxLines` has taken from the app's text. The app's offsets still count them. */
  skipped: number = 0;
  /** The options in use that only a peer can show. */
  needs: readonly string[] = [];

  #maxLines = Infinity;
  #lines = new LineQueue("");
  #place = caretAt(0);
  #history = new TextHistory();
  #appended: MarkLayer | undefined;
  #marks: MarkLayer | undefined;
  #runs: readonly StyledRun[] | undefined;
  /** A write that nobody has looked at. To compare a long text after each of many would be slow. */
  #written: string | undefined;
  /** Offsets that count in whatever text is written along with them, until `anchor`. */
  #looseRange: TextRange | undefined;
  #looseMarks: readonly StyledRun[] | undefined;
  #lastSkipped = 0;
  #isEdited = false;
  #isPlacedByCode = false;
  /**
   * On a Linux desktop one text at a time shows a selection. One that code has made still counts when another text takes
   * over, and shows again with the focus. Until then the peer has only a caret.
   */
  #isHidden = false;

  /** Whether it knows better than the peer where the selection is. */
  #isAhead = false;
  #isNew = true;
  #reveals = false;
  #isRestyled = false;
  /** How much has gone from its start since the peer looked. */
  #dropped = 0;

  /** `view` is the properties of a text view. An entry has none. */
  constructor(private readonly view?: { readonly follow: boolean }) {}

  get maxLines(): number {
    return this.#maxLines;
  }

  set maxLines(lines: number) {
    this.#maxLines = lines;
    this.#written ??= this.#lines.text;
  }

  get text(): string {
    this.#catchUp();
    return this.#lines.text;
  }

  get selection(): TextRange {
    this.#catchUp();
    const { anchor, caret } = this.#place;
    return { start: Math.min(anchor, caret) + this.skipped, end: Math.max(anchor, caret) + this.skipped };
  }

  /** Its styles in order, with no overlap. It is the same array for as long as they stay the same. */
  get runs(): readonly StyledRun[] {
    this.#catchUp();
    return (this.#runs ??= flatten([...(this.#appended?.marks ?? []), ...(this.#marks?.marks ?? [])]));
  }

  /** Whether an `update` may have anything for the peer. */
  get hasNews(): boolean {
    return this.#isNew || this.#isAhead || this.#isRestyled || (this.#looseRange ?? this.#written) !== undefined;
  }

  can(action: "undo" | "redo"): boolean {
    const name = action === "undo" ? "canUndo" : "canRedo";
    if (this.#history[name]) this.#catchUp();
    return this.#history[name];
  }

  /** Takes a text from code. If it differs, that ends the history. */
  write(text: string): void {
    if (this.#written !== undefined || text !== this.#lines.text) this.#written = text;
  }

  select(range: TextRange, reveals: boolean = true): void {
    this.#looseRange = range;
    this.#reveals ||= reveals;
    [this.#isPlacedByCode, this.#isHidden] = [true, false];
  }

  mark(marks: readonly StyledRun[]): void {
    this.#looseMarks = marks;
    this.#marks = undefined;
    this.#isRestyled = true;
  }

  /** Ties the selection and the marks that were given to the text as it is now. Marks wait for a text that is not empty. */
  anchor(): void {
    this.#catchUp();
    this.#looseRange = undefined;
    if (this.#lines.text.length > 0) this.#looseMarks = undefined;
  }

  /** Replaces the selection, as a step of its own. */
  insert(text: string): void {
    this.anchor();
    const [before, revision] = [this.#lines.text, replacing(this.#place, text)];
    const { edit } = revision;
    if (before.slice(edit.start, edit.end) !== text) this.#history.record(before, this.#place, edit, true);
    this.#revise(revision);
  }

  append(more: string, style?: RunStyle): void {
    this.anchor();
    if (more === "") return;
    const start = this.#lines.text.length;
    const end = start + more.length;
    this.#lines.append(more);
    if (style) (this.#appended ??= new MarkLayer()).add({ start, end, style });
    if (isSamePlace(this.#place, caretAt(start))) this.#place = caretAt(end);
    if (this.#looseMarks) this.#marks = undefined;
    this.#runs = undefined;
    this.#isAhead = this.#isEdited = true;
    this.trim();
  }

  /** Takes a step back or forward in the history, if there is one. */
  travel(action: "undo" | "redo"): void {
    this.anchor();
    const revision = this.#history[action]();
    if (revision) this.#revise(revision);
  }

  /** For the peer, which shows this text with this place. */
  update(shown: string, place: TextPlace): TextUpdate {
    const isInStep = !this.#isAhead && (this.#written !== undefined || shown === this.#lines.text);
    if (isInStep && shown !== this.#lines.text) this.#lines = new LineQueue(shown);
    if (isInStep && !this.#isPlacedByCode) this.#place = place;
    const made = this.#catchUp();
    this.anchor();
    const edits = isInStep ? made : this.#editsSince(shown);
    const wanted = this.#isHidden ? caretAt(this.#place.caret) : this.#place;
    const update = { edits, text: this.#lines.text, place: wanted, reveals: this.#reveals };
    this.#isAhead = this.#isNew = this.#reveals = this.#isRestyled = false;
    this.#dropped = 0;
    return update;
  }

  /** The user has edited the text that the peer showed, starting at `from`. Code may have changed it meanwhile. */
  edited(shown: string, from: TextPlace, { edit, place }: Revision, after: string): void {
    this.anchor();
    const before = this.#lines.text;
    this.#isPlacedByCode = this.#isHidden = false;
    if (before === shown) {
      this.#history.record(before, from, edit);
      return this.#apply(edit, place, after);
    }
    const meanwhile = this.#editsSince(shown);
    const moved = editAfter(shown, meanwhile, edit);
    this.#history.record(before, placeAfter(shown, meanwhile, from), moved);
    this.#apply(moved, caretAt(moved.start + moved.text.length), applyEdit(before, moved));
  }

  /** The same, for a peer that tells only the result. */
  changed(after: string): void {
    const before = this.text;
    if (after === before) return;
    const edit = editByUser(before, caretAt(sharedHead(before, after)), after, 0);
    const place = caretAt(edit.start + edit.text.length);
    this.edited(before, { anchor: edit.start, caret: edit.end }, { edit, place }, after);
  }

  /**
   * The caret or the selection has moved in the text that the peer shows, or it has got the focus. The result says what
   * the peer has to do: report "select", or take an `update`.
   */
  moved(shown: string, place: TextPlace, focus: "gained" | "held" | "none"): "select" | "update" | undefined {
    if (this.#looseRange || this.#reveals) return undefined;
    const now = this.text === shown ? place : placeAfter(shown, this.#editsSince(shown), place);
    const { anchor, caret } = this.#place;
    if (isSamePlace(now, this.#place)) return undefined;
    const isLost = this.#isPlacedByCode && anchor !== caret && now.anchor === now.caret;
    this.#isHidden = isLost && focus === "none";
    if (isLost && focus !== "held") {
      this.#isAhead = true;
      // Not at once while it is hidden: the toolkit may be in the middle of handing the selection over.
      return this.#isHidden ? "select" : "update";
    }
    [this.#place, this.#isPlacedByCode] = [now, false];
    return "select";
  }

  /** Goes on from the document of the widget that this one's was built in place of, unless the builder has edited it. */
  succeed(old: TextDocument, keepsPlace: boolean): void {
    if (this.#isEdited) return;
    const [text, selection, marks] = [this.text, this.selection, this.#marks?.marks];
    [this.#lines, this.#place, this.#history, this.#appended] = [old.#lines, old.#place, old.#history, old.#appended];
    [this.#isAhead, this.#isNew, this.#dropped, this.#runs] = [old.#isAhead, false, old.#dropped, undefined];
    [this.#isPlacedByCode, this.#reveals, this.#looseRange] = [old.#isPlacedByCode, old.#reveals, old.#looseRange];
    [this.#isHidden, this.#isRestyled] = [old.#isHidden, true];
    this.write(text);
    if (marks?.length) this.mark(marks);
    if (!keepsPlace) this.select(selection);
  }

  /** Takes in what code has given, and returns the edits that it makes. */
  #catchUp(): readonly TextEdit[] {
    const edits = this.#written === undefined ? [] : this.#take(toText(this.#written));
    const fit = ({ start, end }: TextRange): TextRange =>
      fitRange(this.#lines.text, { start: start - this.skipped, end: end - this.skipped });
    if (this.#looseRange) {
      const { start, end } = fit(this.#looseRange);
      [this.#place, this.#isAhead] = [{ anchor: start, caret: end }, true];
    }
    if (this.#looseMarks && (!this.#marks || edits.length > 0)) {
      const marks = this.#looseMarks.map((mark) => {
        const { start, end } = fit(mark);
        return { start, end, style: mark.style };
      });
      [this.#marks, this.#runs] = [new MarkLayer(marks.filter(({ start, end }) => start < end)), undefined];
    }
    return edits;
  }

  #take(written: string): readonly TextEdit[] {
    const before = this.#lines.text;
    [this.#lines, this.#written] = [new LineQueue(written), undefined];
    const skipped = this.#lines.keepLast(this.maxLines);
    // A text that has only grown has the old one at its start, or after the lines that were skipped last time.
    const oldStart = skipped > 0 ? [this.#lastSkipped, 0].find((at) => written.startsWith(before, at)) : undefined;
    const cut = Math.max(0, skipped - (oldStart ?? skipped));
    this.skipped = this.#lastSkipped = skipped;
    this.#dropped += cut;
    const { text } = this.#lines;
    if (text === before && cut === 0) return [];
    const edits = before === "" ? [{ start: 0, end: 0, text }] : editsAfterCut(before, cut, text);
    this.#place =
      this.view && before === ""
        ? placeInLoaded(text, { follows: this.view.follow, isNew: this.#isNew })
        : placeAfter(before, edits, this.#place);
    this.#moveMarks(edits);
    this.#history.clear();
    this.#isAhead = true;
    return edits;
  }

  #revise({ edit, place }: Revision): void {
    const text = applyEdit(this.#lines.text, edit);
    this.#apply(edit, splitsPair(text, place.caret) ? caretAt(place.caret + 1) : place, text);
    this.#isAhead = this.#isEdited = this.#reveals = true;
    this.#isHidden = false;
    this.trim();
  }

  #apply(edit: TextEdit, place: TextPlace, text: string): void {
    const removed = this.#lines.text.slice(edit.start, edit.end);
    [this.#lines, this.#place] = [new LineQueue(text), place];
    // Lines that are indented or moved are replaced whole, and keep their marks all the same.
    const isRewrite = (this.#appended ?? this.#marks) && edit.text !== "" && removed.includes("\n");
    this.#moveMarks(isRewrite ? movedBy(edit.start, editsBetween(removed, edit.text)) : [edit]);
  }

  #moveMarks(edits: readonly TextEdit[]): void {
    this.#appended?.edit(edits);
    this.#marks?.edit(edits);
    this.#runs = undefined;
  }

  /** Drops the lines that there are too many, and says whether there were any. */
  trim(): boolean {
    const length = this.#lines.keepLast(this.maxLines);
    if (length === 0) return false;
    const { anchor, caret } = this.#place;
    this.#place = { anchor: Math.max(0, anchor - length), caret: Math.max(0, caret - length) };
    this.#appended?.dropStart(length);
    this.#marks?.dropStart(length);
    this.#history.dropStart(length);
    this.#dropped += length;
    this.#runs = undefined;
    return (this.#isAhead = true);
  }

  #editsSince(shown: string): readonly TextEdit[] {
    return editsAfterCut(shown, this.#dropped, this.#lines.text);
  }
}
