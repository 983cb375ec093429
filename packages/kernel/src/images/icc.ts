import { srgbToXyz, unlessSrgb, type ColorSpace, type Curve } from "./color-space.js";
import { unlessDamaged } from "./stored.js";

const TAG_TABLE = 128;
const ENTRY_BYTES = 12;

const fixedAt = (bytes: Buffer, at: number): number => bytes.readInt32BE(at) / 65_536;

function tagIn(profile: Buffer, name: string): Buffer {
  for (let index = 0; index < profile.readUInt32BE(TAG_TABLE); index++) {
    const entry = TAG_TABLE + 4 + index * ENTRY_BYTES;
    const start = profile.readUInt32BE(entry + 4);
    if (profile.toString("latin1", entry, entry + 4) === name)
      return profile.subarray(start, start + profile.readUInt32BE(entry + 8));
  }
  throw new RangeError(`The profile has no ${name}.`);
}

function sampledCurve(tag: Buffer): Curve {
  const count = tag.readUInt32BE(8);
  if (count < 2) return (level) => level ** (count === 0 ? 1 : tag.readUInt16BE(12) / 256);
  const sample = (index: number): number => tag.readUInt16BE(12 + 2 * index) / 65_535;
  return (level) => {
    const place = level * (count - 1);
    const [below, above] = [sample(Math.floor(place)), sample(Math.ceil(place))];
    return below + (above - below) * (place % 1);
  };
}

/** The letters are those of the ICC's specification. */
function parametricCurve(tag: Buffer): Curve {
  const kind = tag.readUInt16BE(8);
  const numbers = Array.from({ length: [1, 3, 4, 5, 7][kind]! }, (_, index) => fixedAt(tag, 12 + 4 * index));
  const [g = NaN, a = 1, b = 0, c = 0, d = 0, e = 0, f = 0] = numbers;
  const power = (level: number): number => Math.max(0, a * level + b) ** g;
  return kind < 3 ? (level) => power(level) + c : (level) => (level >= d ? power(level) + e : c * level + f);
}

/**
 * The colour space of a grey or RGB profile that is made of curves and a matrix, as those of cameras and screens are.
 * A printer's, which is made of tables, gives nothing.
 */
export function colorSpaceOf(profile: Buffer): ColorSpace | undefined {
  return unlessDamaged(() => {
    const isGrey = profile.toString("latin1", 16, 20) === "GRAY";
    const curves = (isGrey ? ["k", "k", "k"] : ["r", "g", "b"]).map((channel) => {
      const tag = tagIn(profile, `${channel}TRC`);
      return (tag.toString("latin1", 0, 4) === "para" ? parametricCurve : sampledCurve)(tag);
    });
    const row = (at: number): number[] => ["rXYZ", "gXYZ", "bXYZ"].map((name) => fixedAt(tagIn(profile, name), at));
    return unlessSrgb({ curves, toXyz: isGrey ? srgbToXyz() : [8, 12, 16].map(row) });
  });
}
