import type { Image } from "@napi-rs/canvas";
import type { Bitmap, ImageDecoder, Size } from "@ruiby/kernel";
import { skia, surface, type Context } from "./skia.js";
import { prepareSvg } from "./svg.js";

/** A surface holds on to what was drawn on it, until its size is set. */
function letGo(g: Context): void {
  g.canvas.width = 1;
}

/** Skia reads only a file's header at once, and reports other damage a moment later. A sound JPEG is opaque, though. */
function leavesInk(image: Image): boolean {
  const g = surface(1, 1);
  g.drawImage(image, 0, 0);
  const isInked = g.getImageData(0, 0, 1, 1).data[3] !== 0;
  letGo(g);
  return isInked;
}

/** A file as Skia draws it, or `undefined` if it is broken. */
export function openFile(bytes: Buffer): Image | undefined {
  const image = new (skia().Image)();
  // A failure shows at once as a size of 0. The event comes later, and adds nothing.
  image.onerror = () => {};
  try {
    image.src = bytes;
  } catch {
    return undefined;
  }
  const isJpeg = bytes[0] === 0xff;
  return image.width > 0 && image.height > 0 && (!isJpeg || leavesInk(image)) ? image : undefined;
}

/** Frees an image's pixels now. They would otherwise stay until V8 happens to collect it. */
function release(image: Image): void {
  image.src = surface(1, 1).canvas.toBuffer("image/png");
}

export const decode: ImageDecoder = (format, bytes, { width, height }) => {
  const image = openFile(format === "svg" ? prepareSvg(bytes.toString(), "black") : bytes);
  if (!image) return undefined;
  const g = surface(width, height);
  g.imageSmoothingQuality = "medium";
  g.drawImage(image, 0, 0, width, height);
  const { buffer, byteOffset, length } = g.getImageData(0, 0, width, height).data;
  release(image);
  letGo(g);
  return new Uint8Array(buffer, byteOffset, length);
};

/** A bitmap at `size`, upright and in sRGB. */
export function openBitmap(bitmap: Bitmap, size: Size): Image | undefined {
  // Skia applies a gamma as the kernel does, to within a level. Golden images of the famfamfam icons hold its rounding.
  const plain = size.width === bitmap.size.width && size.height === bitmap.size.height && bitmap.plain(true);
  if (plain) return openFile(plain);
  const pixels = bitmap.pixels(size, decode);
  if (!pixels) return undefined;
  const { ImageData, PngFilter } = skia();
  const g = surface(size.width, size.height);
  const levels = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  g.putImageData(new ImageData(levels, size.width, size.height), 0, 0);
  return openFile(g.canvas.toBuffer("image/png", { filters: PngFilter.None, compressionLevel: 0 }));
}
