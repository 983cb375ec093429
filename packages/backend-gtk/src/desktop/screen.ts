import type { Size } from "@ruiby/kernel";
import { NOMINAL_SCREEN } from "@ruiby/kernel/layout";
import { cFunctions } from "../native/ffi.js";
import { addressOf } from "../native/gi.js";
import type { Window } from "../native/types.js";
import type { Host } from "../peer.js";

// In C, because collecting a rectangle that node-gtk allocated corrupts the heap before GLib 2.76.
const c = cFunctions(["void gdk_monitor_get_geometry(void*, void*)"]);

/** The size of the monitor that a dialog opens on: its owner's. */
export function screenOf(dialog: Window, host: Host): Size {
  if (host.isTesting) return NOMINAL_SCREEN;
  const display = dialog.getDisplay();
  const surface = dialog.getTransientFor()?.getSurface();
  const monitor = (surface && display.getMonitorAtSurface(surface)) ?? display.getMonitors().getItem(0);
  if (!monitor) return NOMINAL_SCREEN;
  const area = new Int32Array(4);
  c.gdk_monitor_get_geometry(addressOf(monitor), area);
  return { width: area[2]!, height: area[3]! };
}
