import { sharedHead, sharedTail, splitsPair, type TextEdit } from "./edit.js";

/** A stretch that the old text has at `from` and the new one at `to`. */
interface Match {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

const SAMPLE_LENGTHS = [256, 48, 12, 4];
const SAMPLE_PLACES = [0.5, 0.25, 0.75, 0, 1];
// With these, a write costs a fixed number of passes over the text, however much of it differs.
const MOST_MATCHES = 200;
const MOST_DEPTH = 12;
const MOST_COMPARISONS = 10_000;
const LONGEST_SLIDE = 1000;

/** A long stretch that two texts share, found by looking for samples of one in the other. */
function landmark(a: string, b: string): Match | undefined {
  for (const size of SAMPLE_LENGTHS) {
    // A short sample turns up by chance in a long text.
    if (size > Math.min(a.length, b.length) || size ** 4 < Math.min(a.length, b.length)) continue;
    const isOld = a.length <= b.length;
    const [short, long] = isOld ? [a, b] : [b, a];
    let best: Match | undefined;
    for (const share of SAMPLE_PLACES) {
      const at = Math.floor((short.length - size) * share);
      const sample = short.slice(at, at + size);
      // In a text that repeats itself, the nearest occurrence on either side is the likeliest.
      for (const found of [long.indexOf(sample, at), long.lastIndexOf(sample, at)].filter((each) => each >= 0)) {
        const back = sharedTail(short.slice(0, at), long.slice(0, found));
        const length = back + sharedHead(short.slice(at), long.slice(found));
        const [from, to] = isOld ? [at - back, found - back] : [found - back, at - back];
        if (length > (best?.length ?? 0)) best = { from, to, length };
      }
    }
    if (best) return best;
  }
  return undefined;
}

/** The most units that two short texts share in order, in either case. None, if they have little to do with each other. */
function sharedUnits(a: string, b: string): Match[] {
  const [left, right] = [a, b].map((text) => text.split("").map((unit) => unit.toLowerCase())) as [string[], string[]];
  const counts = Array.from({ length: a.length + 1 }, () => new Uint16Array(b.length + 1));
  for (let from = a.length - 1; from >= 0; from--) {
    const [row, below] = [counts[from]!, counts[from + 1]!];
    for (let to = b.length - 1; to >= 0; to--)
      row[to] = left[from] === right[to] ? below[to + 1]! + 1 : Math.max(below[to]!, row[to + 1]!);
  }
  if (2 * counts[0]![0]! <= Math.min(a.length, b.length)) return [];
  const matches: Match[] = [];
  for (let from = 0, to = 0; from < a.length && to < b.length;) {
    if (left[from] === right[to]) {
      // A letter in another case is replaced, but by itself, so that a caret beside it stays there.
      if (a[from] === b[to]) matches.push({ from, to, length: 1 });
      else matches.push({ from, to, length: 0 }, { from: from + 1, to: to + 1, length: 0 });
      [from, to] = [from + 1, to + 1];
    } else if (counts[from + 1]![to]! >= counts[from]![to + 1]!) from++;
    else to++;
  }
  return matches;
}

/** "line 2" before "line 1" can be seen as "2\nline " inside it. This gives back as much as makes it whole lines or words. */
function headToKeep(a: string, b: string): number {
  const head = sharedHead(a, b);
  const shorter = Math.min(a.length, b.length);
  if (head === shorter) return head;
  const least = Math.max(shorter - sharedTail(a, b), head - LONGEST_SLIDE);
  if (least >= head) return head;
  const loose = (least === 0 ? "\n" : a[least - 1]) + a.slice(least, head);
  const boundary = ["\n", " "].map((gap) => loose.lastIndexOf(gap)).find((at) => at >= 0);
  return boundary === undefined ? head : least + boundary;
}

function matchesBetween(before: string, after: string): Match[] {
  const matches: Match[] = [];
  let left = MOST_MATCHES;

  function search(a: string, b: string, from: number, to: number, depth: number): void {
    const head = headToKeep(a, b);
    const tail = sharedTail(a.slice(head), b.slice(head));
    const [old, fresh] = [a.slice(head, a.length - tail), b.slice(head, b.length - tail)];
    if (head > 0) matches.push({ from, to, length: head });
    if (old && fresh) searchInside(old, fresh, from + head, to + head, depth);
    if (tail > 0) matches.push({ from: from + a.length - tail, to: to + b.length - tail, length: tail });
  }

  function searchInside(a: string, b: string, from: number, to: number, depth: number): void {
    const add = (match: Match): unknown => matches.push({ ...match, from: from + match.from, to: to + match.to });
    if (a.length * b.length <= MOST_COMPARISONS) return sharedUnits(a, b).forEach(add);
    const found = depth < MOST_DEPTH && left-- > 0 && landmark(a, b);
    if (!found) return;
    const [oldEnd, freshEnd] = [found.from + found.length, found.to + found.length];
    search(a.slice(0, found.from), b.slice(0, found.to), from, to, depth + 1);
    add(found);
    search(a.slice(oldEnd), b.slice(freshEnd), from + oldEnd, to + freshEnd, depth + 1);
  }

  search(before, after, 0, 0, 0);
  return matches;
}

/**
 * Small edits that turn one text into another, in order. Their offsets are all in `before`, so apply the last first.
 * None cuts a surrogate pair or a Windows line end.
 */
export function editsBetween(before: string, after: string): TextEdit[] {
  const edits: TextEdit[] = [];
  let [start, written] = [0, 0];
  const isCut = (from: number, to: number): boolean => splitsPair(before, from) || splitsPair(after, to);
  const end = { from: before.length, to: after.length, length: 0 };
  for (const { from, to, length } of [...matchesBetween(before, after), end]) {
    const [first, last] = [Number(isCut(from, to)), length - Number(isCut(from + length, to + length))];
    if (first > last || isCut(from + first, to + first) || isCut(from + last, to + last)) continue;
    const text = after.slice(written, to + first);
    if (text !== before.slice(start, from + first)) edits.push({ start, end: from + first, text });
    [start, written] = [from + last, to + last];
  }
  return edits;
}

/** Edits to a piece of a text, as edits to the whole, in which that piece starts at `distance`. */
export const movedBy = (distance: number, edits: readonly TextEdit[]): TextEdit[] =>
  edits.map(({ start, end, text }) => ({ start: start + distance, end: end + distance, text }));

/** `editsBetween` for a text that is known to have lost its start. A comparison cannot tell that of lines that are alike. */
export function editsAfterCut(before: string, length: number, after: string): TextEdit[] {
  const cut = splitsPair(before, length) ? 0 : Math.min(length, before.length);
  const edits = movedBy(cut, editsBetween(before.slice(cut), after));
  return cut === 0 ? edits : [{ start: 0, end: cut, text: "" }, ...edits];
}
