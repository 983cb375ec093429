import { UsageError } from "../exit.js";
import { markPlace } from "./place.js";

/** A one-liner as JavaScript, with the way back to what was typed. */
export interface Expanded {
  readonly code: string;
  /** The pieces, one a line. */
  readonly typed: string;
  /** For each character of `code`, its offset in `typed`. */
  readonly origins: readonly number[];
}

// No argument of a process can hold a NUL, so it can stand for the joints between them.
const JOINT = "\0";
const KEYWORD_BEFORE_VALUE = /\b(?:return|typeof|case|in|of|void|await|yield|else|do)$/;
const VERBATIM = {
  string: /"(?:[^"\\\n]|\\[^])*"|'(?:[^'\\\n]|\\[^])*'/y,
  // oxlint-disable-next-line no-control-regex
  comment: /\/\/[^\n\0]*|\/\*[^]*?\*\//y,
  pattern: /\/(?:[^/\\[\n]|\\.|\[(?:[^\]\\\n]|\\.)*\])+\//y,
  templateText: /[`}](?:[^`\\$]|\\[^]|\$(?!\{))*(?:`|\$\{)/y,
};
const TILDED = /~(?:[^~\\]|\\[^])*~/y;
const IN_TILDES: Record<string, string | undefined> = { '"': '\\"', "\n": "\\n", "\r": "\\r", [JOINT]: " " };

/**
 * Joins the pieces of a one-liner, and turns each `~text~` into a string. A `~` in a real string, a template's text, a
 * comment or a regular expression stays. Pieces join as lines, or with a space where the shell has split a string.
 */
export function expandOneLiner(pieces: readonly string[]): Expanded {
  const source = pieces.join(JOINT);
  const typed = source.replaceAll(JOINT, "\n");
  const origins: number[] = [];
  /** For each open brace, whether it is a template's `${`. */
  const braces: boolean[] = [];
  let code = "";
  let at = 0;

  const emit = (text: string, consumed: number = 1): void => {
    code += text;
    for (let offset = 0; offset < text.length; offset++) origins.push(at + Math.min(offset, consumed - 1));
    at += consumed;
  };
  const match = (pattern: RegExp): string | undefined => {
    pattern.lastIndex = at;
    return pattern.exec(source)?.[0];
  };
  const emitTilded = (): void => {
    const tilded = match(TILDED);
    if (!tilded) throw new UsageError(`this ~ starts a string that no second ~ ends.\n${markPlace(typed, at)}`);
    const end = at + tilded.length - 1;
    emit('"');
    while (at < end) {
      const character = source[at]!;
      if (character === "\\") emit(source.slice(at, at + 2).replace(JOINT, " "), 2);
      else emit(IN_TILDES[character] ?? character);
    }
    emit('"');
  };
  const verbatimAt = (character: string): string | undefined => {
    if (character === '"' || character === "'") return match(VERBATIM.string);
    if (character === "`" || (character === "}" && braces.pop())) {
      const text = match(VERBATIM.templateText);
      if (text?.endsWith("{")) braces.push(true);
      return text;
    }
    if (character === "{") braces.push(false);
    if (character !== "/") return undefined;
    const before = code.trimEnd();
    const divides = /[\w$)\]"'`]$/.test(before) && !KEYWORD_BEFORE_VALUE.test(before);
    return match(VERBATIM.comment) ?? (divides ? undefined : match(VERBATIM.pattern));
  };

  while (at < source.length) {
    const verbatim = verbatimAt(source[at]!);
    if (verbatim) emit(verbatim.replaceAll(JOINT, " "), verbatim.length);
    else if (source[at] === "~") emitTilded();
    else emit(typed[at]!);
  }
  return { code, typed, origins };
}
