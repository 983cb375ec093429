import {
  applyEdit,
  caretAt,
  isSamePlace,
  marksAfter,
  type StyledRun,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";
import type { ActionsOf } from "../../protocol/actions.js";
import type { TextOffer } from "../../protocol/props.js";

/** Even as escapes in JSON, this many characters fit into the largest message that the app takes. */
const LONGEST_EDIT = 2 ** 20;

/** A text in the page. The user edits it without waiting, and the app's offers hold only while it has not changed. */
export class PageText {
  text: string = "";
  place: TextPlace = caretAt(0);
  runs: readonly StyledRun[] = [];
  #turn = 0;
  /** The last offer that was taken in this turn. */
  #over = 0;

  constructor(private readonly tell: (change: ActionsOf<"entry">["revise"]) => void) {}

  get start(): number {
    return Math.min(this.place.anchor, this.place.caret);
  }

  get end(): number {
    return Math.max(this.place.anchor, this.place.caret);
  }

  /** Gives the runs that have come or gone, or nothing if the offer no longer holds. */
  take({ turn, number, edits, place, runs: splice }: TextOffer): readonly StyledRun[] | undefined {
    if (turn !== this.#turn || number !== this.#over + 1) return undefined;
    const [at, count, added] = splice ?? [0, 0, []];
    const runs = edits.length > 0 ? marksAfter(this.runs, edits) : this.runs;
    const kept = edits.map(({ start, text }, index) => this.text.slice(edits[index - 1]?.end ?? 0, start) + text);
    this.text = kept.join("") + this.text.slice(edits.at(-1)?.end ?? 0);
    this.runs = splice ? [...runs.slice(0, at), ...added, ...runs.slice(at + count)] : runs;
    [this.place, this.#over] = [place, number];
    return [...runs.slice(at, at + count), ...added];
  }

  /** With `always`, the app learns of it even if nothing has moved, and so offers again what was passed over. */
  move(place: TextPlace, always: boolean = false): void {
    if (always || !isSamePlace(place, this.place)) this.#revise(undefined, place);
  }

  edit(edit: TextEdit, place: TextPlace): void {
    let { start, end, text } = edit;
    while (text.length > LONGEST_EDIT) {
      const part = text.slice(0, LONGEST_EDIT).replace(/[\ud800-\udbff\r]$/, "");
      this.#revise({ start, end, text: part }, caretAt(start + part.length));
      text = text.slice(part.length);
      start = end = start + part.length;
    }
    this.#revise({ start, end, text }, place);
  }

  #revise(edit: TextEdit | undefined, place: TextPlace): void {
    this.tell({ over: this.#over, edit, place });
    [this.#turn, this.#over, this.place] = [this.#turn + 1, 0, place];
    if (edit) [this.text, this.runs] = [applyEdit(this.text, edit), marksAfter(this.runs, [edit])];
  }
}
