import { bitmapOf, formatColor, vectorOf, type Color, type ImageSource, type Size } from "@ruiby/kernel";
import type { Pointer } from "../native/ffi.js";
import { installAdvice } from "../native/packages.js";
import { cairo } from "./cairo.js";
import { canDecode, decode, surfaceOf, surfaceOfSvg } from "./decode.js";

/** A decoded picture, as a cairo surface. */
export interface Raster extends Size {
  readonly surface: Pointer;
}

/** A source that can be shown. */
interface Opened {
  readonly id: number;
  readonly size: Size;
  /** The size to decode it at, for about `wanted` device pixels. */
  sizeFor(wanted: Size): Size;
  draw(size: Size, ink: string): Pointer | undefined;
}

type Warn = (message: string) => void;

const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };
const LARGEST_SVG_SIDE = 4096;
const MOST_CACHED_PIXELS = 16_000_000;
const MOST_CACHED_IMAGES = 512;
const ONE_PIXEL: Size = { width: 1, height: 1 };

/** The room that is kept for a picture which nothing on this machine can read. */
const UNREAD: Size = { width: 24, height: 24 };

// V8 does not see these pixels and would not hurry to free them, so the cache is bounded: oldest use first.
const rasters = new Map<string, Raster>();
const known = new WeakMap<ImageSource, Opened | "broken" | "unread">();
let cachedPixels = 0;
let sourceCount = 0;

function fromBitmap(source: ImageSource): Opened | undefined {
  const bitmap = bitmapOf(source);
  return (
    bitmap && {
      id: ++sourceCount,
      size: bitmap.size,
      sizeFor: (wanted) => bitmap.sizeFor(wanted),
      draw: (size) => surfaceOf(bitmap.pixels(size, decode), size),
    }
  );
}

function fromSvg(source: ImageSource): Opened | undefined {
  const vector = vectorOf(source, decode);
  if (!vector) return undefined;
  const { size: own, text } = vector;
  return {
    id: ++sourceCount,
    size: own,
    sizeFor(wanted) {
      // An SVG keeps its proportions, so it is drawn large enough for both sides and stretched afterwards.
      const zoom = Math.max(wanted.width / own.width, wanted.height / own.height);
      const side = (length: number): number => Math.min(LARGEST_SVG_SIDE, Math.max(1, Math.round(length * zoom)));
      return { width: side(own.width), height: side(own.height) };
    },
    draw: (size, ink) => surfaceOfSvg(text.replaceAll("currentColor", ink), size),
  };
}

function cachedRaster(source: ImageSource, opened: Opened, wanted: Size, ink: Color): Raster | undefined {
  const size = opened.sizeFor(wanted);
  const color = source.format === "svg" ? formatColor(ink) : "";
  const key = [opened.id, size.width, size.height, color].join();
  let raster = rasters.get(key);
  if (!raster) {
    const surface = opened.draw(size, color);
    if (!surface) return undefined;
    raster = { ...size, surface };
    for (const [oldKey, old] of rasters) {
      if (cachedPixels <= MOST_CACHED_PIXELS && rasters.size < MOST_CACHED_IMAGES) break;
      cairo.cairo_surface_destroy(old.surface);
      cachedPixels -= old.width * old.height;
      rasters.delete(oldKey);
    }
    cachedPixels += raster.width * raster.height;
  }
  rasters.delete(key);
  rasters.set(key, raster);
  return raster;
}

function open(source: ImageSource): Opened | "broken" | "unread" {
  const opened = source.format === "svg" ? fromSvg(source) : fromBitmap(source);
  if (!opened) return "broken";
  // A trial shows in time whether the decoder refuses it. A large photo waits until its size on the screen is known.
  const isLarge = source.format !== "svg" && opened.sizeFor(ONE_PIXEL).width < opened.size.width;
  if (isLarge ? canDecode(source.format) : cachedRaster(source, opened, ONE_PIXEL, BLACK)) return opened;
  return canDecode(source.format) ? "broken" : "unread";
}

/** A picture's own size, or `undefined` if it is broken or too large. A sound one may lack a decoder, which `warn` hears. */
export function sizeOf(source: ImageSource, warn: Warn): Size | undefined {
  if (!known.has(source)) known.set(source, open(source));
  const opened = known.get(source)!;
  if (opened !== "unread") return opened === "broken" ? undefined : opened.size;
  const kind = source.format === "svg" ? "Icons and SVG images" : `${source.format.toUpperCase()} images`;
  warn(
    `${kind} are blank, because this machine has nothing that reads them.\n${installAdvice(source.format === "svg" ? ["svg"] : ["gtk"])}`,
  );
  return UNREAD;
}

/** A picture's pixels for about the size `wanted`, valid until the next call. `ink` is an SVG's `currentColor`. */
export function rasterOf(source: ImageSource, wanted: Size, ink: Color, warn: Warn): Raster | undefined {
  sizeOf(source, warn);
  const opened = known.get(source)!;
  if (typeof opened === "string") return undefined;
  const raster = cachedRaster(source, opened, wanted, ink);
  if (!raster) {
    known.set(source, "broken");
    warn(`The image "${source.name}" is damaged or too large, and cannot be shown.`);
  }
  return raster;
}
