// What GTK does not mirror by itself in a right-to-left window.
import { GLib, Gtk } from "../native/gi.js";
import type { Widget } from "../native/types.js";

export const isRightToLeft = (): boolean => Gtk.Widget.getDefaultDirection() === Gtk.TextDirection.RTL;

/** The arrow key that would do the same in a left-to-right window. Other keys stay. */
export function unmirrored(key: string): string {
  if (!isRightToLeft()) return key;
  return key === "ArrowLeft" ? "ArrowRight" : key === "ArrowRight" ? "ArrowLeft" : key;
}

/** GTK opens a submenu with the right arrow in either direction. */
export function mirrorMenuKeys(popover: Widget): void {
  if (!isRightToLeft()) return;
  const controller = new Gtk.ShortcutController();
  for (const [key, direction] of Object.entries({ Left: Gtk.DirectionType.RIGHT, Right: Gtk.DirectionType.LEFT })) {
    const shortcut = Gtk.Shortcut.new(Gtk.ShortcutTrigger.parseString(key), Gtk.SignalAction.new("move-focus"));
    shortcut.setArguments(GLib.Variant.parse(null, `(${direction},)`, null, null));
    controller.addShortcut(shortcut);
  }
  popover.addController(controller);
}
