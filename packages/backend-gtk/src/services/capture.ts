import { RuibyError, type Picture, type Point, type Rect } from "@ruiby/kernel";
import { cFunctions, copyBytes, memory, type Pointer } from "../native/ffi.js";
import { nextFrame } from "../native/frames.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { Widget, Window } from "../native/types.js";
import { bodyRect, childrenOf, rectOnSurface, windowOf } from "../native/widget-tree.js";
import { ARGB32, cairo } from "../paint/cairo.js";
import { toRgba } from "../paint/pixels.js";
import { textureOf } from "../paint/texture.js";
import type { GtkPeer } from "../peer.js";

const c = cFunctions([
  "void* gtk_snapshot_new()",
  "void* gtk_snapshot_free_to_node(void*)",
  "void* gtk_widget_paintable_new(void*)",
  "void gdk_paintable_snapshot(void*, void*, double, double)",
  "int gdk_paintable_get_intrinsic_width(void*)",
  "int gdk_paintable_get_intrinsic_height(void*)",
  "void gsk_render_node_draw(void*, void*)",
  "void gsk_render_node_unref(void*)",
  "void* gdk_texture_save_to_png_bytes(void*)",
]);

function openPopovers(widget: Widget): Widget[] {
  const shown = childrenOf(widget).filter((child) => child.getMapped());
  return shown.flatMap((child) =>
    child instanceof Gtk.Popover ? [child, ...openPopovers(child)] : openPopovers(child),
  );
}

/** Draws what a window or a popover showed in its last frame. */
function drawSurface(context: Pointer, widget: Widget, origin: Point): void {
  const { x, y } = rectOnSurface(widget);
  const paintable = c.gtk_widget_paintable_new(addressOf(widget));
  const snapshot = c.gtk_snapshot_new();
  const size = [c.gdk_paintable_get_intrinsic_width(paintable), c.gdk_paintable_get_intrinsic_height(paintable)];
  if (size.every(Boolean)) c.gdk_paintable_snapshot(paintable, snapshot, ...size);
  const node = c.gtk_snapshot_free_to_node(snapshot);
  memory.g_object_unref(paintable);
  if (!node) return;
  cairo.cairo_save(context);
  cairo.cairo_translate(context, origin.x + x, origin.y + y);
  c.gsk_render_node_draw(node, context);
  cairo.cairo_restore(context);
  c.gsk_render_node_unref(node);
}

function fillRect(context: Pointer, { x, y, width, height }: Rect, darkness: number): void {
  cairo.cairo_set_source_rgba(context, 0, 0, 0, darkness);
  cairo.cairo_rectangle(context, x, y, width, height);
  cairo.cairo_fill(context);
}

function dialogsOver(window: Window, peers: Iterable<GtkPeer>): Window[] {
  const windows = Array.from(peers, ({ native }) => native as Window);
  return windows.filter((other) => other.getMapped() && other.getTransientFor() === window);
}

/** Draws a window with its body's corner `at`. A dialog is centred, wherever the window manager has put it. */
function drawWindow(context: Pointer, window: Window, at: Point, peers: Iterable<GtkPeer>): void {
  const body = bodyRect(window);
  const origin = { x: at.x - body.x, y: at.y - body.y };
  for (const widget of [window, ...openPopovers(window)]) drawSurface(context, widget, origin);
  for (const dialog of dialogsOver(window, peers)) {
    const { width, height } = bodyRect(dialog);
    const [x, y] = [at.x + Math.floor((body.width - width) / 2), at.y + Math.floor((body.height - height) / 2)];
    fillRect(context, { ...body, ...at }, 0.2);
    fillRect(context, { x: x - 1, y: y - 1, width: width + 2, height: height + 2 }, 0.25);
    drawWindow(context, dialog, { x, y }, peers);
  }
}

function encodePng(width: number, height: number, pixels: Uint8Array): Buffer {
  const texture = textureOf(memory.g_bytes_new(pixels, pixels.length), { width, height }, "rgba");
  const encoded = c.gdk_texture_save_to_png_bytes(texture);
  const png = copyBytes(memory.g_bytes_get_data(encoded, null), Number(memory.g_bytes_get_size(encoded)));
  memory.g_object_unref(texture);
  memory.g_bytes_unref(encoded);
  return png;
}

export async function capture(peer: GtkPeer, area?: Rect): Promise<Picture> {
  const { scale, windows } = peer.host;
  await Promise.all([peer, ...windows].map(({ native }) => nextFrame(native)));
  const window = windowOf(peer.native);
  if (peer.destroyed || !window?.getMapped()) throw new RuibyError("Cannot capture a window that is closed or hidden.");
  const { x, y, ...size } = area ?? { ...bodyRect(window), x: 0, y: 0 };
  const [width, height] = [Math.max(1, size.width * scale), Math.max(1, size.height * scale)];
  const surface = cairo.cairo_image_surface_create(ARGB32, width, height);
  cairo.cairo_surface_set_device_scale(surface, scale, scale);
  const context = cairo.cairo_create(surface);
  try {
    drawWindow(context, window, { x: -x, y: -y }, windows);
    cairo.cairo_surface_flush(surface);
    const data = cairo.cairo_image_surface_get_data(surface);
    if (!data) throw new RuibyError(`Cannot capture ${width}×${height} pixels. Use a smaller window or scale.`);
    const pixels = toRgba(copyBytes(data, width * height * 4));
    return { width, height, pixels, png: () => encodePng(width, height, pixels) };
  } finally {
    cairo.cairo_destroy(context);
    cairo.cairo_surface_destroy(surface);
  }
}
