import gi from "node-gtk";

const Gtk = gi.require("Gtk", "4.0");
Gtk.init();
const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6 });
const button = new Gtk.Button({ label: "Go", vexpand: true });
button.on("clicked", () => {});
box.append(new Gtk.Label({ label: "Hello", vexpand: true }));
box.append(button);
new Gtk.Window({ title: "Bench", defaultWidth: 300, defaultHeight: 200, child: box }).present();
gi.require("GLib", "2.0").MainLoop.new(null, false).run();
