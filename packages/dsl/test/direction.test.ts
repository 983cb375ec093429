import * as words from "@ruiby/dsl";
import { DynVar, button, entry, flow, label, sentence } from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { expect, test, vi } from "vitest";
import { onEveryBackend } from "../../../test/support/mounting.js";

const RTL = { direction: "rtl", width: 400, height: 300, padding: 0 };
const boundsOf = (ui, target) => ui.read(target).bounds;
const gapAtRight = (ui, target) => RTL.width - boundsOf(ui, target).x - boundsOf(ui, target).width;

/** The columns of a picture that have a pixel which passes. */
function columnsWith({ width, height, pixels }, passes) {
  const rows = [...Array(height).keys()];
  return [...Array(width).keys()].filter((x) => rows.some((y) => passes(pixels.subarray((y * width + x) * 4))));
}
const isInk = ([red, green, blue]) => red + green + blue < 300;

onEveryBackend("right to left", (mount) => {
  const show = (build) => mount(build, RTL);

  test("a flow and a sentence start at the right, and a sentence's next line does too", async () => {
    const ui = await show(() => [
      flow(() => [button("a"), button("b")]),
      sentence(() => ["c", "d", "e"].map((text) => button(text, { width: 150 }))),
    ]);
    const [a, b, c, d, e] = ui.getAllByRole("button");
    expect([a, c, d, e].map((each) => gapAtRight(ui, each))).toEqual([0, 0, 156, 0]);
    expect(boundsOf(ui, b).x).toBe(0);
  });

  test("left means the start, in words and in margins, but CSS means the real left", async () => {
    const ui = await show(() => {
      words.defStyle("#css { margin-left: 30px; }");
      words.left(() => button("word"));
      button("option", { margins: { left: 20 } });
      button("css", { id: "css" });
    });
    expect(ui.getAllByRole("button").map((each) => gapAtRight(ui, each))).toEqual([0, 20, 0]);
    expect(boundsOf(ui, ui.getById("css")).x).toBe(30);
  });

  test("the next app runs from left to right again", async () => {
    await (await show(() => label("a"))).close();
    const ui = await mount(() => words.left(() => button("a")), { padding: 0 });
    expect(boundsOf(ui, ui.getByRole("button")).x).toBe(0);
  });

  test("a canvas is not mirrored: not its picture, its pointer or its keys", async () => {
    const seen = [];
    const paint = (g) => g.drawRectangle(0, 0, 10, 10, { fill: "black", stroke: null });
    let canvas;
    const ui = await show(() => {
      canvas = words.canvas(100, 100, {
        draw: paint,
        press: ({ x, y }) => void seen.push([x, y]),
        key: ({ key }) => void seen.push(key),
      });
    });
    await ui.click(canvas, { x: 7, y: 9 });
    await ui.press("ArrowLeft");
    expect(seen).toEqual([[7, 9], "ArrowLeft"]);
    expect(columnsWith(await ui.screenshot(canvas), isInk).at(-1)).toBe(9);
  });

  test("text in a canvas keeps its order", async () => {
    const draw = () => words.canvas(100, 40, { draw: (g) => g.drawText(5, 20, "−0.25") });
    const [plain, mirrored] = [{ ...RTL, direction: "ltr" }, RTL];
    const inkOf = async (options) => {
      const ui = await mount(draw, options);
      const columns = columnsWith(await ui.screenshot(), isInk);
      await ui.close();
      return columns;
    };
    expect(await inkOf(mirrored)).toEqual(await inkOf(plain));
  });

  test("the left arrow goes forward: in a slider, among tabs and between buttons", async () => {
    const [value, page] = [new DynVar(5), new DynVar(0)];
    const ui = await show(() => [
      words.islider(value, { min: 0, max: 10 }).focus(),
      words.notebook({ page }, () => ["one", "two", "three"].map((title) => words.page(title, () => label(title)))),
      flow(() => [button("a"), button("b")]),
    ]);
    await ui.press("ArrowLeft");
    await ui.press("Tab");
    await ui.press("ArrowLeft");
    await ui.press("Tab");
    const [a, b] = ui.getAllByRole("button");
    expect([value.value, page.value, ui.read(a).focused]).toEqual([6, 1, true]);
    await ui.press("ArrowLeft");
    expect(ui.read(b).focused).toBe(true);
  });

  test("the left arrow goes forward among radio buttons and days", async () => {
    const [index, day] = [new DynVar(0), new DynVar(new Date(2024, 4, 9))];
    let calendar;
    const ui = await show(() => [words.hradioButtons(["a", "b", "c"], index), (calendar = words.calendar(day))]);
    await ui.click(ui.getAllByRole("radio")[0]);
    await ui.press("ArrowLeft");
    calendar.focus();
    await ui.press("ArrowLeft");
    expect([index.value, day.value.getDate()]).toEqual([1, 10]);
  });

  test("the left arrow goes on to a bar's next menu, and a popup's items can be clicked", async () => {
    const chosen = [];
    const item = (word, text) => word(text, () => chosen.push(text));
    const ui = await show(() => {
      words.menuBar(() => ["a", "b", "c"].map((text) => words.menu(text, () => item(words.menuButton, `in ${text}`))));
      words.popup(label("here"), () => item(words.ppItem, "popped"));
    });
    for (const key of ["F10", "ArrowLeft", "Enter"]) await ui.press(key);
    await ui.click(ui.getByRole("menuitem", { name: "popped", hidden: true }));
    expect(chosen).toEqual(["in b", "popped"]);
  });

  test("a tree's row opens with the left arrow", async () => {
    const ui = await show(() =>
      words.treeGrid(["Name"], { data: [{ cells: ["src"], children: [{ cells: ["main.ts"] }] }] }),
    );
    await ui.click(ui.getAllByRole("row")[0]);
    const counts = [];
    for (const key of ["ArrowRight", "ArrowLeft", "ArrowRight"]) {
      await ui.press(key);
      counts.push(ui.getAllByRole("row").length);
    }
    expect(counts).toEqual([1, 2, 1]);
  });

  test("a submenu opens at the left, with the left arrow", async () => {
    const chosen = vi.fn();
    const ui = await show(() =>
      words.menuBar(() => words.menu("File", () => words.menu("More", () => words.menuButton("Deep", chosen)))),
    );
    for (const key of ["F10", "ArrowLeft"]) await ui.press(key);
    expect(boundsOf(ui, ui.getByText("Deep")).x).toBeLessThan(boundsOf(ui, ui.getByText("More")).x);
    await ui.press("Enter");
    expect(chosen).toHaveBeenCalledOnce();
  });

  test("a spin has its buttons at the left, and a combo's list can be used", async () => {
    const [number, choice] = [new DynVar(1), new DynVar("a")];
    const ui = await show(() => [words.ientry(number, { min: 0, max: 9 }), words.combo(["a", "b"], choice)]);
    const more = partOf(ui.getByRole("spinbutton"), "step", 1);
    expect(boundsOf(ui, more).x).toBeLessThan(3);
    await ui.click(more);
    await ui.click(ui.getByRole("option", { name: "b" }));
    expect([number.value, choice.value]).toEqual([2, "b"]);
  });

  test("a paned's first pane is at the right, and grows when its divider goes left", async () => {
    let paned;
    const ui = await show(() => void (paned = words.flowPaned(100, 0.25, () => [label(" ", { id: "a" }), label(" ")])));
    expect(boundsOf(ui, ui.getById("a"))).toMatchObject({ x: 300, width: 100 });
    expect(columnsWith(await ui.screenshot(), ([red]) => red < 225)).toEqual([299]);
    await ui.drag(partOf(paned, "knob"), [4, 20], [-46, 20]);
    // In this direction, GTK's divider jumps by up to 14 px as it is gripped.
    expect(boundsOf(ui, ui.getById("a")).width).toSatisfy((width) => width >= 150 && width <= 164);
  });

  test("what is too wide for its scrolled shows its start, at the right", async () => {
    const ui = await show(() =>
      words.scrolled(100, 100, { horizontal: true }, () => flow(() => button("wide", { width: 900 }))),
    );
    expect(gapAtRight(ui, ui.getByRole("button"))).toBe(0);
  });

  test.each([
    ["an entry", entry],
    ["a text area", words.textArea],
  ])("in %s, Hebrew is at the right, and the arrows move as they point", async (_, word) => {
    const ui = await show(() => [word("abc"), word("אבג")]);
    const [latin, hebrew] = ui.getAllByRole("textbox");
    for (const [field, forward] of [
      [latin, "ArrowRight"],
      [hebrew, "ArrowLeft"],
    ]) {
      field.focus();
      for (const key of ["Home", forward]) await ui.press(key);
      expect(ui.read(field).caret).toBe(1);
    }
    expect(columnsWith(await ui.screenshot(hebrew), isInk)[0]).toBeGreaterThan(350);
  });
});
