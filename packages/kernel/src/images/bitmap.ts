import type { Size } from "../values/geometry.js";
import type { ImageSource } from "../values/image.js";
import { convertToSrgb } from "./color-space.js";
import { readJpeg } from "./jpeg.js";
import { turnUpright, turnedSize } from "./orientation.js";
import { readPng } from "./png.js";
import { isModest, unlessDamaged, type Stored } from "./stored.js";

/** A backend's decoder: a file's pixels scaled to `size`, as RGBA that is not premultiplied, or nothing if it is broken. */
export type ImageDecoder = (format: ImageSource["format"], bytes: Buffer, size: Size) => Uint8Array | undefined;

/** For backends: a PNG or JPEG, with its orientation and colour tags honoured in one way for all. */
export interface Bitmap {
  /** When it is upright. */
  readonly size: Size;
  /** The size to decode it at, to show it in `wanted` device pixels. A large one is halved as often as that allows. */
  sizeFor(wanted: Size): Size;
  /** The file without its tags, if they would change nothing. A decoder that `appliesGamma` gets a PNG with that tag. */
  plain(appliesGamma?: boolean): Buffer | undefined;
  /** Its RGBA pixels at `size`, upright and in sRGB. */
  pixels(size: Size, decode: ImageDecoder): Uint8Array | undefined;
}

/** To go smaller would save nothing, and cost one more decoding for each size of a thumbnail. */
const SMALLEST_AREA = 256 * 256;

const bitmaps = new WeakMap<ImageSource, Bitmap | undefined>();

function reducedSize(own: Size, wanted: Size): Size {
  if (isModest(own)) return own;
  for (let size = own; ;) {
    const half = { width: Math.ceil(size.width / 2), height: Math.ceil(size.height / 2) };
    if (half.width < wanted.width || half.height < wanted.height || half.width * half.height < SMALLEST_AREA)
      return size;
    size = half;
  }
}

/** Says what a source holds, to spare `bitmapOf` from reading it. */
export function describeBitmap(source: ImageSource, stored: Stored): ImageSource {
  const { orientation, colors } = stored;
  const { format } = source;
  const size = turnedSize(stored.size, orientation);
  bitmaps.set(source, {
    size,
    sizeFor: (wanted) => reducedSize(size, wanted),
    plain(appliesGamma = false) {
      if (orientation !== 1) return undefined;
      if (!colors) return stored.bare();
      return appliesGamma ? stored.withGamma?.() : undefined;
    },
    pixels(upright, decode) {
      const lying = turnedSize(upright, orientation);
      const pixels = decode(format, stored.bare(), lying);
      if (pixels && colors) convertToSrgb(pixels, colors);
      return pixels && turnUpright(pixels, lying, orientation);
    },
  });
  return source;
}

/** For backends: the bitmap in a source, or nothing if it is an SVG, broken or too large. It decodes no large picture. */
export function bitmapOf(source: ImageSource): Bitmap | undefined {
  if (source.format !== "svg" && !bitmaps.has(source)) {
    const { buffer, byteOffset, length } = source.bytes;
    const read = source.format === "png" ? readPng : readJpeg;
    const stored = unlessDamaged(() => read(Buffer.from(buffer, byteOffset, length)));
    if (stored) describeBitmap(source, stored);
    else bitmaps.set(source, undefined);
  }
  return bitmaps.get(source);
}
