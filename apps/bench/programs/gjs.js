import GLib from "gi://GLib";
import Gtk from "gi://Gtk?version=4.0";
import System from "system";

Gtk.init();
const box = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6 });

// Each gives the window's child, and the change to time.
const WORK = {
  hello() {
    box.append(new Gtk.Label({ label: "Hello", vexpand: true }));
    box.append(new Gtk.Button({ label: "Go", vexpand: true }));
    return [box];
  },

  rows() {
    const build = () => {
      for (let row = 0; row < 1000; row++) {
        const line = new Gtk.Box({ spacing: 6 });
        const button = new Gtk.Button({ label: "Go" });
        button.connect("clicked", () => {});
        line.append(new Gtk.Label({ label: `Row ${row}` }));
        line.append(new Gtk.Entry({ text: `Value ${row}`, hexpand: true }));
        line.append(button);
        box.append(line);
      }
    };
    return [new Gtk.ScrolledWindow({ child: box }), build];
  },

  list() {
    const items = Array.from({ length: 100_000 }, (_, row) => `Item ${row}`);
    const factory = new Gtk.SignalListItemFactory();
    factory.connect("setup", (_, item) => item.set_child(new Gtk.Label({ xalign: 0 })));
    factory.connect("bind", (_, item) => item.get_child().set_text(item.get_item().get_string()));
    const model = new Gtk.SingleSelection({ autoselect: false });
    return [
      new Gtk.ScrolledWindow({ child: new Gtk.ListView({ factory, model }) }),
      () => model.set_model(Gtk.StringList.new(items)),
    ];
  },
};

const [child, change] = WORK[System.programArgs[0]]();
const window = new Gtk.Window({
  title: "Bench",
  default_width: change ? 800 : 300,
  default_height: change ? 600 : 200,
  child,
});
const loop = new GLib.MainLoop(null, false);

function measure() {
  const start = GLib.get_monotonic_time();
  change();
  window.get_frame_clock().connect("after-paint", () => {
    print(JSON.stringify({ value: (GLib.get_monotonic_time() - start) / 1000 }));
    loop.quit();
  });
  return GLib.SOURCE_REMOVE;
}

window.present();
if (change) GLib.timeout_add(GLib.PRIORITY_LOW, 300, measure);
loop.run();
