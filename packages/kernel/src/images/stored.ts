import { RuibyError } from "../errors.js";
import { MAX_SIDE, type Size } from "../values/geometry.js";
import type { ColorSpace } from "./color-space.js";

/** What a file says about its pixels, read without decoding them. */
export interface Stored {
  /** Before it is turned upright. */
  readonly size: Size;
  /** As EXIF numbers it, from 1 to 8. */
  readonly orientation: number;
  /** None for sRGB. */
  readonly colors: ColorSpace | undefined;
  /** The PNG or JPEG without the tags above, which each decoder would honour in its own way. */
  bare(): Buffer;
  /** Like `bare` with a PNG's gamma left in, if `colors` comes from that alone. */
  readonly withGamma?: (() => Buffer) | undefined;
}

/** Up to this many pixels, a picture is cheap enough to decode whole and to keep so. */
const MODEST_AREA = 2 ** 21;

export const isModest = ({ width, height }: Size): boolean => width * height <= MODEST_AREA;

export const cutOff = (): RuibyError => new RuibyError("It is cut off.");

export function checkSize(width: number, height: number): Size {
  if (!(Math.min(width, height) > 0)) throw new RuibyError("It has no pixels.");
  if (Math.max(width, height) > MAX_SIDE)
    throw new RuibyError(`It is ${width}×${height} pixels, and a side can have at most ${MAX_SIDE}.`);
  return { width, height };
}

/** `bytes` without some stretches, which are in order. */
export function without(bytes: Buffer, stretches: readonly (readonly [from: number, to: number])[]): Buffer {
  if (stretches.length === 0) return bytes;
  const before = stretches.map(([from], index) => bytes.subarray(stretches[index - 1]?.[1] ?? 0, from));
  return Buffer.concat([...before, bytes.subarray(stretches.at(-1)![1])]);
}

/** What `read` finds in a tag. A damaged tag is no reason to hide a sound picture, so it counts as none. */
export function unlessDamaged<T>(read: () => T): T | undefined {
  try {
    return read();
  } catch {
    return undefined;
  }
}

/** Fetched on first use, because it adds to the start of every app. */
export const zlib = (): typeof import("node:zlib") => process.getBuiltinModule("node:zlib");
