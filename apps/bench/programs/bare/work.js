import { CIRCLES, ROWS, WRITES, listItems, report, timeFrames, timeToFrame } from "../shared.js";
import { Gtk, show } from "./window.js";

const WORK = {
  rows() {
    const column = new Gtk.Box({ orientation: Gtk.Orientation.VERTICAL, spacing: 6 });
    const build = () => {
      for (let row = 0; row < ROWS; row++) {
        const line = new Gtk.Box({ spacing: 6 });
        const button = new Gtk.Button({ label: "Go" });
        button.on("clicked", () => {});
        line.append(new Gtk.Label({ label: `Row ${row}` }));
        line.append(new Gtk.Entry({ text: `Value ${row}`, hexpand: true }));
        line.append(button);
        column.append(line);
      }
    };
    return [new Gtk.ScrolledWindow({ child: column }), () => timeToFrame(column, build)];
  },

  writes() {
    const label = new Gtk.Label();
    const texts = listItems(WRITES);
    const write = () => {
      for (const text of texts) label.setText(text);
    };
    return [label, () => timeToFrame(label, write)];
  },

  list() {
    const items = listItems();
    const factory = new Gtk.SignalListItemFactory();
    factory.on("setup", (item) => item.setChild(new Gtk.Label({ xalign: 0 })));
    factory.on("bind", (item) => item.getChild().setText(item.getItem().getString()));
    const model = new Gtk.SingleSelection({ autoselect: false });
    const view = new Gtk.ListView({ factory, model });
    return [
      new Gtk.ScrolledWindow({ child: view }),
      () => timeToFrame(view, () => model.setModel(Gtk.StringList.new(items))),
    ];
  },

  circles() {
    const area = new Gtk.DrawingArea();
    area.setDrawFunc((_area, cr) => {
      for (const { x, y, rgb } of CIRCLES) {
        cr.setSourceRgb(rgb[0], rgb[1], rgb[2]);
        cr.arc(x, y, 4, 0, 2 * Math.PI);
        cr.fill();
      }
    });
    return [area, () => timeFrames(area, 9, () => area.queueDraw())];
  },
};

const [child, measure] = WORK[process.argv[2]]();
show(child, async () => report(await measure()));
