import { acrossBreak, paragraphEdge } from "./boundaries.js";
import { replacing, type Revision, type TextEdit, type TextPlace } from "./edit.js";
import { offsetAfter } from "./place.js";

/** How many columns a source editor indents by, and has between its tab stops. */
export const INDENT: number = 2;

const ONE_LEVEL = new RegExp(`^(?:\\t| {0,${INDENT}})`);

/** The start of the first line that the selection touches, and the end of the last. */
function selectedLines(text: string, { anchor, caret }: TextPlace): [start: number, end: number] {
  const [start, end] = [Math.min(anchor, caret), Math.max(anchor, caret)];
  const endsAtStart = start < end && paragraphEdge(text, end, -1) === end;
  return [paragraphEdge(text, start, -1), endsAtStart ? acrossBreak(text, end, -1) : paragraphEdge(text, end, 1)];
}

const lineUpTo = (text: string, { anchor, caret }: TextPlace): string =>
  text.slice(paragraphEdge(text, Math.min(anchor, caret), -1), Math.min(anchor, caret));

/** Gives each selected line another beginning, in one step. */
function restartLines(text: string, place: TextPlace, old: RegExp, fresh: string): Revision {
  const [start, end] = selectedLines(text, place);
  const edits: TextEdit[] = [];
  const lines = text.slice(start, end).replace(/[^\n\r\u2029]+/g, (line, at: number) => {
    const { length } = old.exec(line)![0];
    edits.push({ start: start + at, end: start + at + length, text: fresh });
    return fresh + line.slice(length);
  });
  const moved = (offset: number): number => offsetAfter(text, edits, offset, "previous");
  return { edit: { start, end, text: lines }, place: { anchor: moved(place.anchor), caret: moved(place.caret) } };
}

export function indent(text: string, place: TextPlace, tabs: boolean): Revision {
  const [start, end] = selectedLines(text, place);
  const selected = Math.abs(place.caret - place.anchor);
  if (selected > 0 && (selected >= end - start || paragraphEdge(text, start, 1) < end))
    return restartLines(text, place, /^/, tabs ? "\t" : " ".repeat(INDENT));
  if (tabs) return replacing(place, "\t");
  const sinceStop = Array.from(lineUpTo(text, place).split("\t").at(-1)!).length;
  return replacing(place, " ".repeat(INDENT - (sinceStop % INDENT)));
}

export const unindent = (text: string, place: TextPlace): Revision => restartLines(text, place, ONE_LEVEL, "");

/** A line break, and the indentation that the line has so far. */
export const breakLine = (text: string, place: TextPlace): Revision =>
  replacing(place, `\n${/^[ \t]*/.exec(lineUpTo(text, place))![0]}`);

/** Swaps the selected lines with the one above or below. */
export function moveLines(text: string, place: TextPlace, way: 1 | -1): Revision {
  const [start, end] = selectedLines(text, place);
  const near = acrossBreak(text, way < 0 ? start : end, way);
  const far = paragraphEdge(text, near, way);
  const lines = text.slice(start, end);
  const edit =
    way < 0
      ? { start: far, end, text: lines + text.slice(near, start) + text.slice(far, near) }
      : { start, end: far, text: text.slice(near, far) + text.slice(end, near) + lines };
  const moved = (offset: number): number => Math.min(text.length, offset + far - (way < 0 ? start : end));
  return { edit, place: { anchor: moved(place.anchor), caret: moved(place.caret) } };
}
