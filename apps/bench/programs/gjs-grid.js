// The table of tasks.js in a ColumnView. With "model" the rows come from a list model that wraps a task when GTK asks
// for it, and with "store" from a Gio.ListStore, which needs an object for every task at once.
import Gio from "gi://Gio";
import GLib from "gi://GLib";
import GObject from "gi://GObject";
import Gtk from "gi://Gtk?version=4.0";
import Pango from "gi://Pango";
import System from "system";
import { WIDTHS, formatHours, makeTasks } from "./tasks.js";

Gtk.init();

const TaskItem = GObject.registerClass(
  class TaskItem extends GObject.Object {
    constructor(task) {
      super();
      this.task = task;
    }
  },
);

const TaskModel = GObject.registerClass(
  { Implements: [Gio.ListModel] },
  class TaskModel extends GObject.Object {
    constructor(tasks) {
      super();
      this.tasks = tasks;
      this.items = new Map();
    }

    vfunc_get_item_type() {
      return TaskItem.$gtype;
    }

    vfunc_get_n_items() {
      return this.tasks.length;
    }

    vfunc_get_item(position) {
      if (position >= this.tasks.length) return null;
      if (!this.items.has(position)) this.items.set(position, new TaskItem(this.tasks[position]));
      return this.items.get(position);
    }
  },
);

const MODELS = {
  model: (tasks) => new TaskModel(tasks),
  store(tasks) {
    const store = new Gio.ListStore({ item_type: TaskItem });
    store.splice(
      0,
      0,
      tasks.map((task) => new TaskItem(task)),
    );
    return store;
  },
};

const text = (properties) => new Gtk.Label({ xalign: 0, ellipsize: Pango.EllipsizeMode.END, ...properties });

function pair(first, last) {
  const box = new Gtk.Box({ spacing: 4 });
  box.append(first);
  box.append(last);
  return box;
}

function handled(widget, signal) {
  widget.connect(signal, () => {});
  return widget;
}

// For each column: how to make a cell, and how to show a task in it.
const COLUMNS = {
  Name: [text, (label, task) => label.set_text(task.name)],
  Hours: [() => text({ xalign: 1 }), (label, task) => label.set_text(formatHours(task.hours))],
  Done: [() => handled(new Gtk.CheckButton(), "toggled"), (check, task) => check.set_active(task.done)],
  Progress: [() => new Gtk.ProgressBar({ valign: Gtk.Align.CENTER }), (bar, task) => bar.set_fraction(task.progress)],
  Kind: [
    () => pair(new Gtk.Image(), text()),
    (box, task) => {
      box.get_first_child().set_from_icon_name(task.kind === "Folder" ? "folder-symbolic" : "text-x-generic-symbolic");
      box.get_last_child().set_text(task.kind);
    },
  ],
  State: [
    () => pair(text({ hexpand: true }), new Gtk.Image({ icon_name: "pan-down-symbolic" })),
    (box, task) => box.get_first_child().set_text(task.state),
  ],
  Action: [() => handled(new Gtk.Button({ label: "Open" }), "clicked"), () => {}],
  Due: [
    text,
    (label, task) => {
      label.set_text(task.due);
      label.set_css_classes([task.due === "Late" ? "error" : "success"]);
    },
  ],
};

const selection = new Gtk.SingleSelection({ autoselect: false });
const view = new Gtk.ColumnView({ model: selection });
for (const [title, [make, show]] of Object.entries(COLUMNS)) {
  const factory = new Gtk.SignalListItemFactory();
  factory.connect("setup", (_, item) => item.set_child(make()));
  factory.connect("bind", (_, item) => show(item.get_child(), item.get_item().task));
  view.append_column(new Gtk.ColumnViewColumn({ title, factory, fixed_width: WIDTHS[title], resizable: true }));
}

const tasks = makeTasks(100_000);
const child = new Gtk.ScrolledWindow({ child: view, has_frame: true });
const window = new Gtk.Window({ title: "Bench", default_width: 800, default_height: 600, child });
const loop = new GLib.MainLoop(null, false);

function measure() {
  const start = GLib.get_monotonic_time();
  selection.set_model(MODELS[System.programArgs[0]](tasks));
  window.get_frame_clock().connect("after-paint", () => {
    print(JSON.stringify({ value: (GLib.get_monotonic_time() - start) / 1000 }));
    loop.quit();
  });
  return GLib.SOURCE_REMOVE;
}

window.present();
GLib.timeout_add(GLib.PRIORITY_LOW, 300, measure);
loop.run();
