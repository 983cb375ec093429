import {
  marksAfter,
  runsIn,
  type RunStyle,
  type StyledRun,
  type TextEdit,
  type TextRange,
} from "@ruiby/kernel/editing";
import { codePointsIn, unitsIn } from "../../common/code-points.js";
import { Gtk, Pango } from "../../native/gi.js";
import type { TextBuffer, TextIter, TextTag, TextView } from "../../native/types.js";

// Each tag in the table slows every edit a little.
const MOST_IDLE_TAGS = 64;
// Of more new runs than this, only those within some lines of the view's top get their tags. The rest wait for the view.
const MOST_AT_ONCE = 1000;
const NEAR = { above: 100, below: 300 };

const nameOf = ({ fg, bg, bold, italic, underline }: RunStyle): string => [fg, bg, bold, italic, underline].join(" ");

const isSame = (a: StyledRun, b: StyledRun): boolean =>
  a.start === b.start && a.end === b.end && (a.style === b.style || nameOf(a.style) === nameOf(b.style));

/** The runs of each list that the other does not have. Both are in order. */
function differences(shown: readonly StyledRun[], wanted: readonly StyledRun[]): [StyledRun[], StyledRun[]] {
  const [gone, added]: [StyledRun[], StyledRun[]] = [[], []];
  for (let [old, fresh] = [0, 0]; old < shown.length || fresh < wanted.length;) {
    const [a, b] = [shown[old], wanted[fresh]];
    if (a && b && isSame(a, b)) [old, fresh] = [old + 1, fresh + 1];
    else if (a && (!b || a.start <= b.start)) gone.push(shown[old++]!);
    else added.push(wanted[fresh++]!);
  }
  return [gone, added];
}

/** A list without some of its runs, which are in the same order. */
function without(runs: readonly StyledRun[], some: readonly StyledRun[]): StyledRun[] {
  let next = 0;
  return runs.filter((run) => {
    const isLeftOut = run === some[next];
    if (isLeftOut) next++;
    return !isLeftOut;
  });
}

function tagFor({ fg, bg, bold, italic, underline }: RunStyle): TextTag {
  const tag = new Gtk.TextTag();
  if (fg) tag.foreground = fg;
  if (bg) tag.background = bg;
  if (bold !== undefined) tag.weight = bold ? Pango.Weight.BOLD : Pango.Weight.NORMAL;
  if (italic !== undefined) tag.style = italic ? Pango.Style.ITALIC : Pango.Style.NORMAL;
  if (underline !== undefined) tag.underline = underline ? Pango.Underline.SINGLE : Pango.Underline.NONE;
  return tag;
}

/** Shows styled runs in a buffer, with one tag for each style. It touches only the runs that have changed. */
export class StyleTags {
  readonly #tags = new Map<string, TextTag>();
  #shown: readonly StyledRun[] = [];
  /** Text that has been put in. It may have any tags: those around it, or those that it was copied with. */
  #unknown: readonly StyledRun[] = [];

  /** The line that was at the top when runs far from it were put off, if any were. */
  #taggedAround: number | undefined;
  private readonly buffer: TextBuffer;

  constructor(private readonly view: TextView) {
    this.buffer = view.getBuffer();
  }

  /** Call it after each change to the text. */
  edited(edits: readonly TextEdit[]): void {
    if (this.#tags.size === 0) return;
    let shift = 0;
    const added = edits.map(({ start, end, text }) => {
      const at = start + shift;
      shift += text.length - (end - start);
      return { start: at, end: at + text.length, style: {} };
    });
    this.#unknown = [...marksAfter(this.#unknown, edits), ...added.filter(({ start, end }) => start < end)];
    this.#shown = marksAfter(this.#shown, edits);
  }

  /** Whether the view has come near runs that were put off. */
  get isDue(): boolean {
    return this.#taggedAround !== undefined && Math.abs(this.#topLine - this.#taggedAround) > NEAR.above / 2;
  }

  show(runs: readonly StyledRun[], text: string): void {
    if (runs.length === 0 && this.#tags.size === 0) return;
    const { buffer } = this;
    const unknown = this.#unknown.toSorted((a, b) => a.start - b.start);
    const [gone, added] = differences(this.#shown, runs);
    const kept = without(runs, added);
    // A run that has got new text in it is put on afresh.
    const torn = new Set(unknown.flatMap((range) => runsIn(kept, range)));
    const missing = torn.size > 0 ? [...added, ...torn].sort((a, b) => a.start - b.start) : added;
    this.#taggedAround = missing.length > MOST_AT_ONCE ? this.#topLine : undefined;
    const fresh = this.#taggedAround === undefined ? missing : runsIn(missing, this.#near(this.#taggedAround, text));
    [this.#shown, this.#unknown] = [fresh === missing ? runs : without(runs, without(missing, fresh)), []];
    this.#each(unknown, text, (_, start, end) => this.#tags.forEach((tag) => buffer.removeTag(tag, start, end)));
    this.#each(
      [...gone, ...torn].sort((a, b) => a.start - b.start),
      text,
      (run, start, end) => buffer.removeTag(this.#tagOf(run), start, end),
    );
    this.#each(fresh, text, (run, start, end) => buffer.applyTag(this.#tagOf(run), start, end));
    if (this.#tags.size > MOST_IDLE_TAGS) this.#dropIdleTags();
  }

  get #topLine(): number {
    const y = Math.floor(this.view.getVadjustment()!.getValue());
    // In a text that has not been measured yet, GTK finds the last line at any height.
    return y <= 0 ? 0 : this.view.getLineAtY(y)[0].getLine();
  }

  #near(top: number, text: string): TextRange {
    const offsetOf = (line: number): number =>
      unitsIn(text, this.buffer.getIterAtLine(Math.max(0, line))[1].getOffset());
    return { start: offsetOf(top - NEAR.above), end: offsetOf(top + NEAR.below) };
  }

  #tagOf({ style }: StyledRun): TextTag {
    const name = nameOf(style);
    if (!this.#tags.has(name)) {
      this.#tags.set(name, tagFor(style));
      this.buffer.getTagTable().add(this.#tags.get(name)!);
    }
    return this.#tags.get(name)!;
  }

  #dropIdleTags(): void {
    const used = new Set(this.#shown.map(({ style }) => nameOf(style)));
    for (const [name, tag] of this.#tags)
      if (!used.has(name) && this.#tags.delete(name)) this.buffer.getTagTable().remove(tag);
  }

  /** Visits ranges that are in order, with their ends in the buffer. */
  #each<R extends TextRange>(
    ranges: readonly R[],
    text: string,
    visit: (range: R, start: TextIter, end: TextIter) => void,
  ): void {
    if (ranges.length === 0) return;
    // Two for all, because node-gtk is slow to make one and never frees all of it.
    const [from, to] = [this.buffer.getStartIter(), this.buffer.getStartIter()];
    let [unit, point] = [0, 0];
    for (const range of ranges) {
      point += codePointsIn(text.slice(unit, range.start));
      unit = range.start;
      from.setOffset(point);
      to.setOffset(point + codePointsIn(text.slice(unit, range.end)));
      visit(range, from, to);
    }
  }
}
