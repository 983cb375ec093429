// All that differs between versions of GTK is in this folder. Elsewhere the code uses only what 4.8 to 4.22 share.
import type { Look } from "@ruiby/kernel";
import { Gtk, loadGtk } from "../native/gi.js";

/** Whether the loaded GTK is 4.`minor` or newer. */
export const isAtLeast = (minor: number): boolean => Gtk.getMinorVersion() >= minor;

export function gtkVersion(): string {
  loadGtk();
  return `${Gtk.getMajorVersion()}.${Gtk.getMinorVersion()}.${Gtk.getMicroVersion()}`;
}

/** The look in which headless predicts this machine's GTK. It throws a `SetupError` when there is no GTK 4. */
export function matchingLook(): Look {
  loadGtk();
  // GTK stopped rounding the places of glyphs in 4.16.
  return isAtLeast(16) ? "gtk-4.18" : isAtLeast(14) ? "gtk-4.14" : "gtk-4.8";
}

/** Before 4.12, GTK tells a screen reader the class of a widget that has no name. */
export const saysClassNames = (): boolean => !isAtLeast(12);
