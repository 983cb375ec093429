import type { Dispose } from "@ruiby/kernel";
import { reconciled } from "@ruiby/kernel/layout";
import { Gtk } from "../native/gi.js";
import { layOutWith, layoutItemOf, tradesWidthForHeight } from "../native/own-layout.js";
import type { Grid, Widget } from "../native/types.js";
import { gdkRectangle } from "../native/widget-tree.js";
import { matchingLook } from "./version.js";

/**
 * A grid, and the widget that stands for it in its container. A GtkGrid that holds wrapping text contradicts itself
 * when it is measured, and from GTK 4.18 boxes and windows complain of that. There a holder answers for it.
 */
export function newGrid(): { grid: Grid; native: Widget; destroy?: Dispose } {
  if (matchingLook() !== "gtk-4.18") {
    const grid = new Gtk.Grid();
    return { grid, native: grid };
  }
  const [grid, native] = [new Gtk.Grid({ cssName: "cells" }), new Gtk.Box({ cssName: "grid" })];
  native.append(grid);
  const item = layoutItemOf(grid);
  const destroy = layOutWith(native, {
    trades: () => tradesWidthForHeight(grid),
    measure: (axis, across) => reconciled(item).measure(axis, across),
    allocate: (size) => grid.sizeAllocate(gdkRectangle({ x: 0, y: 0, ...size }), -1),
  });
  return { grid, native, destroy };
}
