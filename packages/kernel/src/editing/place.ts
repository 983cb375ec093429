import { caretAt, splitsPair, type TextEdit, type TextPlace } from "./edit.js";

// No more than this shows whole in a small text area.
const NOTE = { length: 120, lines: 3 };

/** The offset in `text` with the line and column that the end of `passed` has, or the nearest that there is. */
function sameSpot(passed: string, text: string): number {
  let [line, column] = [0, 0];
  for (let next = passed.indexOf("\n"); next >= 0; next = passed.indexOf("\n", column)) {
    const found = text.indexOf("\n", line);
    if (found < 0) return text.length;
    [line, column] = [found + 1, next + 1];
  }
  const end = text.indexOf("\n", line);
  const spot = Math.min(line + passed.length - column, end < 0 ? text.length : end);
  return splitsPair(text, spot) ? spot - 1 : spot;
}

/**
 * Where an offset in `before` is once the edits are made. `keepsTo` says which neighbour it stays with when text is
 * put in right there. Inside text that is replaced, it keeps its line and column.
 */
export function offsetAfter(
  before: string,
  edits: readonly TextEdit[],
  offset: number,
  keepsTo: "previous" | "next" = "next",
): number {
  let shift = 0;
  for (const { start, end, text } of edits) {
    if (offset < start || (offset === start && keepsTo === "previous")) break;
    if (offset < end) return start + shift + sameSpot(before.slice(start, offset), text);
    shift += text.length - (end - start);
  }
  return offset + shift;
}

/** An edit to `before`, moved to where its text is once other edits have been made. */
export function editAfter(before: string, edits: readonly TextEdit[], edit: TextEdit): TextEdit {
  const start = offsetAfter(before, edits, edit.start, edit.start < edit.end ? "next" : "previous");
  return { start, end: Math.max(start, offsetAfter(before, edits, edit.end, "previous")), text: edit.text };
}

/** Where the caret and the selection are once code has made these edits. A caret at the end stays at the end. */
export function placeAfter(before: string, edits: readonly TextEdit[], { anchor, caret }: TextPlace): TextPlace {
  // A caret stays with what was typed before it, unless that is on another line.
  const leads = caret === 0 || caret === before.length || before[caret - 1] === "\n";
  if (anchor === caret) return caretAt(offsetAfter(before, edits, caret, leads ? "next" : "previous"));
  const start = offsetAfter(before, edits, Math.min(anchor, caret), "next");
  const end = Math.max(start, offsetAfter(before, edits, Math.max(anchor, caret), "previous"));
  return anchor < caret ? { anchor: start, caret: end } : { anchor: end, caret: start };
}

/**
 * Where the caret starts in a text that code puts into an empty text view: where the view is. One short line has it
 * at its end, ready to be continued, and so has a short note that the view is made with.
 */
export function placeInLoaded(text: string, view: { readonly follows: boolean; readonly isNew: boolean }): TextPlace {
  const isShort = text.length <= NOTE.length && text.split("\n").length <= (view.isNew ? NOTE.lines : 1);
  return caretAt(view.follows || isShort ? text.length : 0);
}
