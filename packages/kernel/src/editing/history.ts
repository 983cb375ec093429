import { caretAt, type Revision, type TextEdit, type TextPlace } from "./edit.js";

const MOST_STEPS = 1000;
const ONE_CHARACTER = /^.\p{M}*$/u;

interface Step {
  readonly kind: "typing" | "backspace" | "delete" | "other";
  readonly start: number;
  readonly removed: string;
  readonly added: string;
  /** Before it. */
  readonly place: TextPlace;
}

/** A slice keeps all of the text that it was cut from in memory. */
const copyOf = (text: string): string => structuredClone(text);

function kindOf(start: number, removed: string, added: string, { anchor, caret }: TextPlace): Step["kind"] {
  if (anchor !== caret) return "other";
  if (!removed) return ONE_CHARACTER.test(added) ? "typing" : "other";
  if (added) return "other";
  return start < caret ? "backspace" : "delete";
}

/** The two as one step, if the second goes on with the first. As in GTK, a word goes with the spaces before it. */
function joined(last: Step, next: Step): Step | undefined {
  if (last.kind !== next.kind) return undefined;
  const staysInWord = (sofar: string, more: string): boolean => !/\s/.test(more) || sofar.trim() === "";
  if (next.kind === "typing" && next.start === last.start + last.added.length && staysInWord(last.added, next.added))
    return { ...last, added: last.added + next.added };
  if (next.kind === "backspace" && next.start + next.removed.length === last.start)
    return { ...last, start: next.start, removed: next.removed + last.removed };
  if (next.kind === "delete" && next.start === last.start && staysInWord(last.removed, next.removed))
    return { ...last, removed: last.removed + next.removed };
  return undefined;
}

/** The user's edits to one text, in the steps that undo takes back. */
export class TextHistory {
  #past: Step[] = [];
  #future: Step[] = [];

  get canUndo(): boolean {
    return this.#past.length > 0;
  }

  get canRedo(): boolean {
    return this.#future.length > 0;
  }

  /** Notes an edit to `before`, which was made with the caret and the selection at `place`. */
  record(before: string, place: TextPlace, { start, end, text }: TextEdit, standsAlone: boolean = false): void {
    const [removed, added] = [copyOf(before.slice(start, end)), copyOf(text)];
    const kind = standsAlone ? "other" : kindOf(start, removed, added, place);
    const step = { kind, start, removed, added, place };
    const last = this.canRedo ? undefined : this.#past.at(-1);
    const longer = last && joined(last, step);
    if (longer) this.#past.pop();
    if (this.#past.push(longer ?? step) > MOST_STEPS) this.#past.shift();
    this.#future = [];
  }

  undo(): Revision | undefined {
    const step = this.#past.pop();
    if (!step) return undefined;
    this.#future.push(step);
    return { edit: { start: step.start, end: step.start + step.added.length, text: step.removed }, place: step.place };
  }

  redo(): Revision | undefined {
    const step = this.#future.pop();
    if (!step) return undefined;
    this.#past.push(step);
    const { start, removed, added } = step;
    return { edit: { start, end: start + removed.length, text: added }, place: caretAt(start + added.length) };
  }

  /** The start of the text has gone. So do the steps that reach into it, and all that lie beyond them. */
  dropStart(length: number): void {
    const back = (offset: number): number => Math.max(0, offset - length);
    const kept = (steps: Step[]): Step[] =>
      steps.slice(steps.findLastIndex(({ start }) => start < length) + 1).map(({ start, place, ...rest }) => ({
        ...rest,
        start: back(start),
        place: { anchor: back(place.anchor), caret: back(place.caret) },
      }));
    [this.#past, this.#future] = [kept(this.#past), kept(this.#future)];
  }

  clear(): void {
    [this.#past, this.#future] = [[], []];
  }
}
