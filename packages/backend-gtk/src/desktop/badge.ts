import type { Color, ImageSource } from "@ruiby/kernel";
import { copyBytes } from "../native/ffi.js";
import { ARGB32, cairo } from "../paint/cairo.js";
import { rasterOf } from "../paint/images.js";
import { toRgba } from "../paint/pixels.js";

const WHITE: Color = { r: 255, g: 255, b: 255, a: 1 };
const NEAR_BLACK: Color = { r: 36, g: 36, b: 36, a: 1 };
/** The side at which an outline is one pixel wide. */
const USUAL_SIDE = 28;
const AROUND = Array.from({ length: 8 }, (_, step) => (step * Math.PI) / 4);

const takesInk = ({ format, bytes }: ImageSource): boolean =>
  format === "svg" && Buffer.from(bytes).includes("currentColor");

/**
 * A picture centred in a square, as RGBA, for another program to show. Nobody says what colour that program's ground
 * has, so an icon without `ink` is white with a dark outline.
 */
export function badgeOf(
  source: ImageSource,
  side: number,
  ink: Color | null,
  warn: (text: string) => void,
): Uint8Array {
  const surface = cairo.cairo_image_surface_create(ARGB32, side, side);
  const context = cairo.cairo_create(surface);
  const stamp = (color: Color, dx: number, dy: number): void => {
    const raster = rasterOf(source, { width: side, height: side }, color, warn);
    if (!raster) return;
    const zoom = side / Math.max(raster.width, raster.height);
    cairo.cairo_save(context);
    cairo.cairo_translate(context, dx + (side - raster.width * zoom) / 2, dy + (side - raster.height * zoom) / 2);
    cairo.cairo_scale(context, zoom, zoom);
    cairo.cairo_set_source_surface(context, raster.surface, 0, 0);
    cairo.cairo_paint(context);
    cairo.cairo_restore(context);
  };
  const reach = side / USUAL_SIDE;
  if (!ink && takesInk(source))
    for (const angle of AROUND) stamp(NEAR_BLACK, reach * Math.cos(angle), reach * Math.sin(angle));
  stamp(ink ?? WHITE, 0, 0);
  cairo.cairo_surface_flush(surface);
  const pixels = toRgba(copyBytes(cairo.cairo_image_surface_get_data(surface), side * side * 4));
  cairo.cairo_destroy(context);
  cairo.cairo_surface_destroy(surface);
  return pixels;
}
