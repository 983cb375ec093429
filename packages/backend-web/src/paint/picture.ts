import { createRequire } from "node:module";
import { bitmapOf, rasterize, type ImageDecoder, type ImageSource, type Picture } from "@ruiby/kernel";
import type * as Pngjs from "pngjs";

const png = (): typeof Pngjs.PNG => (createRequire(import.meta.url)("pngjs") as typeof Pngjs).PNG;

export function pictureOf(bytes: Buffer): Picture {
  const { width, height, data } = png().sync.read(bytes);
  return { width, height, pixels: data, png: () => bytes };
}

/** It takes a PNG only at its own size. */
export const decode: ImageDecoder = (format, bytes, size) => {
  const file = format === "png" ? bytes : rasterize(format, bytes, size);
  return file && pictureOf(file).pixels;
};

/** The file that shows a PNG or a JPEG as the other backends do. Browsers differ in the tags that they honour. */
export function fileOf(source: ImageSource): { readonly format: string; readonly bytes: Uint8Array } {
  const bitmap = bitmapOf(source)!;
  const [{ size }, plain] = [bitmap, bitmap.plain()];
  if (plain) return { format: source.format, bytes: plain };
  // A photo would grow tenfold, and every browser turns and converts one.
  const isPhoto = source.format === "jpeg" && bitmap.sizeFor({ width: 1, height: 1 }).width < size.width;
  const pixels = isPhoto ? undefined : bitmap.pixels(size, decode);
  if (!pixels) return source;
  const data = Buffer.from(pixels.buffer, pixels.byteOffset, pixels.length);
  return { format: "png", bytes: png().sync.write({ ...size, data } as Pngjs.PNG, { deflateLevel: 1, filterType: 2 }) };
}
