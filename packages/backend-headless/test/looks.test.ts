import * as w from "@ruiby/dsl";
import { addWidget, addWindow, buildInside, currentApp, primitives } from "@ruiby/kernel";
import { partOf } from "@ruiby/kernel/testing";
import { PNG } from "pngjs";
import { expect, test } from "vitest";
import { send, show } from "./show.js";

const STATES = {
  rest: async () => {},
  hover: (ui, target) => ui.hover(target),
  async pressed(ui, target) {
    await ui.hover(target);
    await send(ui, { type: "down", button: 1 });
  },
  focused: (ui) => ui.press("Tab"),
  async disabled(ui, target, control) {
    control.options({ enabled: false });
    await ui.settle();
  },
};

/** Pictures of one size as a grid, so that one golden holds all the states of a widget. */
function sheet(rows) {
  const [[first]] = rows;
  const png = new PNG({ width: first.width * rows[0].length, height: first.height * rows.length });
  rows.forEach((shots, row) =>
    shots.forEach(({ width, height, pixels }, column) => {
      const tile = { width, height, data: Buffer.from(pixels) };
      PNG.bitblt(tile, png, 0, 0, width, height, column * width, row * height);
    }),
  );
  return {
    width: png.width,
    height: png.height,
    pixels: png.data,
    png: () => PNG.sync.write(png),
    versions: first.versions,
  };
}

/** Light above dark, with a column for each of `steps`. */
async function inBothThemes(build, steps, size) {
  const rows = [];
  for (const theme of ["light", "dark"]) {
    const shots = [];
    for (const step of steps) {
      let made;
      const ui = await show(() => void (made = build()), { ...size, theme });
      await step(ui, made);
      shots.push(await ui.screenshot());
    }
    rows.push(shots);
  }
  return sheet(rows);
}

const PEOPLE = [
  ["Ada Lovelace of London", 36],
  ["Alan", 41],
  ["Grace", 85],
];
const TREE = [
  { cells: ["src", ""], children: [{ cells: ["a.ts", 12] }] },
  { cells: ["docs", ""], children: [{ cells: ["b", 1] }] },
];

test.each([
  ["button", 34, () => w.button("Save", { icon: "save" })],
  ["button-suggested", 34, () => w.button("OK", { cssClass: "suggested-action" })],
  ["button-destructive", 34, () => w.button("Delete", { cssClass: "destructive-action" })],
  ["button-flat", 34, () => w.button("Flat", { cssClass: "flat" })],
  ["toggle-button", 34, () => w.toggleButton("Off", "On", true)],
  ["toggle-check", 24, () => w.checkButton("Check", true)],
  ["toggle-unchecked", 24, () => w.checkButton("Check", false)],
  [
    "toggle-radio",
    24,
    () => addWidget(primitives.toggle, { props: { look: "radio", text: "Radio", checked: true } }).handle,
  ],
  ["pressable", 24, () => w.labelClickable("A link", () => {})],
  ["entry", 34, () => w.entry("Some text")],
  ["entry-placeholder", 34, () => w.entry("", { placeholder: "Search" })],
  ["entry-password", 34, () => w.entry("secret", { password: true, cssClass: "error" })],
  ["spin", 34, () => w.ientry(0, { min: 0, max: 9 }), ["step", 1]],
  ["slider", 34, () => w.islider(40, { min: 0, max: 100 }), ["knob"]],
  ["combo", 34, () => w.combo(["Red", "Green"], "Green")],
  ["expander", 48, () => w.buttonExpand("More", { open: true }, () => w.label("Inside"))],
  ["tabs", 70, () => w.notebook(() => ["One", "Two"].map((title) => w.page(title, () => w.label(title)))), ["tab", 1]],
  ["text-view", 70, () => w.textArea("A text that is long enough to wrap.")],
  ["rows-list", 90, () => w.list("", { data: ["Red", "Green", "Blue", "Black"] }), ["row", 1]],
  ["rows-grid", 110, () => w.grid(["Name", "Age"], { data: PEOPLE }), ["header", 1]],
  ["rows-tree", 125, () => w.treeGrid(["File", "Size"], { data: TREE }), ["fold", 0]],
  ["calendar", 203, () => w.calendar(new Date(2025, 0, 9)), ["day", 22]],
])("%s at rest, hovered, pressed, focused and disabled", async (name, height, build, part?) => {
  function afterAnotherControl() {
    // It takes the window's first focus, so that the widget starts without it.
    addWidget(primitives.drawing, { props: { focusable: true }, expand: false });
    return build();
  }
  const steps = Object.values(STATES).map(
    (state) => (ui, made) => state(ui, part ? partOf(made, ...part) : made, made),
  );
  await expect(await inBothThemes(afterAnotherControl, steps, { width: 160, height: height + 22 })).toMatchGolden(name);
});

