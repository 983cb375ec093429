import type { Image } from "@napi-rs/canvas";
import { MAX_SIDE, type ImageSource, type Rect, type Size } from "@ruiby/kernel";
import { centered } from "../geometry.js";
import { skia, type Context } from "./skia.js";
import { prepareSvg } from "./svg.js";

const REMEMBERED_COLORS = 16;
const decoded = new WeakMap<ImageSource, Map<string, Image | undefined>>();

function decode({ bytes, format }: ImageSource, color: string): Image | undefined {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  // Skia takes a PNG that ends after its header for a blank picture.
  if (format === "png" && !data.includes("IDAT")) return undefined;
  const image = new (skia().Image)();
  // A failure shows at once as a size of 0. The event comes later, and adds nothing.
  image.onerror = () => {};
  try {
    image.src = format === "svg" ? prepareSvg(data, color) : data;
  } catch {
    return undefined;
  }
  return [image.width, image.height].every((side) => side > 0 && side <= MAX_SIDE) ? image : undefined;
}

/** A source as Skia draws it, with `color` for its `currentColor`, or `undefined` if it is broken or too large. */
export function imageOf(source: ImageSource, color: string): Image | undefined {
  const key = source.format === "svg" ? color : "";
  let images = decoded.get(source);
  if (!images || images.size > REMEMBERED_COLORS) decoded.set(source, (images = new Map()));
  if (!images.has(key)) images.set(key, decode(source, color));
  return images.get(key);
}

/** The largest size within `box` that has the proportions of `size`. */
export function fitInto(size: Size, box: Size): Size {
  const scale = Math.min(box.width / size.width, box.height / size.height);
  return { width: Math.max(1, Math.round(size.width * scale)), height: Math.max(1, Math.round(size.height * scale)) };
}

/** Paints a picture in the middle of `room`, fitted to `box` or else at its own size. */
export function paintImage(g: Context, source: ImageSource, color: string, room: Rect, box: Size | null): void {
  const image = imageOf(source, color);
  if (!image) return;
  const size = box ? fitInto(image, box) : image;
  const { x, y, width, height } = centered(room, size.width, size.height);
  g.imageSmoothingQuality = "medium";
  g.drawImage(image, x, y, width, height);
}
