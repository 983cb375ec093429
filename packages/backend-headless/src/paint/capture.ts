import { setImmediate as nextTurn } from "node:timers/promises";
import { RuibyError, type Picture, type Point, type Rect } from "@ruiby/kernel";
import { centered, insets, relative, shrink } from "../geometry.js";
import type { WindowView } from "../widgets/window.js";
import { clipped, fillRect } from "./shapes.js";
import { opaqueSurface, skia, type Context } from "./skia.js";

const MOST_PIXELS = 2 ** 27;
const LARGEST_KEPT = 2 ** 22;

// Tests capture one size over and over, and a new surface each time would wait for the collector.
// It still holds the latest picture, which saves copying that back to encode it.
let kept: { readonly g: Context; readonly pixels: Uint8Array } | undefined;

function paintWindow(g: Context, window: WindowView, exposed: Rect): void {
  clipped(g, window.box, () => window.paint(g, exposed));
  for (const popover of window.popovers) popover.paint(g, exposed);
  for (const dialog of window.dialogs) {
    const place = centered(window.box, dialog.rect.width, dialog.rect.height);
    fillRect(g, window.box, "rgba(0,0,0,0.2)");
    fillRect(g, shrink(place, insets(-1)), "rgba(0,0,0,0.25)");
    moved(g, place, () => paintWindow(g, dialog, relative(exposed, place)));
  }
}

function moved(g: Context, { x, y }: Point, paint: () => void): void {
  g.translate(x, y);
  paint();
  g.translate(-x, -y);
}

function surfaceWith(pixels: Uint8Array, width: number, height: number): Context {
  const g = opaqueSurface(width, height);
  const bytes = new Uint8ClampedArray(pixels.buffer, pixels.byteOffset, pixels.length);
  g.putImageData(new (skia().ImageData)(bytes, width, height), 0, 0);
  return g;
}

function encode(pixels: Uint8Array, width: number, height: number): Buffer {
  const g = kept?.pixels === pixels ? kept.g : surfaceWith(pixels, width, height);
  // Flat colours pack as well without row filters, and several times faster.
  return g.canvas.toBuffer("image/png", { filters: skia().PngFilter.None, compressionLevel: 3 });
}

/** Pictures `area` of a window's body, with its popovers and dialogs over it. */
export async function capture(window: WindowView, area?: Rect): Promise<Picture> {
  const { toolkit } = window;
  toolkit.runFrame();
  // Handlers of what that frame reported get their turn, and the library frees earlier pictures only between turns.
  await nextTurn();
  toolkit.runFrame();
  const shown = area ?? window.box;
  const [width, height] = [shown.width, shown.height].map((side) => Math.max(1, Math.round(side * toolkit.scale))) as [
    number,
    number,
  ];
  if (width * height > MOST_PIXELS) {
    throw new RuibyError(
      `A picture of ${width}×${height} pixels is too large. Capture one widget, or lower the scale.`,
    );
  }
  const g = opaqueSurface(width, height, kept?.g);
  kept = undefined;
  // On an opaque ground the raw bytes need no conversion, which would take longer than all the painting.
  fillRect(g, { x: 0, y: 0, width, height }, toolkit.palette.window);
  g.scale(toolkit.scale, toolkit.scale);
  moved(g, { x: -shown.x, y: -shown.y }, () => paintWindow(g, window, shown));
  const { buffer, byteOffset, length } = g.canvas.data();
  const pixels = new Uint8Array(buffer, byteOffset, length);
  if (width * height <= LARGEST_KEPT) kept = { g, pixels };
  return { width, height, pixels, png: () => encode(pixels, width, height) };
}
