import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { splitsPair } from "./edit.js";

/** A stretch of a text, as `text.slice(start, end)` gives it. */
export interface TextRange {
  readonly start: number;
  readonly end: number;
}

/** Refuses anything but an object whose members are all `known`. */
export function checkMembers(value: unknown, known: readonly string[], example: string): Record<string, unknown> {
  if (typeof value !== "object" || value === null || Array.isArray(value))
    throw new RuibyError(`${quote(value)} is not an object such as ${example}.`);
  const stranger = Object.keys(value).find((name) => !known.includes(name));
  if (stranger !== undefined) throw new RuibyError(`unknown member ${quote(stranger)}. ${suggest(stranger, known)}`);
  return value as Record<string, unknown>;
}

function toOffset(value: unknown, name: string): number {
  if (value === Infinity || (Number.isInteger(value) && (value as number) >= 0)) return value as number;
  throw new RuibyError(`"${name}" is ${quote(value)}. An offset is a whole number, 0 or more.`);
}

/** Checks the offsets that an app gave. They may lie past the end of the text. */
export function parseRange(value: unknown, known: readonly string[] = ["start", "end"]): TextRange {
  const members = checkMembers(value, known, "{ start: 0, end: 5 }");
  const [start, end] = [toOffset(members.start, "start"), toOffset(members.end, "end")];
  if (start > end) throw new RuibyError(`"start" (${start}) is after "end" (${end}).`);
  return { start, end };
}

/** A range inside a text, and widened so that it cuts no surrogate pair and no Windows line end. */
export function fitRange(text: string, range: TextRange): TextRange {
  const from = Math.max(0, Math.min(range.start, text.length));
  const to = Math.max(0, Math.min(range.end, text.length));
  const start = from - Number(splitsPair(text, from));
  return { start, end: from === to ? start : to + Number(splitsPair(text, to)) };
}
