// A right-to-left window is laid out from left to right like any other. Its picture, its input and its bounds are then
// mirrored as a whole, so that no widget has to know. What must not be seen in a mirror, such as text, is turned back.
import type { Rect } from "@ruiby/kernel";
import type { Context } from "./paint/skia.js";

export { mirrorKey } from "@ruiby/kernel/input";
export { mirrorInsets, mirrorPoint, mirrorRect } from "@ruiby/kernel/layout";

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
