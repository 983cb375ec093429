/** `text` takes the place of what lies from `start` up to `end`. */
export interface TextEdit {
  readonly start: number;
  readonly end: number;
  readonly text: string;
}

/** The caret, and the other end of the selection. They are equal when nothing is selected. */
export interface TextPlace {
  readonly anchor: number;
  readonly caret: number;
}

/** An edit, and where it leaves the caret and the selection. */
export interface Revision {
  readonly edit: TextEdit;
  readonly place: TextPlace;
}

/** What an edit makes of a text. */
export const applyEdit = (before: string, { start, end, text }: TextEdit): string =>
  before.slice(0, start) + text + before.slice(end);

/** A place with nothing selected. */
export const caretAt = (offset: number): TextPlace => ({ anchor: offset, caret: offset });

/** Whether two places have the same caret and the same selection. */
export const isSamePlace = (a: TextPlace, b: TextPlace): boolean => a.anchor === b.anchor && a.caret === b.caret;

/** Puts `text` in place of the selection. */
export function replacing({ anchor, caret }: TextPlace, text: string): Revision {
  const start = Math.min(anchor, caret);
  return { edit: { start, end: Math.max(anchor, caret), text }, place: caretAt(start + text.length) };
}

/** Whether an offset is inside a surrogate pair or a Windows line end, where no text may be cut. */
export const splitsPair = (text: string, offset: number): boolean =>
  offset > 0 && /^(?:[\uD800-\uDBFF][\uDC00-\uDFFF]|\r\n)$/.test(text.slice(offset - 1, offset + 1));

/** The largest count up to `most` for which all is alike. Comparing slices is far quicker than comparing units. */
function reach(most: number, isAlike: (from: number, to: number) => boolean): number {
  let count = 0;
  for (let stride = 1; stride >= 1 && count < most;) {
    const next = Math.min(most, count + stride);
    if (isAlike(count, next)) [count, stride] = [next, Math.min(2 * stride, 65_536)];
    else stride = (next - count) >> 1;
  }
  return count;
}

/** How many units two texts share at their starts. */
export const sharedHead = (a: string, b: string): number =>
  reach(Math.min(a.length, b.length), (from, to) => a.slice(from, to) === b.slice(from, to));

/** How many units two texts share at their ends. */
export const sharedTail = (a: string, b: string): number =>
  reach(
    Math.min(a.length, b.length),
    (from, to) => a.slice(a.length - to, a.length - from) === b.slice(b.length - to, b.length - from),
  );
