import { RuibyError } from "../errors.js";
import { fromChromaticities, srgbCurve, srgbToXyz, unlessSrgb, type ColorSpace, type Curve } from "./color-space.js";
import { colorSpaceOf } from "./icc.js";
import { orientationIn } from "./orientation.js";
import { checkSize, cutOff, isModest, unlessDamaged, without, zlib, type Stored } from "./stored.js";

const PIXEL_CHUNKS = ["IHDR", "PLTE", "tRNS", "IDAT", "IEND"];
const CHANNELS = [1, 0, 3, 1, 2, 0, 4];
const LARGEST_PROFILE = 2 ** 24;
/** PNG writes a fraction as so many of these. */
const UNIT = 100_000;

function colorsOf(chunks: ReadonlyMap<string, Buffer>): ColorSpace | undefined {
  const [profile, gamma, primaries] = ["iCCP", "gAMA", "cHRM"].map((name) => chunks.get(name));
  if (profile) {
    const packed = profile.subarray(profile.indexOf(0) + 2);
    return colorSpaceOf(zlib().inflateSync(packed, { maxOutputLength: LARGEST_PROFILE }));
  }
  if (chunks.has("sRGB") || !(gamma ?? primaries)) return undefined;
  const power = UNIT / (gamma?.readUInt32BE(0) ?? 0);
  // Programs write 2.2 when they mean sRGB.
  const curve: Curve = power === Infinity || Math.abs(power - 2.2) < 0.005 ? srgbCurve : (level) => level ** power;
  const pairs = primaries && Array.from({ length: 8 }, (_, index) => primaries.readUInt32BE(4 * index) / UNIT);
  return unlessSrgb({ curves: [curve, curve, curve], toXyz: pairs ? fromChromaticities(pairs) : srgbToXyz() });
}

/** One decoder refuses a picture that lacks rows, and another leaves them blank. */
function checkRows(packed: readonly Buffer[], header: Buffer): void {
  const rowBytes = 1 + Math.ceil((header.readUInt32BE(0) * header[8]! * CHANNELS[header[9]!]!) / 8);
  const wanted = rowBytes * header.readUInt32BE(4);
  // Interlacing adds rows.
  const rows = unlessDamaged(() => zlib().inflateSync(Buffer.concat(packed), { maxOutputLength: 4 * wanted + 4096 }));
  if (!rows || !(rows.length >= wanted)) throw new RuibyError("Its pixels cannot be unpacked.");
}

export function readPng(bytes: Buffer): Stored {
  const chunks = new Map<string, Buffer>();
  const packed: Buffer[] = [];
  const tags: [from: number, to: number][] = [];
  for (let at = 8; !chunks.has("IEND");) {
    const end = at + 12 + (at + 4 <= bytes.length ? bytes.readUInt32BE(at) : 0);
    if (end > bytes.length) throw cutOff();
    const [name, data] = [bytes.toString("latin1", at + 4, at + 8), bytes.subarray(at + 8, end - 4)];
    if (!PIXEL_CHUNKS.includes(name)) tags.push([at, end]);
    else if (zlib().crc32(bytes.subarray(at + 4, end - 4)) !== bytes.readUInt32BE(end - 4))
      throw new RuibyError(`The checksum of its ${name} chunk is wrong.`);
    if (name === "IDAT") packed.push(data);
    else chunks.set(name, data);
    at = end;
  }
  const header = chunks.get("IHDR");
  if (header?.length !== 13 || packed.length === 0) throw new RuibyError("It has no pixels.");
  const size = checkSize(header.readUInt32BE(0), header.readUInt32BE(4));
  if (isModest(size)) checkRows(packed, header);
  return {
    size,
    orientation: orientationIn(chunks.get("eXIf")),
    colors: unlessDamaged(() => colorsOf(chunks)),
    bare: () => without(bytes, tags),
    withGamma:
      chunks.has("iCCP") || chunks.has("cHRM")
        ? undefined
        : () =>
            without(
              bytes,
              tags.filter(([at]) => bytes.toString("latin1", at + 4, at + 8) !== "gAMA"),
            ),
  };
}
