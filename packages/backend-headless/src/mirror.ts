// A right-to-left window is laid out from left to right like any other. Its picture, its input and its bounds are then
// mirrored as a whole, so that no widget has to know. What must not be seen in a mirror, such as text, is turned back.
import type { Insets, KeyChord, Point, Rect } from "@ruiby/kernel";
import type { Context } from "./paint/skia.js";

const OPPOSITE_KEYS: Readonly<Record<string, string | undefined>> = {
  ArrowLeft: "ArrowRight",
  ArrowRight: "ArrowLeft",
};

/** `rect` on the other side of the middle of `frame`. */
export function mirrorRect(rect: Rect, frame: Rect): Rect {
  return { ...rect, x: 2 * frame.x + frame.width - rect.x - rect.width };
}

/** The same for the pixel at a point. */
export function mirrorPoint<T extends Point>(point: T, frame: Rect): T {
  return { ...point, x: 2 * frame.x + frame.width - point.x - 1 };
}

export function mirrorInsets(insets: Insets): Insets {
  return insets.left === insets.right ? insets : { ...insets, left: insets.right, right: insets.left };
}

export function mirrorKey(chord: KeyChord): KeyChord {
  return { ...chord, key: OPPOSITE_KEYS[chord.key] ?? chord.key };
}

const mirrored = new WeakSet<Context>();

export const isMirrored = (g: Context): boolean => mirrored.has(g);

/** Paints with left and right exchanged within `frame`. */
export function mirroring(g: Context, frame: Rect, paint: () => void): void {
  const turn = (): void => {
    g.transform(-1, 0, 0, 1, 2 * frame.x + frame.width, 0);
    if (!mirrored.delete(g)) mirrored.add(g);
  };
  turn();
  try {
    paint();
  } finally {
    turn();
  }
}
