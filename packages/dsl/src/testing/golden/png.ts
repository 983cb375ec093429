import { inflateSync } from "node:zlib";
import { MAX_SIDE, RuibyError, messageOf, type Picture } from "@ruiby/kernel";

/** RGBA bytes with their size. */
export type Bitmap = Pick<Picture, "width" | "height" | "pixels">;

/** What decided a picture's pixels, such as `renderer`, `theme` and `fonts`. */
export type Versions = Readonly<Record<string, string>>;

const SIGNATURE = Buffer.from("\x89PNG\r\n\x1a\n", "latin1");
const HEADER_END = 33;
const KEYWORD_PREFIX = "ruiby:";
const LARGEST_SIDE = 4 * MAX_SIDE;

function crc32(bytes: Uint8Array): number {
  let crc = ~0;
  for (const byte of bytes) {
    crc ^= byte;
    for (let bit = 0; bit < 8; bit++) crc = (crc >>> 1) ^ (crc & 1 ? 0xedb88320 : 0);
  }
  return ~crc >>> 0;
}

function versionChunk(name: string, version: string): Buffer {
  // After the keyword: not compressed, no language and no translated keyword.
  const body = Buffer.from(`iTXt${KEYWORD_PREFIX}${name}\0\0\0\0\0${version}`);
  const chunk = Buffer.alloc(body.length + 8);
  chunk.writeUInt32BE(body.length - 4);
  body.copy(chunk, 4);
  chunk.writeUInt32BE(crc32(body), body.length + 4);
  return chunk;
}

/** An optimiser may turn one kind of text chunk into another. */
function textOf(type: string, data: Buffer): string | undefined {
  if (type === "tEXt") return data.toString("latin1");
  if (type === "zTXt") return inflateSync(data.subarray(1)).toString("latin1");
  if (type !== "iTXt") return undefined;
  const text = data.subarray(data.indexOf(0, data.indexOf(0, 2) + 1) + 1);
  return (data[0] ? inflateSync(text) : text).toString();
}

function readVersions(bytes: Buffer): Versions {
  const versions: [string, string][] = [];
  for (let at = SIGNATURE.length; at + 12 <= bytes.length; at += bytes.readUInt32BE(at) + 12) {
    const data = bytes.subarray(at + 8, at + 8 + bytes.readUInt32BE(at));
    if (data.toString("latin1", 0, KEYWORD_PREFIX.length) !== KEYWORD_PREFIX) continue;
    const keywordEnd = data.indexOf(0);
    const text = textOf(bytes.toString("latin1", at + 4, at + 8), data.subarray(keywordEnd + 1));
    if (text !== undefined) versions.push([data.toString("utf8", KEYWORD_PREFIX.length, keywordEnd), text]);
  }
  return Object.fromEntries(versions);
}

/** A PNG file that holds exactly these pixels, and a text chunk for each version. */
export async function encodePng({ width, height, pixels }: Bitmap, versions: Versions = {}): Promise<Buffer> {
  const { PNG } = await import("pngjs");
  const data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.byteLength);
  // Flat colours and repeated glyphs pack best unfiltered.
  const file = PNG.sync.write(Object.assign(new PNG(), { width, height, data }), { deflateStrategy: 0, filterType: 0 });
  const chunks = Object.entries(versions).map(([name, version]) => versionChunk(name, version));
  return Buffer.concat([file.subarray(0, HEADER_END), ...chunks, file.subarray(HEADER_END)]);
}

/** Reads any kind of PNG file. The message of its error says what is wrong with the bytes. */
export async function decodePng(bytes: Buffer): Promise<Bitmap & { versions: Versions }> {
  if (bytes.length === 0) throw new RuibyError("the file is empty");
  if (bytes.toString("latin1", 0, 64).includes("git-lfs"))
    throw new RuibyError("it is a Git LFS pointer; run git lfs pull");
  if (!bytes.subarray(0, SIGNATURE.length).equals(SIGNATURE))
    throw new RuibyError("it does not start as a PNG file does");
  if (bytes.length < HEADER_END || !bytes.includes("IEND")) throw new RuibyError("the file is cut off");
  if (Math.max(bytes.readUInt32BE(16), bytes.readUInt32BE(20)) > LARGEST_SIDE)
    throw new RuibyError("its size is absurd");
  const { PNG } = await import("pngjs");
  try {
    const { width, height, data } = PNG.sync.read(bytes);
    return { width, height, pixels: data, versions: readVersions(bytes) };
  } catch (error) {
    throw new RuibyError(`its data is damaged (${messageOf(error)})`, { cause: error });
  }
}
