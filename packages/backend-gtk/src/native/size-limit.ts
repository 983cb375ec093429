// X ends a program that asks for too large a window. Contents that need one are cut off instead.
import { MAX_SIDE, type Dispose } from "@ruiby/kernel";
import { cCallback, cFunctions, connectInC, type Pointer } from "./ffi.js";
import { Gtk, addressOf } from "./gi.js";
import type { Window } from "./types.js";

const c = cFunctions([
  "void gdk_toplevel_size_get_bounds(void*, void*, void*)",
  "void gdk_toplevel_size_set_size(void*, int, int)",
  "void gdk_toplevel_size_set_min_size(void*, int, int)",
]);

const windows = new Map<number, Window>();

const limit = cCallback("void", ["void*", "void*", "void*"], (surface: Pointer, request: Pointer) => {
  const window = windows.get(Number(surface));
  if (!window) return;
  const [minWidth, naturalWidth] = window.measure(Gtk.Orientation.HORIZONTAL, -1);
  const [givenWidth, givenHeight] = window.getDefaultSize();
  const width = Math.max(minWidth, givenWidth > 0 ? givenWidth : naturalWidth);
  const [minHeight] = window.measure(Gtk.Orientation.VERTICAL, width);
  if (minWidth <= MAX_SIDE && minHeight <= MAX_SIDE) return;

  const [screenWidth, screenHeight] = [new Int32Array(1), new Int32Array(1)];
  c.gdk_toplevel_size_get_bounds(request, screenWidth, screenHeight);
  const fit = (least: number): number => (least > MAX_SIDE ? 1 : least);
  const side = (least: number, given: number, screen: Int32Array): number =>
    Math.max(fit(least), given > 0 ? Math.min(given, MAX_SIDE) : Math.min(least, screen[0]!));
  c.gdk_toplevel_size_set_min_size(request, fit(minWidth), fit(minHeight));
  c.gdk_toplevel_size_set_size(
    request,
    side(minWidth, givenWidth, screenWidth),
    side(minHeight, givenHeight, screenHeight),
  );
});

/** Keeps a realised window within `MAX_SIDE`, until the result is called. */
export function limitSize(window: Window): Dispose {
  const surface = addressOf(window.getSurface()!);
  windows.set(surface, window);
  connectInC(surface, "compute-size", limit());
  return () => void windows.delete(surface);
}
