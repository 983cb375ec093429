import type { Image } from "@napi-rs/canvas";
import type { Bitmap, ImageDecoder, Size } from "@ruiby/kernel";
import { skia, surface } from "./skia.js";
import { prepareSvg } from "./svg.js";

/** A file as Skia draws it, or `undefined` if it is broken. Its pixels are decoded when it is first drawn. */
export function openFile(bytes: Buffer): Image | undefined {
  const image = new (skia().Image)();
  // A failure shows at once as a size of 0. The event comes later, and adds nothing.
  image.onerror = () => {};
  try {
    image.src = bytes;
  } catch {
    return undefined;
  }
  return image.width > 0 && image.height > 0 ? image : undefined;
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
  // The surface holds on to what was drawn on it, until it gets a new size.
  g.canvas.width = 1;
  return new Uint8Array(buffer, byteOffset, length);
};

/** A bitmap at `size`, upright and in sRGB. */
export function openBitmap(bitmap: Bitmap, size: Size): Image | undefined {
  const plain = size.width === bitmap.size.width && size.height === bitmap.size.height && bitmap.plain();
  if (plain) return openFile(plain);
  const pixels = bitmap.pixels(size, decode);
  if (!pixels) return undefined;
  const { ImageData, PngFilter } = skia();
  const g = surface(size.width, size.height);
  const levels = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  g.putImageData(new ImageData(levels, size.width, size.height), 0, 0);
  return openFile(g.canvas.toBuffer("image/png", { filters: PngFilter.None, compressionLevel: 0 }));
}
