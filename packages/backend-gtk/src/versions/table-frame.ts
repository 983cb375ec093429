import type { Dispose } from "@ruiby/kernel";
import { layOutWith, layoutItemOf } from "../native/own-layout.js";
import type { ScrolledWindow } from "../native/types.js";
import { matchingLook } from "./version.js";

/**
 * Keeps the least size of a table's scrolled window as it is at first. An older GTK adds the header's height only once
 * that has been laid out, so a grid would grow at its first edit or new data.
 */
export function steadyTableFrame(frame: ScrolledWindow): Dispose | undefined {
  if (matchingLook() === "gtk-4.18") return undefined;
  return layOutWith(frame, {
    trades: () => false,
    measure: (axis) =>
      layoutItemOf(axis === "vertical" ? frame.getVscrollbar() : frame.getHscrollbar()).measure(axis, -1),
  });
}
