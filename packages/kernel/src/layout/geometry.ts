import { NO_INSETS } from "../style/style.js";
import type { Axis, Insets, Point, Rect } from "../values/geometry.js";
import type { Extent } from "./item.js";

export const NO_RECT: Rect = { x: 0, y: 0, width: 0, height: 0 };

export function insets(vertical: number, horizontal: number = vertical): Insets {
  return { top: vertical, right: horizontal, bottom: vertical, left: horizontal };
}

export function addInsets(a: Insets, b: Insets): Insets {
  if (a === NO_INSETS || b === NO_INSETS) return b === NO_INSETS ? a : b;
  return { top: a.top + b.top, right: a.right + b.right, bottom: a.bottom + b.bottom, left: a.left + b.left };
}

/** The room that insets take along an axis. */
export function along(axis: Axis, { top, right, bottom, left }: Insets): number {
  return axis === "horizontal" ? left + right : top + bottom;
}

export function shrink({ x, y, width, height }: Rect, { top, right, bottom, left }: Insets): Rect {
  return {
    x: x + left,
    y: y + top,
    width: Math.max(0, width - left - right),
    height: Math.max(0, height - top - bottom),
  };
}

export function shift<T extends Point>(place: T, by: Point): T {
  return { ...place, x: place.x + by.x, y: place.y + by.y };
}

/** `place` as seen from `origin`. */
export function relative<T extends Point>(place: T, origin: Point): T {
  return { ...place, x: place.x - origin.x, y: place.y - origin.y };
}

export function contains({ x, y, width, height }: Rect, point: Point): boolean {
  return point.x >= x && point.x < x + width && point.y >= y && point.y < y + height;
}

export function overlaps(a: Rect, b: Rect): boolean {
  return a.x < b.x + b.width && b.x < a.x + a.width && a.y < b.y + b.height && b.y < a.y + a.height;
}

export function middle({ x, y, width, height }: Rect): Point {
  return { x: x + width / 2, y: y + height / 2 };
}

/** A rectangle of this size in the middle of `room`, on whole pixels. */
export function centered(room: Rect, width: number, height: number = width): Rect {
  const [x, y] = [room.x + Math.floor((room.width - width) / 2), room.y + Math.floor((room.height - height) / 2)];
  return { x, y, width, height };
}

/** `lowest` wins when the limits cross. */
export function clamp(value: number, lowest: number, highest: number): number {
  return Math.max(lowest, Math.min(highest, value));
}

export function exactly(length: number): Extent {
  return { minimum: length, natural: length };
}

export function grown({ minimum, natural }: Extent, by: number): Extent {
  return { minimum: minimum + by, natural: natural + by };
}

/** The extent that holds either of two. */
export function either(a: Extent, b: Extent): Extent {
  return { minimum: Math.max(a.minimum, b.minimum), natural: Math.max(a.natural, b.natural) };
}

/** `rect` on the other side of the middle of `frame`. */
export function mirrorRect(rect: Rect, frame: Rect): Rect {
  return { ...rect, x: 2 * frame.x + frame.width - rect.x - rect.width };
}

/** The same for the pixel at a point. */
export function mirrorPoint<T extends Point>(point: T, frame: Rect): T {
  return { ...point, x: 2 * frame.x + frame.width - point.x - 1 };
}

export function mirrorInsets(sides: Insets): Insets {
  return sides.left === sides.right ? sides : { ...sides, left: sides.right, right: sides.left };
}
