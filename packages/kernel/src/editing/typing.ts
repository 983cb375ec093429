import { sharedHead, sharedTail, splitsPair, type TextEdit, type TextPlace } from "./edit.js";

const BREAKS = /[\n\v\f\r\u0085\u2028\u2029]+/;

/** Pasted text for a one-line value. Line breaks at its ends go, and a space stands for those between its lines. */
export const withoutLineBreaks = (text: string): string => text.split(BREAKS).filter(Boolean).join(" ");

/**
 * The one edit that the user has made, for a toolkit that tells only the result. The selection before it and the
 * caret after it settle which "a" of "aaa" is the new one.
 */
export function editByUser(before: string, place: TextPlace, after: string, caret: number): TextEdit {
  const [from, to] = [Math.min(place.anchor, place.caret), Math.max(place.anchor, place.caret)];
  let tail = Math.min(sharedTail(before, after), after.length - caret, before.length - to);
  let start = Math.min(sharedHead(before, after), from, Math.min(before.length, after.length) - tail);
  if (splitsPair(before, start) || splitsPair(after, start)) start--;
  if (splitsPair(before, before.length - tail) || splitsPair(after, after.length - tail)) tail--;
  return { start, end: before.length - tail, text: after.slice(start, after.length - tail) };
}
