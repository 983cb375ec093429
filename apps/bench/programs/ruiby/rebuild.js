// Usage: node --expose-gc rebuild.js BACKEND [KIND…]. It prints each kind's figure on stderr, and reports the worst.
import { nativeOf } from "@ruiby/backend-gtk";
import * as w from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";
import koffi from "koffi";
import { report, sleep } from "../shared.js";

const AT_ONCE = 10;
const ROUNDS = 6;

const inside = () => w.label("Inside");
const nothing = () => {};
const KINDS = {
  label: inside,
  box: () => w.stack(inside),
  table: () => w.table(() => w.row(() => w.cell(inside()))),
  wrap: () => w.sentence(inside),
  frame: () => w.frame("Frame", inside),
  scroll: () => w.scrolled(50, 50, inside),
  paned: () => w.stackPaned(60, 0.5, () => [inside(), inside()]),
  tabs: () => w.notebook(() => w.page("Page", inside)),
  expander: () => w.buttonExpand("More", { open: true }, inside),
  separator: () => w.separator(),
  image: () => w.icon("folder"),
  button: () => w.button("Go", nothing),
  pressable: () => w.clickable(nothing, inside),
  toggle: () => w.checkButton("On", true),
  radio: () => w.hradioButtons(["One", "Two"], 0),
  entry: () => w.entry("Text").focus(),
  spin: () => w.ientry(1).focus(),
  slider: () => w.islider(1),
  progress: () => w.progress(0.5),
  combo: () => w.combo(["One", "Two"], "One"),
  textArea: () => w.textArea("Text"),
  sourceEditor: () => w.sourceEditor("let one"),
  list: () => w.list("List", { data: ["One", "Two"] }),
  grid: () => w.grid(["A", "B"], { data: [["One", "Two"]] }),
  tree: () => w.treeGrid(["A"], { data: [{ cells: ["One"], children: [{ cells: ["Two"] }] }] }),
  menuBar: () => w.menuBar(() => w.menu("Menu", () => w.menuButton("Item", nothing))),
  popup: () => w.popup(inside(), () => w.ppItem("Item", nothing)),
  calendar: () => w.calendar(new Date(2025, 0, 1)),
  drawing: () => w.canvas(40, 40, { draw: (g) => g.drawCircle(20, 20, 9) }),
  video: () => w.video("", { height: 40 }),
  window: () => {
    const window = w.openWindow({ title: "Window" }, inside);
    return () => window.close();
  },
};

// GTK itself keeps some memory of these, and only what goes beyond that counts.
const BARE = {
  tabs({ Gtk }) {
    const notebook = new Gtk.Notebook();
    notebook.appendPage(new Gtk.Label({ label: "Inside" }), new Gtk.Label({ label: "Page" }));
    return notebook;
  },
  menuBar({ Gtk, Gio }) {
    const [bar, menu, section] = [new Gio.Menu(), new Gio.Menu(), new Gio.Menu()];
    section.append("Item", "menu.item");
    menu.appendSection(null, section);
    bar.appendSubmenu("Menu", menu);
    return new Gtk.PopoverMenuBar({ menuModel: bar });
  },
};

const counts = [
  "arena",
  "ordblks",
  "smblks",
  "hblks",
  "hblkhd",
  "usmblks",
  "fsmblks",
  "uordblks",
  "fordblks",
  "keepcost",
];
const MallocInfo = koffi.struct(Object.fromEntries(counts.map((name) => [name, "size_t"])));
const mallocInfo = koffi.load("libc.so.6").func("mallinfo2", MallocInfo, []);

/** What is in use in both heaps. Resident memory would not show a leak that fills what an earlier kind has freed. */
function kilobytesInUse() {
  const { uordblks, hblkhd } = mallocInfo();
  return (Number(uordblks) + Number(hblkhd) + process.memoryUsage().heapUsed) / 1024;
}

const [backend, ...chosen] = process.argv.slice(2);
let holder;
const ui = await mount({ backend }, () => (holder = w.stack()));

async function memoryAfterRebuilding(build) {
  for (let round = 0; round < ROUNDS; round++) {
    let made;
    w.appendTo(holder, () => (made = Array.from({ length: AT_ONCE }, build)));
    // Headless paints only for a picture.
    await (backend === "headless" ? ui.screenshot() : ui.settle());
    for (const close of made) if (typeof close === "function") close();
    w.clear(holder);
  }
  // GTK frees a tree of objects one level for each collection.
  let least = Infinity;
  for (let idle = 0; idle < 3; idle++) {
    gc();
    await sleep(0);
    await ui.settle();
    const now = kilobytesInUse();
    if (now < least - 8) idle = -1;
    least = Math.min(least, now);
  }
  return least;
}

async function keptForEach(build) {
  const marks = [];
  for (let spell = 0; spell < 3; spell++) marks.push(await memoryAfterRebuilding(build));
  // A leak shows in both spells, and a cache or a table that grows only in one.
  return Math.max(0, Math.min(marks[1] - marks[0], marks[2] - marks[1]) / (ROUNDS * AT_ONCE));
}

async function keptByGtk(make) {
  const { default: gi } = await import("node-gtk");
  const [modules, box] = [{ Gtk: gi.require("Gtk", "4.0"), Gio: gi.require("Gio", "2.0") }, nativeOf(holder)];
  return keptForEach(() => {
    const widget = make(modules);
    box.append(widget);
    return () => box.remove(widget);
  });
}

let worst = 0;
for (const kind of chosen.length > 0 ? chosen : Object.keys(KINDS)) {
  const kept = await keptForEach(KINDS[kind]);
  const bare = backend === "gtk" && BARE[kind] ? await keptByGtk(BARE[kind]) : 0;
  console.error(`${kind}: ${kept.toFixed(1)} KB${bare ? `, and in bare GTK ${bare.toFixed(1)} KB` : ""}`);
  worst = Math.max(worst, kept - bare);
}
report(worst);
