import { isUtf8 } from "node:buffer";

/** The encodings that a `TextFile` reads and writes. */
export type TextEncoding = "utf-8" | "utf-16le" | "utf-16be" | "windows-1252";

// Windows-1252 is Latin-1 except for these, from byte 0x80 on. The TextDecoder of some Node releases misses that.
const WINDOWS_LETTERS = "€\x81‚ƒ„…†‡ˆ‰Š‹Œ\x8dŽ\x8f\x90‘’“”•–—˜™š›œ\x9džŸ";
const FIRST_WINDOWS_BYTE = 0x80;

const count = (text: string, pattern: RegExp): number => text.length - text.replace(pattern, "").length;

/** The encoding that a byte-order mark states. */
export function markedEncoding(bytes: Buffer): TextEncoding | undefined {
  const start = bytes.toString("hex", 0, 3);
  if (start.startsWith("fffe")) return "utf-16le";
  if (start.startsWith("feff")) return "utf-16be";
  return start === "efbbbf" ? "utf-8" : undefined;
}

/** The likeliest encoding of a text with no mark. */
export function guessEncoding(bytes: Buffer): TextEncoding {
  // In UTF-16, one byte of each digit, space and line end is zero.
  const zeros = [0, 0];
  bytes.subarray(0, 4096).forEach((byte, at) => byte === 0 && zeros[at % 2]!++);
  const [even = 0, odd = 0] = zeros;
  if (Math.abs(even - odd) > Math.min(bytes.length, 4096) / 16) return odd > even ? "utf-16le" : "utf-16be";
  if (isUtf8(bytes)) return "utf-8";
  // Text that is mostly good UTF-8 is damaged UTF-8, which Windows-1252 would garble.
  const text = bytes.toString();
  return count(text, /\uFFFD/g) > count(text, /[^\0-\x7f\uFFFD]/g) ? "windows-1252" : "utf-8";
}

/** Throws for bytes that are not in this encoding. A byte-order mark stays in the text. */
export function decode(bytes: Buffer, encoding: TextEncoding): string {
  if (encoding !== "windows-1252") return new TextDecoder(encoding, { fatal: true, ignoreBOM: true }).decode(bytes);
  return bytes
    .toString("latin1")
    .replace(/[\x80-\x9f]/g, (byte) => WINDOWS_LETTERS[byte.charCodeAt(0) - FIRST_WINDOWS_BYTE]!);
}

/** Throws for a character that this encoding lacks. */
export function encode(text: string, encoding: TextEncoding): Buffer {
  if (encoding === "utf-8") return Buffer.from(text);
  if (encoding === "utf-16le") return Buffer.from(text, "utf16le");
  if (encoding === "utf-16be") return Buffer.from(text, "utf16le").swap16();
  const asLatin1 = text.replace(/[^\0-\x7f\xa0-\xff]/gu, (character, at: number) => {
    const index = WINDOWS_LETTERS.indexOf(character);
    if (index >= 0) return String.fromCharCode(FIRST_WINDOWS_BYTE + index);
    const line = text.slice(0, at).split(/\r\n|\r|\n/).length;
    throw new Error(`its encoding, Windows-1252, has no "${character}", which is in line ${line}.`);
  });
  return Buffer.from(asLatin1, "latin1");
}
