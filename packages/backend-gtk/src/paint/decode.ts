import { MAX_SIDE, formatColor, type Color, type ImageSource, type Size } from "@ruiby/kernel";
import { cCallback, cFunctions, connectInC, memory, type Pointer } from "../native/ffi.js";
import { ARGB32, cairo } from "./cairo.js";
import { textureOf } from "./texture.js";

const c = cFunctions([
  "void* gdk_pixbuf_loader_new_with_type(str, void*)",
  "void gdk_pixbuf_loader_set_size(void*, int, int)",
  "int gdk_pixbuf_loader_write(void*, void*, size_t, void*)",
  "int gdk_pixbuf_loader_close(void*, void*)",
  "void* gdk_pixbuf_loader_get_pixbuf(void*)",
  "void* gdk_pixbuf_apply_embedded_orientation(void*)",
  "int gdk_pixbuf_get_width(void*)",
  "int gdk_pixbuf_get_height(void*)",
  "int gdk_pixbuf_get_rowstride(void*)",
  "int gdk_pixbuf_get_has_alpha(void*)",
  "void* gdk_pixbuf_read_pixel_bytes(void*)",
  "void gdk_texture_download(void*, void*, size_t)",
]);

const rsvg = cFunctions(
  [
    "void* rsvg_handle_new_from_data(void*, size_t, void*)",
    "void rsvg_handle_get_dimensions(void*, void*)",
    "int rsvg_handle_render_cairo(void*, void*)",
  ],
  process.platform === "darwin" ? "librsvg-2.2.dylib" : "librsvg-2.so.2",
);

/** A decoded picture, as a cairo surface that its holder frees. */
export interface Raster extends Size {
  readonly surface: Pointer;
  /** The picture's own size. Only an SVG is drawn at another. */
  readonly own: Size;
}

const fits = ({ width, height }: Size): boolean => Math.min(width, height) > 0 && Math.max(width, height) <= MAX_SIDE;

let librsvgLoads: boolean | undefined;

function hasLibrsvg(): boolean {
  try {
    return (librsvgLoads ??= Boolean(rsvg.rsvg_handle_new_from_data));
  } catch {
    return (librsvgLoads = false);
  }
}

/** Whether this machine has anything that reads a format. */
export function canDecode(format: ImageSource["format"]): boolean {
  if (format === "svg" && hasLibrsvg()) return true;
  const loader = c.gdk_pixbuf_loader_new_with_type(format, null);
  if (!loader) return false;
  c.gdk_pixbuf_loader_close(loader, null);
  memory.g_object_unref(loader);
  return true;
}

function drawSvg(bytes: Uint8Array, { width, height }: Size): Raster | undefined {
  const handle = rsvg.rsvg_handle_new_from_data(bytes, bytes.length, null);
  if (!handle) return undefined;
  // Two integers, and two doubles that are not needed.
  const dimensions = new Int32Array(6);
  rsvg.rsvg_handle_get_dimensions(handle, dimensions);
  const own = { width: dimensions[0]!, height: dimensions[1]! };
  const surface = fits(own) ? cairo.cairo_image_surface_create(ARGB32, width, height) : undefined;
  if (surface) {
    const context = cairo.cairo_create(surface);
    cairo.cairo_scale(context, width / own.width, height / own.height);
    rsvg.rsvg_handle_render_cairo(handle, context);
    cairo.cairo_destroy(context);
  }
  memory.g_object_unref(handle);
  return surface ? { surface, width, height, own } : undefined;
}

let announced: Size | undefined;
let drawnSize: Size | undefined;

// A loader tells the size before it allocates any pixels, and gives up if it is then asked for none.
const noteSize = cCallback(
  "void",
  ["void*", "int", "int", "void*"],
  (loader: Pointer, width: number, height: number) => {
    announced = { width, height };
    const size = fits(announced) ? drawnSize : { width: 0, height: 0 };
    if (size) c.gdk_pixbuf_loader_set_size(loader, size.width, size.height);
  },
);

function copyToSurface(pixbuf: Pointer, { width, height }: Size): Pointer {
  const format = c.gdk_pixbuf_get_has_alpha(pixbuf) ? "rgba" : "rgb";
  const bytes = c.gdk_pixbuf_read_pixel_bytes(pixbuf);
  const texture = textureOf(bytes, { width, height }, format, c.gdk_pixbuf_get_rowstride<number>(pixbuf));
  const surface = cairo.cairo_image_surface_create(ARGB32, width, height);
  c.gdk_texture_download(texture, cairo.cairo_image_surface_get_data(surface), width * 4);
  cairo.cairo_surface_mark_dirty(surface);
  memory.g_object_unref(texture);
  return surface;
}

function load(format: ImageSource["format"], bytes: Uint8Array, drawAt: Size | undefined): Raster | undefined {
  const loader = c.gdk_pixbuf_loader_new_with_type(format, null);
  if (!loader) return undefined;
  connectInC(loader, "size-prepared", noteSize());
  drawnSize = drawAt;
  const written = c.gdk_pixbuf_loader_write(loader, bytes, bytes.length, null);
  const closed = c.gdk_pixbuf_loader_close(loader, null);
  const loaded = written && closed && c.gdk_pixbuf_loader_get_pixbuf(loader);
  const pixbuf = loaded && c.gdk_pixbuf_apply_embedded_orientation(loaded);
  memory.g_object_unref(loader);
  if (!pixbuf) return undefined;
  const size = { width: c.gdk_pixbuf_get_width<number>(pixbuf), height: c.gdk_pixbuf_get_height<number>(pixbuf) };
  const surface = copyToSurface(pixbuf, size);
  memory.g_object_unref(pixbuf);
  // A photo may have been turned upright since its size was announced.
  return { ...size, surface, own: drawAt ? announced! : size };
}

/** Decodes a picture, or gives `undefined` if it is broken or too large. `size` and `ink` are for an SVG. */
export function decodeImage({ format, bytes }: ImageSource, size: Size, ink: Color): Raster | undefined {
  if (bytes.length === 0) return undefined;
  if (format !== "svg") return load(format, bytes, undefined);
  const inked = Buffer.from(
    Buffer.from(bytes).toString("latin1").replaceAll("currentColor", formatColor(ink)),
    "latin1",
  );
  // New distributions drop gdk-pixbuf's loader for SVG. One that has no librsvg may have a loader of another make.
  return hasLibrsvg() ? drawSvg(inked, size) : load(format, inked, size);
}
