import { cFunctions } from "./ffi.js";
import { Gdk, addressOf } from "./gi.js";

const c = cFunctions(["void g_object_set_data(void*, str, void*)"]);

/**
 * Call it once a window or a popover has gone. A tooltip that was due over it would still look there for its widget:
 * GTK counts on the widget being freed at once, and node-gtk frees it at some later collection.
 */
export function cancelTooltip(): void {
  c.g_object_set_data(addressOf(Gdk.Display.getDefault()!), "gdk-display-current-tooltip", null);
}
