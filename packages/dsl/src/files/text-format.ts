import { RuibyError } from "@ruiby/kernel";
import { decode, encode, markedEncoding, type TextEncoding } from "./encodings.js";

/** A file's text, and what is needed to write it back as it was. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: TextEncoding;
  readonly hasMark: boolean;
  /** The line end that follows each line of `text` but the last, if `text` has `\n` in their place. */
  readonly lineEnds?: readonly string[];
}

const LINE_END = /\r\n|\r|\n/g;
const MARK = "\uFEFF";

/** How to read a file. `encoding` is for one with no byte-order mark, and is UTF-8 by default. */
export interface Reading {
  encoding?: TextEncoding | undefined;
  keepLineEnds?: boolean | undefined;
}

/** Bytes that are not text in the encoding are refused by `name`. */
export function decodeText(bytes: Buffer, name: string, reading: Reading = {}): DecodedText {
  const encoding = markedEncoding(bytes) ?? reading.encoding ?? "utf-8";
  const refusal = new RuibyError(
    `"${name}" is not text in UTF-8, or in UTF-16 with a byte-order mark. Convert it to UTF-8 first.`,
  );
  let whole: string;
  try {
    whole = decode(bytes, encoding);
  } catch {
    throw refusal;
  }
  if (whole.includes("\0")) throw refusal;
  const hasMark = whole.startsWith(MARK);
  const text = whole.slice(Number(hasMark));
  if (reading.keepLineEnds) return { text, encoding, hasMark };
  return { text: text.replace(LINE_END, "\n"), encoding, hasMark, lineEnds: text.match(LINE_END) ?? [] };
}

function commonest(lineEnds: readonly string[]): string {
  const count = (end: string): number => lineEnds.filter((other) => other === end).length;
  return ["\n", "\r\n", "\r"].reduce((best, end) => (count(end) > count(best) ? end : best));
}

/** In a file with mixed line ends, each line that is still there keeps its own, and new lines get the commonest. */
function restoreLineEnds(edited: string, original: string, lineEnds: readonly string[]): string {
  const lines = edited.split(LINE_END);
  const before = original.split("\n");
  const usual = commonest(lineEnds);
  const shortest = Math.min(lines.length, before.length);
  let head = 0;
  while (head < shortest && lines[head] === before[head]) head++;
  let tail = 0;
  while (head + tail < shortest && lines.at(-1 - tail) === before.at(-1 - tail)) tail++;

  const between = new Map<string, string[]>();
  for (let at = before.length - tail - 1; at >= head; at--) {
    if (!between.has(before[at]!)) between.set(before[at]!, []);
    between.get(before[at]!)!.push(lineEnds[at] ?? usual);
  }
  const shift = before.length - lines.length;
  const endOf = (at: number): string | undefined => {
    if (at < head) return lineEnds[at];
    if (at >= lines.length - tail) return lineEnds[at + shift];
    return between.get(lines[at]!)?.pop() ?? (shift === 0 ? lineEnds[at] : undefined);
  };
  let previous = "";
  const joined = lines.map((line, at) => {
    if (at === lines.length - 1) return line;
    const end = endOf(at) ?? usual;
    // A CR, an empty line and an LF would read back as one line end.
    previous = previous === "\r" && line === "" && end === "\n" ? "\r" : end;
    return line + previous;
  });
  return joined.join("");
}

/** An edited text in the encoding, byte-order mark and line ends of the original. */
export function encodeText(edited: string, original: DecodedText): Buffer {
  const { text, encoding, hasMark, lineEnds } = original;
  return encode((hasMark ? MARK : "") + (lineEnds ? restoreLineEnds(edited, text, lineEnds) : edited), encoding);
}
