// The part that every bare node-gtk program has.
import gi from "node-gtk";
import { timers } from "../shared.js";

export const Gtk = gi.require("Gtk", "4.0");

const GLib = gi.require("GLib", "2.0");

timers.after = (ms, then) => GLib.timeoutAdd(GLib.PRIORITY_DEFAULT_IDLE, ms, () => (then(), false));

/** Opens a window, and calls `then` from inside GLib's loop. */
export function show(child, then) {
  const window = new Gtk.Window({ title: "Bench", defaultWidth: 800, defaultHeight: 600, child });
  window.present();
  timers.after(1, then);
  GLib.MainLoop.new(null, false).run();
}

Gtk.init();
