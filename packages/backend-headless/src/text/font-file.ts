/** What is needed to choose a font file, and to space its lines. */
export interface FontFile {
  readonly family: string;
  /** The family that holds all its weights, such as "Cantarell" for "Cantarell Light". */
  readonly wholeFamily: string;
  readonly weight: number;
  /** Whether it can be set in any weight. */
  readonly isVariable: boolean;
  readonly hasColor: boolean;
  readonly italic: boolean;
  /** In ems. */
  readonly ascent: number;
  readonly descent: number;
  covers(codePoint: number): boolean;
}

function readTables(bytes: Buffer): Map<string, Buffer> {
  const start = bytes.toString("latin1", 0, 4) === "ttcf" ? bytes.readUInt32BE(12) : 0;
  if (!["\0\x01\0\0", "OTTO", "true"].includes(bytes.toString("latin1", start, start + 4))) {
    throw new Error("it is not a TrueType or OpenType font");
  }
  const tables = new Map<string, Buffer>();
  for (let index = 0; index < bytes.readUInt16BE(start + 4); index++) {
    const record = start + 12 + index * 16;
    const [offset, length] = [bytes.readUInt32BE(record + 8), bytes.readUInt32BE(record + 12)];
    if (offset + length > bytes.length) throw new Error("it is cut short");
    tables.set(bytes.toString("latin1", record, record + 4), bytes.subarray(offset, offset + length));
  }
  return tables;
}

const NAMES = { family: 1, wholeFamily: 16 };
const PREFERS_TYPO_METRICS = 0x80;

function readName(name: Buffer, id: number): string {
  for (let record = 6; record < 6 + name.readUInt16BE(2) * 12; record += 12) {
    if (name.readUInt16BE(record + 6) !== id) continue;
    const start = name.readUInt16BE(4) + name.readUInt16BE(record + 10);
    const text = Buffer.from(name.subarray(start, start + name.readUInt16BE(record + 8)));
    return name.readUInt16BE(record) === 1 ? text.toString("latin1") : text.swap16().toString("utf16le");
  }
  return "";
}

/** The first and last code point of each range in a character map of format 12. */
function wideRanges(map: Buffer): [number, number][] {
  const count = Math.min(map.readUInt32BE(12), Math.floor(map.length / 12));
  return Array.from({ length: count }, (_, index) => [
    map.readUInt32BE(16 + index * 12),
    map.readUInt32BE(20 + index * 12),
  ]);
}

/** The same for format 4, whose segments may have holes. */
function narrowRanges(map: Buffer): [number, number][] {
  const size = map.readUInt16BE(6);
  const ranges: [number, number][] = [];
  for (let segment = 0; segment < size - 2; segment += 2) {
    const [last, first] = [map.readUInt16BE(14 + segment), map.readUInt16BE(16 + size + segment)];
    const pointer = 16 + size * 3 + segment;
    const glyphs = map.readUInt16BE(pointer);
    if (glyphs === 0) ranges.push([first, last]);
    for (let code = first; glyphs > 0 && code <= last; code++) {
      if (map.readUInt16BE(pointer + glyphs + (code - first) * 2) > 0) ranges.push([code, code]);
    }
  }
  return ranges;
}

function readCoverage(cmap: Buffer): FontFile["covers"] {
  const maps = Array.from({ length: cmap.readUInt16BE(2) }, (_, index) =>
    cmap.subarray(cmap.readUInt32BE(8 + index * 8)),
  );
  const [wide, narrow] = [12, 4].map((format) => maps.find((map) => map.readUInt16BE(0) === format));
  if (!wide && !narrow) throw new Error("it has no Unicode character map");
  const ranges = wide ? wideRanges(wide) : narrowRanges(narrow!);
  return (code) => {
    let low = 0;
    let high = ranges.length;
    while (low < high) {
      const half = (low + high) >> 1;
      if (ranges[half]![1] < code) low = half + 1;
      else high = half;
    }
    return low < ranges.length && ranges[low]![0] <= code;
  };
}

/** Reads a TrueType or OpenType font, or the first in a collection. Skia does not tell which characters a font has. */
export function readFontFile(bytes: Buffer): FontFile {
  const tables = readTables(bytes);
  const table = (tag: string): Buffer => {
    if (!tables.has(tag)) throw new Error(`it has no "${tag}" table`);
    return tables.get(tag)!;
  };
  const [em, style] = [table("head").readUInt16BE(18), table("head").readUInt16BE(44)];
  if (em === 0) throw new Error("it has no size");
  const family = readName(table("name"), NAMES.family);
  const os2 = tables.get("OS/2");
  const [metrics, at] = os2 && os2.readUInt16BE(62) & PREFERS_TYPO_METRICS ? [os2, 68] : [table("hhea"), 4];
  return {
    family,
    wholeFamily: readName(table("name"), NAMES.wholeFamily) || family,
    weight: Math.max(os2?.readUInt16BE(4) || 400, style & 1 ? 700 : 0),
    isVariable: tables.get("fvar")?.includes("wght") ?? false,
    hasColor: ["CBDT", "COLR", "sbix"].some((tag) => tables.has(tag)),
    italic: (style & 2) !== 0,
    ascent: metrics.readInt16BE(at) / em,
    descent: -metrics.readInt16BE(at + 2) / em,
    covers: readCoverage(table("cmap")),
  };
}
