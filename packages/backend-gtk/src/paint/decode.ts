import type { ImageDecoder, ImageSource, Size } from "@ruiby/kernel";
import { cCallback, cFunctions, connectInC, copyBytes, memory, type Pointer } from "../native/ffi.js";
import { ARGB32, cairo } from "./cairo.js";
import { textureOf } from "./texture.js";

const c = cFunctions([
  "void* gdk_pixbuf_loader_new_with_type(str, void*)",
  "void gdk_pixbuf_loader_set_size(void*, int, int)",
  "int gdk_pixbuf_loader_write(void*, void*, size_t, void*)",
  "int gdk_pixbuf_loader_close(void*, void*)",
  "void* gdk_pixbuf_loader_get_pixbuf(void*)",
  "void* gdk_pixbuf_add_alpha(void*, int, uint8, uint8, uint8)",
  "void* gdk_pixbuf_get_from_surface(void*, int, int, int, int)",
  "int gdk_pixbuf_get_width(void*)",
  "int gdk_pixbuf_get_height(void*)",
  "void* gdk_pixbuf_read_pixels(void*)",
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

function drawSvg(bytes: Uint8Array, { width, height }: Size): Pointer | undefined {
  const handle = rsvg.rsvg_handle_new_from_data(bytes, bytes.length, null);
  if (!handle) return undefined;
  // Two integers, and two doubles that are not needed.
  const dimensions = new Int32Array(6);
  rsvg.rsvg_handle_get_dimensions(handle, dimensions);
  const surface = cairo.cairo_image_surface_create(ARGB32, width, height);
  const context = cairo.cairo_create(surface);
  cairo.cairo_scale(context, width / dimensions[0]!, height / dimensions[1]!);
  rsvg.rsvg_handle_render_cairo(handle, context);
  cairo.cairo_destroy(context);
  memory.g_object_unref(handle);
  return surface;
}

let wantedSize: Size;

// Told in time, the loader of JPEG never makes the full size.
const askForSize = cCallback("void", ["void*", "int", "int", "void*"], (loader: Pointer) =>
  c.gdk_pixbuf_loader_set_size(loader, wantedSize.width, wantedSize.height),
);

/** Copies and frees a pixbuf that has alpha, and so no padding after its rows. */
function takePixels(pixbuf: Pointer, { width, height }: Size): Uint8Array | undefined {
  const fits = c.gdk_pixbuf_get_width(pixbuf) === width && c.gdk_pixbuf_get_height(pixbuf) === height;
  const pixels = fits ? copyBytes(c.gdk_pixbuf_read_pixels(pixbuf), width * height * 4) : undefined;
  memory.g_object_unref(pixbuf);
  return pixels;
}

const load: ImageDecoder = (format, bytes, size) => {
  const loader = bytes.length > 0 && c.gdk_pixbuf_loader_new_with_type(format, null);
  if (!loader) return undefined;
  connectInC(loader, "size-prepared", askForSize());
  wantedSize = size;
  const written = c.gdk_pixbuf_loader_write(loader, bytes, bytes.length, null);
  const closed = c.gdk_pixbuf_loader_close(loader, null);
  const loaded = written && closed && c.gdk_pixbuf_loader_get_pixbuf(loader);
  const pixbuf = loaded && c.gdk_pixbuf_add_alpha(loaded, 0, 0, 0, 0);
  memory.g_object_unref(loader);
  return pixbuf ? takePixels(pixbuf, size) : undefined;
};

export const decode: ImageDecoder = (format, bytes, size) => {
  if (format !== "svg" || !hasLibrsvg()) return load(format, bytes, size);
  const surface = drawSvg(bytes, size);
  if (!surface) return undefined;
  const pixbuf = c.gdk_pixbuf_get_from_surface(surface, 0, 0, size.width, size.height);
  cairo.cairo_surface_destroy(surface);
  return takePixels(pixbuf, size);
};

/** A cairo surface of RGBA pixels, which the caller frees. */
export function surfaceOf(pixels: Uint8Array | undefined, size: Size): Pointer | undefined {
  if (!pixels) return undefined;
  const texture = textureOf(memory.g_bytes_new(pixels, pixels.length), size, "rgba");
  const surface = cairo.cairo_image_surface_create(ARGB32, size.width, size.height);
  c.gdk_texture_download(texture, cairo.cairo_image_surface_get_data(surface), size.width * 4);
  cairo.cairo_surface_mark_dirty(surface);
  memory.g_object_unref(texture);
  return surface;
}

/** A cairo surface of an SVG, which the caller frees. */
export function surfaceOfSvg(svg: string, size: Size): Pointer | undefined {
  const bytes = Buffer.from(svg);
  // New distributions drop gdk-pixbuf's loader for SVG. One that has no librsvg may have a loader of another make.
  return hasLibrsvg() ? drawSvg(bytes, size) : surfaceOf(load("svg", bytes, size), size);
}
