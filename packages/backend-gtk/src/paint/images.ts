import { MAX_SIDE, formatColor, type Color, type ImageSource, type Size } from "@ruiby/kernel";
import { cCallback, cFunctions, connectInC, memory, type Pointer } from "../native/ffi.js";
import { ARGB32, cairo } from "./cairo.js";

const c = cFunctions([
  "void* gdk_pixbuf_loader_new_with_type(str, void*)",
  "void gdk_pixbuf_loader_set_size(void*, int, int)",
  "int gdk_pixbuf_loader_write(void*, void*, size_t, void*)",
  "int gdk_pixbuf_loader_close(void*, void*)",
  "void* gdk_pixbuf_loader_get_pixbuf(void*)",
  "void* gdk_pixbuf_apply_embedded_orientation(void*)",
  "int gdk_pixbuf_get_width(void*)",
  "int gdk_pixbuf_get_height(void*)",
  "void gdk_cairo_set_source_pixbuf(void*, void*, double, double)",
]);

const BLACK: Color = { r: 0, g: 0, b: 0, a: 1 };
const LARGEST_SVG_SIDE = 4096;
const MOST_CACHED_PIXELS = 16_000_000;
const MOST_CACHED_IMAGES = 512;

/** A decoded picture, as a cairo surface. */
export interface Raster extends Size {
  readonly surface: Pointer;
}

let announced: Size | undefined;
let drawnSize: Size | undefined;

// A loader tells the size before it allocates any pixels, and gives up if it is then asked for none.
const noteSize = cCallback(
  "void",
  ["void*", "int", "int", "void*"],
  (loader: Pointer, width: number, height: number) => {
    announced = { width, height };
    const size = drawnSize ?? (fits(announced) ? undefined : { width: 0, height: 0 });
    if (size) c.gdk_pixbuf_loader_set_size(loader, size.width, size.height);
  },
);

const fits = ({ width, height }: Size): boolean => Math.max(width, height) <= MAX_SIDE;

/** A new GdkPixbuf, which the caller frees, or `undefined`. `size` and `ink` are for an SVG. */
export function decodeImage(source: ImageSource, size: Size, ink: Color): Pointer | undefined {
  const loader = c.gdk_pixbuf_loader_new_with_type(source.format, null);
  if (!loader) return undefined;
  let { bytes } = source;
  connectInC(loader, "size-prepared", noteSize());
  if (source.format === "svg") {
    bytes = Buffer.from(Buffer.from(bytes).toString("latin1").replaceAll("currentColor", formatColor(ink)), "latin1");
  }
  drawnSize = source.format === "svg" ? size : undefined;
  const written = bytes.length > 0 && c.gdk_pixbuf_loader_write(loader, bytes, bytes.length, null);
  const closed = c.gdk_pixbuf_loader_close(loader, null);
  const pixbuf = written && closed && c.gdk_pixbuf_loader_get_pixbuf(loader);
  const upright = pixbuf ? c.gdk_pixbuf_apply_embedded_orientation(pixbuf) : undefined;
  memory.g_object_unref(loader);
  return upright;
}

// V8 does not see these pixels and would not hurry to free them, so the cache is bounded: oldest use first.
const rasters = new Map<string, Raster>();
const known = new WeakMap<ImageSource, { readonly id: number; size?: Size | null }>();
let cachedPixels = 0;
let sourceCount = 0;

function factsOf(source: ImageSource): { readonly id: number; size?: Size | null } {
  if (!known.has(source)) known.set(source, { id: ++sourceCount });
  return known.get(source)!;
}

function toRaster(pixbuf: Pointer): Raster {
  const [width, height] = [c.gdk_pixbuf_get_width<number>(pixbuf), c.gdk_pixbuf_get_height<number>(pixbuf)];
  const surface = cairo.cairo_image_surface_create(ARGB32, width, height);
  const context = cairo.cairo_create(surface);
  c.gdk_cairo_set_source_pixbuf(context, pixbuf, 0, 0);
  cairo.cairo_paint(context);
  cairo.cairo_destroy(context);
  memory.g_object_unref(pixbuf);
  return { surface, width, height };
}

/** A picture's pixels, valid until the next call. An SVG is drawn at about the size `wanted`, in the colour `ink`. */
export function rasterOf(source: ImageSource, wanted: Size, ink: Color): Raster | undefined {
  const own = sizeOf(source);
  if (!own) return undefined;
  // librsvg keeps an SVG's proportions, so it is drawn large enough for both sides and stretched afterwards.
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
    const pixbuf = decodeImage(source, size, ink);
    if (!pixbuf) return undefined;
    for (const [oldKey, old] of rasters) {
      if (cachedPixels <= MOST_CACHED_PIXELS && rasters.size < MOST_CACHED_IMAGES) break;
      cairo.cairo_surface_destroy(old.surface);
      cachedPixels -= old.width * old.height;
      rasters.delete(oldKey);
    }
    raster = toRaster(pixbuf);
    cachedPixels += raster.width * raster.height;
  }
  rasters.delete(key);
  rasters.set(key, raster);
  return raster;
}

/** A picture's own size, or `undefined` if it cannot be decoded. */
export function sizeOf(source: ImageSource): Size | undefined {
  const facts = factsOf(source);
  if (facts.size === undefined) {
    // An SVG announces its own size whatever size it is drawn at. A photo may be turned upright after it has.
    const raster = cachedRaster(source, { width: 1, height: 1 }, BLACK);
    const size = raster && (source.format === "svg" ? announced : raster);
    facts.size = size && fits(size) ? { width: size.width, height: size.height } : null;
  }
  return facts.size ?? undefined;
}
