// Backends read PNG, JPEG and SVG. The other formats become PNG here, so no backend depends on a machine's loaders.
import { createRequire } from "node:module";
import type * as Codecs from "@napi-rs/image";
import type * as Gif from "gifuct-js";
import { RuibyError } from "../errors.js";
import { programIdentity } from "../identity.js";
import type { Size } from "../values/geometry.js";
import { checkSize, cutOff } from "./stored.js";

function load(name: string): unknown {
  try {
    return createRequire(import.meta.url)(name);
  } catch (cause) {
    if (!programIdentity().isPacked) throw cause;
    throw new RuibyError(
      'This program was packed without the decoders that "ruiby.pack.packages": ["@napi-rs/image"] adds.',
      { cause },
    );
  }
}

const codecs = (): typeof Codecs => load("@napi-rs/image") as typeof Codecs;

const ICO_ENTRY_BYTES = 16;
const GIF_ENDINGS = [0x3b, 0];

function encode(picture: Codecs.Transformer): Buffer {
  const { CompressionType, FilterType } = codecs();
  return picture.pngSync({ compressionType: CompressionType.Fast, filterType: FilterType.Up });
}

/** For WebP and BMP. Of an animation it takes the first frame. */
export const toPng = (bytes: Buffer): Buffer => encode(new (codecs().Transformer)(bytes));

/**
 * For a backend with no decoder: a JPEG or an SVG as a PNG of this size. It gives nothing if the file is broken, or if
 * the program was packed without the decoders.
 */
export function rasterize(format: "jpeg" | "svg", bytes: Buffer, { width, height }: Size): Buffer | undefined {
  try {
    const { Transformer, ResizeFilterType, ResizeFit } = codecs();
    const picture = format === "svg" ? Transformer.fromSvg(bytes) : new Transformer(bytes);
    return encode(picture.resize(width, height, ResizeFilterType.Nearest, ResizeFit.Fill));
  } catch {
    return undefined;
  }
}

/** The largest of the pictures in an icon. */
export function icoToPng(bytes: Buffer): Buffer {
  const entries = Array.from({ length: bytes.readUInt16LE(4) }, (_, index) => {
    const at = 6 + index * ICO_ENTRY_BYTES;
    const [length, start] = [bytes.readUInt32LE(at + 8), bytes.readUInt32LE(at + 12)];
    return { at, start, length, area: (bytes[at]! || 256) * (bytes[at + 1]! || 256), bits: bytes.readUInt16LE(at + 6) };
  });
  const best = entries.sort((a, b) => b.area - a.area || b.bits - a.bits)[0]!;
  const picture = bytes.subarray(best.start, best.start + best.length);
  if (picture.length < best.length) throw cutOff();
  if (picture.toString("latin1", 1, 4) === "PNG") return picture;
  // The library would choose by the count of colours first, so it gets an icon that holds this picture alone.
  const head = Buffer.concat([bytes.subarray(0, 6), bytes.subarray(best.at, best.at + ICO_ENTRY_BYTES)]);
  head.writeUInt16LE(1, 4);
  head.writeUInt32LE(head.length, head.length - 4);
  return toPng(Buffer.concat([head, picture]));
}

/** The first frame, in its place on a transparent ground. */
export function gifToPng(bytes: Buffer): Buffer {
  const { parseGIF, decompressFrame } = load("gifuct-js") as typeof Gif;
  const gif = parseGIF(new Uint8Array(bytes).buffer);
  const [first, second] = gif.frames.filter((frame) => "image" in frame);
  if (!second && !GIF_ENDINGS.includes(bytes.at(-1)!)) throw cutOff();
  if (!first) throw new RuibyError("It has no pixels.");
  const frame = first.image.descriptor;
  const { width, height } = checkSize(
    Math.max(gif.lsd.width, frame.left + frame.width),
    Math.max(gif.lsd.height, frame.top + frame.height),
  );
  const { patch } = decompressFrame(first, gif.gct, true);
  const pixels = new Uint8Array(width * height * 4);
  for (let row = 0; row < frame.height; row++) {
    const from = row * frame.width * 4;
    pixels.set(patch.subarray(from, from + frame.width * 4), ((frame.top + row) * width + frame.left) * 4);
  }
  return encode(codecs().Transformer.fromRgbaPixels(pixels, width, height));
}