const lines = (count) => Array.from({ length: count }, (_, index) => w.labeli(`Line ${index + 1}`));
const tiles = () =>
  ["a", "bb", "ccc", "dddd", "eeeee", "ffffff"].map((text) => w.label(text, { bg: "#3584e480", width: 40 }));

function menus() {
  w.menuBar(() => {
    w.menu("File", () => {
      w.menuButton("Open", { shortcut: "Control+o" }, () => {});
      w.menuCheckbutton("Wrap", true);
      w.menuSeparator();
      w.menu("Recent", () => w.menuButton("a.txt", () => {}));
      w.menuButton("Quit", { enabled: false }, () => {});
    });
    w.menu("Help", () => {});
  });
}

function wordsOnPaper() {
  w.label("<b>Bold</b> <i>italic</i> <u>under</u> <s>struck</s> <tt>mono</tt>", { markup: true });
  w.label("Wraps between words, or inside averyveryveryveryveryveryverylongone", { wrap: true, align: "left" });
  w.label("Right\nand serif", { align: "right", font: "Serif 12", fg: "#c01c28" });
  w.label("Привет שלום עולם مرحبا 漢 ☺");
}

function openDialog() {
  const app = currentApp();
  const dialog = addWindow(app, { width: 160, height: 80, owner: app.mainWindow });
  buildInside(dialog.body, () => w.label("A dialog"));
}

function paint(painter) {
  painter.rect(10, 10, 60, 40);
  painter.fill({ r: 53, g: 132, b: 228, a: 1 });
  painter.text(80, 20, "Painted", {}, painter.foreground);
}

test.each([
  ["label", wordsOnPaper],
  ["box", () => w.flow({ padding: 8, bg: "#80808040" }, tiles)],
  [
    "table",
    () =>
      w.table(() => [w.row(() => w.cell(w.button("Wide"), { hspan: 2 })), w.row(() => [w.label("a"), w.button("b")])]),
  ],
  ["wrap", () => w.sentence(tiles)],
  ["frame", () => w.frame("Title", () => [w.label("Above"), w.separator(), w.label("Below")])],
  ["paned", () => w.flowPaned(100, 0.3, () => lines(2))],
  ["scroll", () => w.scrolled(100, 60, () => lines(30)), (ui, made) => ui.scroll(made, 2)],
  ["image", () => w.flow(() => [w.icon("heart", { size: 48 }), w.icon("famfamfam/accept"), w.icon("no-such-icon")])],
  ["progress", () => [w.progress(0.3), w.levelbar(0.6, { valign: "center" }), w.progress(0.9, { enabled: false })]],
  ["drawing", () => addWidget(primitives.drawing, { props: { paint } })],
  [
    "source-editor",
    () => addWidget(primitives.textView, { props: { language: "js", value: "if (a) {\n  b(;\n}", markedLine: 2 } }),
  ],
  ["video", () => addWidget(primitives.video, { props: { file: "/clips/intro.webm" } })],
  [
    "video-playing",
    () => addWidget(primitives.video, { props: { file: "/clips/intro.webm" } }).handle,
    (ui, made) => ui.click(made),
  ],
  ["combo-open", () => w.sloti(w.combo(["Red", "Green", "Blue"], "Green")), (ui, made) => ui.click(made)],
  ["menu", menus, (ui) => ui.hover(ui.getByText("a.txt"))],
  [
    "popup",
    () => w.popup(w.label("Right-click"), () => w.ppItem("Copy", () => {})),
    (ui) => ui.click(ui.getByText("Right-click"), { button: 3 }),
  ],
  ["dialog", () => w.button("Go", () => openDialog()), (ui, made) => ui.click(made)],
])("%s in both themes", async (name, build, step = async () => {}) => {
  await expect(await inBothThemes(build, [step], { width: 270, height: 190 })).toMatchGolden(name);
});

test("at scale 2 the layout stays, and the picture has twice the pixels", async () => {
  const form = () => [
    w.entry("Sharp"),
    w.flow(() => [w.checkButton("Check", true), w.button("Save", { icon: "save" })]),
  ];
  const [plain, double] = [await show(form), await show(form, { scale: 2 })];
  expect(double.read(double.getByRole("button")).bounds).toEqual(plain.read(plain.getByRole("button")).bounds);
  expect(await double.screenshot()).toMatchObject({ width: 480, height: 240 });
  await expect(double).toMatchGolden("scale-2");
});
