import type { Picture } from "@ruiby/kernel";
import { opaqueSurface, skia, type Context } from "./skia.js";

const LARGEST_KEPT = 2 ** 22;

// Tests capture one size over and over, and fresh memory takes longer than the painting. So one surface serves them
// all, and a picture's pixels are copied from it only if they are wanted.
let kept: { readonly g: Context; vacate(): void } | undefined;

function pixelsOf(g: Context): Uint8Array {
  const { buffer, byteOffset, length } = g.canvas.data();
  return new Uint8Array(buffer, byteOffset, length);
}

function encode(g: Context): Buffer {
  // Flat colours pack as well without row filters, and several times faster.
  return g.canvas.toBuffer("image/png", { filters: skia().PngFilter.None, compressionLevel: 2 });
}

function surfaceFromPixels(pixels: Uint8Array, width: number, height: number): Context {
  const g = opaqueSurface(width, height);
  const bytes = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  g.putImageData(new (skia().ImageData)(bytes, width, height), 0, 0);
  return g;
}

function surfaceFromPng(png: Buffer, width: number, height: number): Context {
  const g = opaqueSurface(width, height);
  g.drawImage(Object.assign(new (skia().Image)(), { src: png }), 0, 0);
  return g;
}

/** The picture that `paint` makes. It has to cover the whole surface with opaque colour. */
export function pictureOf(width: number, height: number, paint: (g: Context) => void): Picture {
  kept?.vacate();
  let surface: Context | undefined = opaqueSurface(width, height, kept?.g);
  kept = undefined;
  paint(surface);

  let pixels: Uint8Array | undefined;
  let png: Buffer | undefined;
  const readPixels = (): Uint8Array => (pixels ??= pixelsOf(surface ?? surfaceFromPng(png!, width, height)));
  function vacate(): void {
    if (!png) readPixels();
    surface = undefined;
  }
  if (width * height <= LARGEST_KEPT) kept = { g: surface, vacate };
  else vacate();

  return {
    width,
    height,
    get pixels() {
      return readPixels();
    },
    png: () => Buffer.from((png ??= encode(surface ?? surfaceFromPixels(pixels!, width, height)))),
  };
}
