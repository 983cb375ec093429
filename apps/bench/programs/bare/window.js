// The part that every bare node-gtk program has.
import gi from "node-gtk";

export const Gtk = gi.require("Gtk", "4.0");

export function show(child) {
  const window = new Gtk.Window({ title: "Bench", defaultWidth: 800, defaultHeight: 600, child });
  window.present();
  gi.require("GLib", "2.0").MainLoop.new(null, false).run();
}

Gtk.init();
