import type { Image } from "@napi-rs/canvas";
import { bitmapOf, vectorOf, type Bitmap, type ImageSource, type Rect, type Size } from "@ruiby/kernel";
import { centered } from "../geometry.js";
import { decode, openBitmap, openFile } from "./decode.js";
import type { Context } from "./skia.js";
import { prepareSvg } from "./svg.js";

/** A source that can be shown. */
interface Opened {
  readonly size: Size;
  imageFor(wanted: Size, color: string): Image | undefined;
}

type Warn = (message: string) => void;

const REMEMBERED_COLORS = 16;
const MOST_IDLE_PIXELS = 4_000_000;
const opened = new WeakMap<ImageSource, Opened | undefined>();

function fromBitmap(bitmap: Bitmap): Opened | undefined {
  const images = new Map<number, Image | undefined>();
  function imageFor(wanted: Size): Image | undefined {
    const size = bitmap.sizeFor(wanted);
    const area = size.width * size.height;
    if (!images.has(area)) {
      // A photo that has shrunk lets go of its large copy.
      for (const other of images.keys()) if (other > MOST_IDLE_PIXELS) images.delete(other);
      images.set(area, openBitmap(bitmap, size));
    }
    return images.get(area);
  }
  // What has only one size is opened now, so that it is known in time if Skia refuses it.
  const isWhole = bitmap.sizeFor({ width: 1, height: 1 }).width === bitmap.size.width;
  return isWhole && !imageFor(bitmap.size) ? undefined : { size: bitmap.size, imageFor };
}

function fromSvg(source: ImageSource, firstColor: string): Opened | undefined {
  const vector = vectorOf(source, decode);
  if (!vector) return undefined;
  const images = new Map<string, Image | undefined>();
  const imageFor = (_wanted: Size, color: string): Image | undefined => {
    if (images.size > REMEMBERED_COLORS) images.clear();
    if (!images.has(color)) images.set(color, openFile(prepareSvg(vector.text, color)));
    return images.get(color);
  };
  return imageFor(vector.size, firstColor) && { size: vector.size, imageFor };
}

function open(source: ImageSource, color: string): Opened | undefined {
  if (!opened.has(source)) {
    const bitmap = bitmapOf(source);
    opened.set(source, source.format === "svg" ? fromSvg(source, color) : bitmap && fromBitmap(bitmap));
  }
  return opened.get(source);
}

/** A picture's own size, or `undefined` if it is broken or too large. `color` is the one that it will be drawn with. */
export const sizeOf = (source: ImageSource, color: string): Size | undefined => open(source, color)?.size;

/** False if Skia has found the image damaged since it was opened. */
function tryToDraw(g: Context, image: Image, { x, y, width, height }: Rect, wanted: Size): boolean {
  const quality = g.imageSmoothingQuality;
  // Below half the size, the plain filter would pass over some of the pixels.
  if (2 * wanted.width < image.width || 2 * wanted.height < image.height) g.imageSmoothingQuality = "medium";
  try {
    g.drawImage(image, x, y, width, height);
    return true;
  } catch (error) {
    if ((error as Error).name === "InvalidStateError") return false;
    throw error;
  } finally {
    g.imageSmoothingQuality = quality;
  }
}

/** Stretches a picture over `target`, with `color` for its `currentColor`. */
export function drawImage(g: Context, source: ImageSource, color: string, target: Rect, warn: Warn): void {
  const { width, height } = target;
  const { a, b, c, d } = g.getTransform();
  const wanted = { width: Math.abs(width) * Math.hypot(a, b), height: Math.abs(height) * Math.hypot(c, d) };
  const picture = open(source, color);
  if (!picture) return;
  const image = picture.imageFor(wanted, color);
  if (image && tryToDraw(g, image, target, wanted)) return;
  opened.set(source, undefined);
  warn(`The image "${source.name}" is damaged or too large, and cannot be shown.`);
}

/** The largest size within `box` that has the proportions of `size`. */
export function fitInto(size: Size, box: Size): Size {
  const scale = Math.min(box.width / size.width, box.height / size.height);
  return { width: Math.max(1, Math.round(size.width * scale)), height: Math.max(1, Math.round(size.height * scale)) };
}

/** Paints a picture in the middle of `room`, fitted to `box` or else at its own size. */
export function paintImage(
  g: Context,
  source: ImageSource,
  color: string,
  room: Rect,
  box: Size | null,
  warn: Warn,
): void {
  const own = sizeOf(source, color);
  if (!own) return;
  const { width, height } = box ? fitInto(own, box) : own;
  g.imageSmoothingQuality = "medium";
  drawImage(g, source, color, centered(room, width, height), warn);
}
