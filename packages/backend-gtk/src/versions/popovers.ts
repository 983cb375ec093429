import type { Point } from "@ruiby/kernel";
import type { Popover } from "../native/types.js";
import { gdkRectangle, rectIn } from "../native/widget-tree.js";
import { isAtLeast } from "./version.js";

/** Points a popover at a point of its parent. GTK 4.8 counts that from outside the parent's padding. */
export function pointPopoverAt(popover: Popover, { x, y }: Point): void {
  const parent = popover.getParent()!;
  const corner = isAtLeast(10) ? { x: 0, y: 0 } : rectIn(parent, parent);
  popover.setPointingTo(
    gdkRectangle({ x: Math.round(x - corner.x), y: Math.round(y - corner.y), width: 1, height: 1 }),
  );
}
