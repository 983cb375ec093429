import type { Axis, Size } from "../values/geometry.js";
import type { Extent, LayoutItem } from "./item.js";

/** The screen of every test, and of a backend that has none. */
export const NOMINAL_SCREEN: Size = { width: 1280, height: 900 };

/** A title bar, the window's border and the desktop's panels. */
const AROUND_DIALOG: Size = { width: 40, height: 100 };
/** A dialog's padding and its row of buttons. */
const AROUND_BODY: Size = { width: 28, height: 80 };
/** What a scroll bar needs beside the contents. */
const LEAST_SCROLLED = 46;

const less = (size: Size, by: Size): Size => ({
  width: Math.max(LEAST_SCROLLED, size.width - by.width),
  height: Math.max(LEAST_SCROLLED, size.height - by.height),
});
const bodyRoom = (screen: Size): Size => less(less(screen, AROUND_DIALOG), AROUND_BODY);

/** The size that a dialog asks for, cut down to what a screen has room for. */
export function fitDialog({ width, height }: Size, screen: Size): Size {
  const room = less(screen, AROUND_DIALOG);
  return { width: Math.min(width, room.width), height: Math.min(height, room.height) };
}

/** Whether the body of a dialog, given this width, needs more than the screen has for it. */
export function outgrows(body: LayoutItem, screen: Size, width: number): boolean {
  const room = bodyRoom(screen);
  return body.measure("horizontal", -1).minimum > room.width || body.measure("vertical", width).minimum > room.height;
}

/** The extent of an `overflow`: that of its child, as far as the screen allows. */
export function measureOverflow(body: LayoutItem, screen: Size, axis: Axis, across: number): Extent {
  const room = bodyRoom(screen);
  const isWidth = axis === "horizontal";
  // At its full height it scrolls, so wrapping text has no need to widen.
  const { minimum, natural } = body.measure(axis, isWidth && across >= room.height ? -1 : across);
  const least = !isWidth && body.measure("horizontal", -1).minimum > room.width ? LEAST_SCROLLED : 0;
  const fit = (length: number): number => Math.max(least, Math.min(length, isWidth ? room.width : room.height));
  return { minimum: fit(minimum), natural: fit(natural) };
}
