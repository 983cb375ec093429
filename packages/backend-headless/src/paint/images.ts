import type { Image } from "@napi-rs/canvas";
import { MAX_SIDE, formatColor, parseColor, type ImageSource, type Rect, type Size } from "@ruiby/kernel";
import { centered } from "../geometry.js";
import { skia, type Context } from "./skia.js";

const REMEMBERED_COLORS = 16;
const decoded = new WeakMap<ImageSource, Map<string, Image | undefined>>();

/** Skia gives an SVG that has only a view box the size 300×150. GTK gives it that of the box. */
function withSize(svg: string): string {
  return svg.replace(/<svg\b[^>]*/, (tag) => {
    const box = /\sviewBox\s*=\s*["']([^"']*)/
      .exec(tag)?.[1]!
      .trim()
      .split(/[\s,]+/);
    if (box?.length !== 4 || /\swidth\s*=\s*["'][^"'%]*["']/.test(tag)) return tag;
    const bare = tag.replace(/\s(?:width|height)\s*=\s*(?:"[^"]*"|'[^']*')/g, "");
    return `<svg width="${Number(box[2])}" height="${Number(box[3])}"${bare.slice("<svg".length)}`;
  });
}

function decode({ bytes, format }: ImageSource, color: string): Image | undefined {
  const data = Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length);
  const image = new (skia().Image)();
  // A failure shows at once as a size of 0. The event comes later, and adds nothing.
  image.onerror = () => {};
  try {
    const ink = format === "svg" ? formatColor({ ...parseColor(color), a: 1 }) : "";
    image.src = format === "svg" ? Buffer.from(withSize(data.toString()).replaceAll("currentColor", ink)) : data;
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
