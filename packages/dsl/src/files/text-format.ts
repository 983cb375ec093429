import { RuibyError } from "@ruiby/kernel";

/** A file's text with `\n` for each line end, and what is needed to write it back as it was. */
export interface DecodedText {
  readonly text: string;
  readonly encoding: "utf-8" | "utf-16le" | "utf-16be";
  readonly hasMark: boolean;
  /** The line end that follows each line of `text` but the last. */
  readonly lineEnds: readonly string[];
}

const LINE_END = /\r\n|\r|\n/g;
const MARK = "\uFEFF";

/** Reads UTF-8, or UTF-16 with a byte-order mark. Anything else would be a guess, and is refused by `name`. */
export function decodeText(bytes: Uint8Array, name: string): DecodedText {
  const start = Buffer.from(bytes.subarray(0, 2)).toString("hex");
  const encoding = start === "fffe" ? "utf-16le" : start === "feff" ? "utf-16be" : "utf-8";
  const refusal = new RuibyError(
    `"${name}" is not text in UTF-8, or in UTF-16 with a byte-order mark. Convert it to UTF-8 first.`,
  );
  let whole: string;
  try {
    whole = new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  } catch {
    throw refusal;
  }
  if (whole.includes("\0")) throw refusal;
  const hasMark = whole.startsWith(MARK);
  return {
    text: whole.slice(Number(hasMark)).replace(LINE_END, "\n"),
    encoding,
    hasMark,
    lineEnds: whole.match(LINE_END) ?? [],
  };
}

function commonest(lineEnds: readonly string[]): string {
  const count = (end: string): number => lineEnds.filter((other) => other === end).length;
  return ["\n", "\r\n", "\r"].reduce((best, end) => (count(end) > count(best) ? end : best));
}

/** In a file with mixed line ends, each line that is still there keeps its own, and new lines get the commonest. */
function restoreLineEnds(edited: string, original: DecodedText): string {
  const lines = edited.split(LINE_END);
  const before = original.text.split("\n");
  const usual = commonest(original.lineEnds);
  const shortest = Math.min(lines.length, before.length);
  let head = 0;
  while (head < shortest && lines[head] === before[head]) head++;
  let tail = 0;
  while (head + tail < shortest && lines.at(-1 - tail) === before.at(-1 - tail)) tail++;

  const between = new Map<string, string[]>();
  for (let at = before.length - tail - 1; at >= head; at--) {
    if (!between.has(before[at]!)) between.set(before[at]!, []);
    between.get(before[at]!)!.push(original.lineEnds[at] ?? usual);
  }
  const shift = before.length - lines.length;
  const endOf = (at: number): string | undefined => {
    if (at < head) return original.lineEnds[at];
    if (at >= lines.length - tail) return original.lineEnds[at + shift];
    return between.get(lines[at]!)?.pop() ?? (shift === 0 ? original.lineEnds[at] : undefined);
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
  const whole = (original.hasMark ? MARK : "") + restoreLineEnds(edited, original);
  if (original.encoding === "utf-8") return Buffer.from(whole);
  const bytes = Buffer.from(whole, "utf16le");
  return original.encoding === "utf-16be" ? bytes.swap16() : bytes;
}
