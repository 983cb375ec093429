import { setImmediate as nextTurn } from "node:timers/promises";
import { RuibyError, type Picture, type Point, type Rect } from "@ruiby/kernel";
import { centered, insets, relative, shrink } from "../geometry.js";
import { mirrorRect, mirroring } from "../mirror.js";
import type { WindowView } from "../widgets/window.js";
import { pictureOf } from "./picture.js";
import { clipped, fillRect } from "./shapes.js";
import type { Context } from "./skia.js";

const MOST_PIXELS = 2 ** 27;

function paintBody(g: Context, window: WindowView, exposed: Rect): void {
  clipped(g, window.box, () => window.paint(g, exposed));
  for (const popover of window.popovers) popover.paint(g, exposed);
}

function paintWindow(g: Context, window: WindowView, exposed: Rect): void {
  if (window.toolkit.isMirrored) mirroring(g, window.box, () => paintBody(g, window, mirrorRect(exposed, window.box)));
  else paintBody(g, window, exposed);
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

/** Pictures `area` of a window's body, with its popovers and dialogs over it. */
export async function capture(window: WindowView, area?: Rect): Promise<Picture> {
  const { toolkit } = window;
  toolkit.runFrame();
  // Handlers of what that frame reported get their turn, and the library frees earlier pictures only between turns.
  await nextTurn();
  toolkit.runFrame();
  if (!window.visible) throw new RuibyError("Cannot capture a window that is closed or hidden.");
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
  return pictureOf(width, height, (g) => {
    // On an opaque ground the raw bytes need no conversion, which would take longer than all the painting.
    fillRect(g, { x: 0, y: 0, width, height }, toolkit.palette.window);
    g.scale(toolkit.scale, toolkit.scale);
    moved(g, { x: -shown.x, y: -shown.y }, () => paintWindow(g, window, shown));
  });
}
