import { RuibyError } from "../errors.js";
import type { Size } from "../values/geometry.js";
import { colorSpaceOf } from "./icc.js";
import { orientationIn } from "./orientation.js";
import { checkSize, cutOff, isModest, unlessDamaged, type Stored } from "./stored.js";
import { toPng } from "./to-png.js";

const SIDE_BITS = 0x3fff;

function sizeIn(chunks: ReadonlyMap<string, Buffer>): Size {
  const [extended, lossless, lossy] = ["VP8X", "VP8L", "VP8 "].map((name) => chunks.get(name));
  if (extended) return checkSize(extended.readUIntLE(4, 3) + 1, extended.readUIntLE(7, 3) + 1);
  if (lossy) return checkSize(lossy.readUInt16LE(6) & SIDE_BITS, lossy.readUInt16LE(8) & SIDE_BITS);
  if (!lossless) throw new RuibyError("It has no pixels.");
  const sides = lossless.readUInt32LE(1);
  return checkSize((sides & SIDE_BITS) + 1, ((sides >> 14) & SIDE_BITS) + 1);
}

export function readWebp(bytes: Buffer): Stored {
  const end = 8 + bytes.readUInt32LE(4);
  if (end > bytes.length) throw cutOff();
  const chunks = new Map<string, Buffer>();
  for (let at = 12; at + 8 <= end;) {
    const length = bytes.readUInt32LE(at + 4);
    chunks.set(bytes.toString("latin1", at, at + 4), bytes.subarray(at + 8, at + 8 + length));
    at += 8 + length + (length % 2);
  }
  const [size, profile] = [sizeIn(chunks), chunks.get("ICCP")];
  // The PNG of a large photo is many times its WebP, so it is made for each use and not kept.
  const kept = isModest(size) ? toPng(bytes) : undefined;
  return {
    size,
    orientation: orientationIn(chunks.get("EXIF")),
    colors: profile && colorSpaceOf(profile),
    bare: () => kept ?? unlessDamaged(() => toPng(bytes)) ?? Buffer.alloc(0),
  };
}
