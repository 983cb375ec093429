import type { BackendOptions } from "@ruiby/kernel";
import { GLib } from "../native/gi.js";

/** GTK takes the Wayland app id, `WM_CLASS` and the app's accessible name from these. A process can set them once. */
export function nameProgram({ id, name }: NonNullable<BackendOptions["identity"]>): void {
  if (!GLib.getApplicationName()) GLib.setApplicationName(name);
  if (!GLib.getPrgname()) GLib.setPrgname(id);
}
