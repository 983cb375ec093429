import { formatColor, type Color, type ImageSource, type Size } from "@ruiby/kernel";
import { installAdvice } from "../native/packages.js";
import { cairo } from "./cairo.js";
import { canDecode, decodeImage, type Raster } from "./decode.js";

const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };
const LARGEST_SVG_SIDE = 4096;
const MOST_CACHED_PIXELS = 16_000_000;
const MOST_CACHED_IMAGES = 512;

/** The room that is kept for a picture which nothing on this machine can read. */
const UNREAD: Size = { width: 24, height: 24 };

type Warn = (message: string) => void;

// V8 does not see these pixels and would not hurry to free them, so the cache is bounded: oldest use first.
const rasters = new Map<string, Raster>();
const known = new WeakMap<ImageSource, { readonly id: number; size?: Size | null }>();
let cachedPixels = 0;
let sourceCount = 0;

function factsOf(source: ImageSource): { readonly id: number; size?: Size | null } {
  if (!known.has(source)) known.set(source, { id: ++sourceCount });
  return known.get(source)!;
}

/** A picture's pixels, valid until the next call. An SVG is drawn at about the size `wanted`, in the colour `ink`. */
export function rasterOf(source: ImageSource, wanted: Size, ink: Color, warn: Warn): Raster | undefined {
  const own = sizeOf(source, warn);
  if (!own || own === UNREAD) return undefined;
  // An SVG keeps its proportions, so it is drawn large enough for both sides and stretched afterwards.
  const zoom = Math.max(wanted.width / own.width, wanted.height / own.height);
  const side = (length: number): number => Math.min(LARGEST_SVG_SIDE, Math.max(1, Math.round(length * zoom)));
  return cachedRaster(source, { width: side(own.width), height: side(own.height) }, ink);
}

function cachedRaster(source: ImageSource, size: Size, ink: Color): Raster | undefined {
  const key = [
    factsOf(source).id,
    ...(source.format === "svg" ? [size.width, size.height, formatColor(ink)] : []),
  ].join();
  let raster = rasters.get(key);
  if (!raster) {
    raster = decodeImage(source, size, ink);
    if (!raster) return undefined;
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

/** A picture's own size, or `undefined` if it is broken or too large. A sound one may lack a decoder, which `warn` hears. */
export function sizeOf(source: ImageSource, warn: Warn): Size | undefined {
  const facts = factsOf(source);
  if (facts.size === undefined)
    facts.size =
      cachedRaster(source, { width: 1, height: 1 }, BLACK)?.own ?? (canDecode(source.format) ? null : UNREAD);
  if (facts.size === UNREAD) {
    const kind = source.format === "svg" ? "Icons and SVG images" : `${source.format.toUpperCase()} images`;
    warn(
      `${kind} are blank, because this machine has nothing that reads them.\n${installAdvice(source.format === "svg" ? ["svg"] : ["gtk"])}`,
    );
  }
  return facts.size ?? undefined;
}
