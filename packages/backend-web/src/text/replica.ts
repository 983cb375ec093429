import { isDeepStrictEqual } from "node:util";
import {
  applyEdit,
  caretAt,
  editsBetween,
  isSamePlace,
  marksAfter,
  type StyledRun,
  type TextEdit,
  type TextPlace,
} from "@ruiby/kernel/editing";
import type { Mirror } from "../mirror/mirror.js";
import { Seen } from "../mirror/seen.js";
import type { ActionsOf } from "../protocol/actions.js";
import type { TextOffer } from "../protocol/props.js";
import { Malformed } from "../protocol/reader.js";

/** A text as it is, or was, in one place. */
export interface Version {
  readonly text: string;
  readonly place: TextPlace;
  readonly runs: readonly StyledRun[];
}

const EMPTY: Version = { text: "", place: caretAt(0), runs: [] };

const isSameRun = (a: StyledRun, b: StyledRun): boolean =>
  a.start === b.start && a.end === b.end && (a.style === b.style || isDeepStrictEqual(a.style, b.style));

function spliceBetween(before: readonly StyledRun[], after: readonly StyledRun[]): TextOffer["runs"] {
  const most = Math.min(before.length, after.length);
  let [head, tail] = [0, 0];
  while (head < most && isSameRun(before[head]!, after[head]!)) head++;
  while (head + tail < most && isSameRun(before.at(-1 - tail)!, after.at(-1 - tail)!)) tail++;
  const [removed, added] = [before.length - head - tail, after.slice(head, after.length - tail)];
  return removed + added.length > 0 ? [head, removed, added] : undefined;
}

/**
 * The app's knowledge of the text in the page. The user types there without waiting, so what the app sends is only an
 * offer, which a page that has moved on ignores. Each of the page's changes says which offer it was made over.
 */
export class Replica {
  #turn = 0;
  /** What the page's last change left. */
  #own = EMPTY;
  #last: Version & { readonly number: number } = { ...EMPTY, number: 0 };
  readonly #offers: Seen<Version & { readonly number: number }>;

  constructor(mirror: Mirror) {
    this.#offers = new Seen(mirror);
  }

  /** What takes the page to this version. `known` are the edits from an earlier text, which may spare a comparison. */
  offer(now: Version, reveals: boolean, known?: { from: string; edits: readonly TextEdit[] }): TextOffer | undefined {
    const last = this.#last;
    const edits =
      last.text === now.text ? [] : known?.from === last.text ? known.edits : editsBetween(last.text, now.text);
    const runs = spliceBetween(edits.length > 0 ? marksAfter(last.runs, edits) : last.runs, now.runs);
    if (edits.length === 0 && !runs && !reveals && isSamePlace(last.place, now.place)) return undefined;
    const { number } = (this.#last = this.#offers.send({ ...now, number: last.number + 1 }));
    return { turn: this.#turn, number, edits, place: now.place, runs, reveals: reveals || undefined };
  }

  /** Takes a change by the page, and gives what the user was looking at. */
  revise({ over, edit, place }: ActionsOf<"entry">["revise"]): Version {
    const base = over === 0 ? this.#own : this.#offers.find(({ number }) => number === over);
    if (!base) throw new Malformed("an edit of a text that was not sent");
    const text = edit ? applyEdit(base.text, edit) : base.text;
    const fits = !edit || (edit.start <= edit.end && edit.end <= base.text.length);
    if (!fits || Math.max(place.anchor, place.caret) > text.length) throw new Malformed("an edit outside its text");
    this.#restart(this.#turn + 1, { text, place, runs: edit ? marksAfter(base.runs, [edit]) : base.runs });
    return base;
  }

  startAfresh(): void {
    this.#restart(0, EMPTY);
  }

  #restart(turn: number, own: Version): void {
    [this.#turn, this.#own, this.#last] = [turn, own, { ...own, number: 0 }];
    this.#offers.forget();
  }
}
