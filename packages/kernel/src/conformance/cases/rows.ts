import assert from "node:assert/strict";
import type { RowModel } from "../../widgets/rows.js";
import { assertNear } from "../samples.js";
import type { Cases, Stage } from "../stage.js";

function numbered(count: number, prefix: string = "r"): RowModel {
  return { count, text: (row, column) => `${prefix}${row}.${column}`, depth: () => 0, fold: () => "leaf" };
}

/** Rows that are known by their names in each later model. */
function named(names: readonly string[]): RowModel {
  const rowOf = new Map(names.map((name, row) => [name, row]));
  return {
    ...numbered(names.length),
    text: (row) => names[row] ?? "",
    rowsFrom: (old, rows) => rows.map((row) => rowOf.get(old.text(row, 0)) ?? -1),
  };
}

const series = (prefix: string, count: number): string[] => Array.from({ length: count }, (_, at) => prefix + at);
const FOLDS = ["open", "leaf", "closed"] as const;
const family: RowModel = { ...numbered(3), depth: (row) => row % 2, fold: (row) => FOLDS[row]! };
const columns = ["A", "b_<c>"];

async function selectsSeveral(t: Stage, look: string): Promise<void> {
  const list = t.fill("rows", { look, columns, model: numbered(6), multiple: true });
  await t.click(t.part(list, "row", 1));
  await t.click(t.part(list, "row", 3), { shift: true });
  await t.click(t.part(list, "row", 2), { control: true });
  await t.reported(list, ["select", [1]], ["select", [1, 2, 3]], ["select", [1, 3]]);
  list.destroy();
}

export const rows: Cases = {
  async "shows each new model, and reports nothing"(t) {
    const list = t.fill("rows");
    await t.shows(list, { text: "" });
    for (const [model, text] of [
      [numbered(2), "r0.0\nr1.0"],
      [numbered(3, "<b>"), "<b>0.0\n<b>1.0\n<b>2.0"],
      [numbered(0), ""],
      [numbered(1, "_"), "_0.0"],
    ] as const) {
      t.set(list, { model });
      await t.shows(list, { text });
    }
    await t.reported(list);
  },

  async "shows columns of equal width under their titles"(t) {
    const grid = t.fill("rows", { look: "grid", columns, model: numbered(2) });
    await t.shows(grid, { text: "r0.0\tr0.1\nr1.0\tr1.1" });
    await t.shows(t.part(grid, "header", 1), { text: "b_<c>" });
    assertNear((await t.boundsOf(t.part(grid, "header", 1))).width, 199, 2);
    t.set(grid, { columns: ["Only"] });
    await t.shows(grid, { text: "r0.0\nr1.0" });
  },

  async "shows the selection that it is told to, also in a new model"(t) {
    const list = t.fill("rows", { model: numbered(5), selection: [3] });
    await t.shows(list, { value: [3] });
    t.set(list, { multiple: true, model: numbered(9), selection: [1, 7] });
    await t.shows(list, { value: [1, 7] });
    await t.shows(t.part(list, "row", 7), { checked: true });
    t.set(list, { selection: [] });
    await t.shows(list, { value: [] });
    await t.reported(list);
  },

  async "selects one row by a click or an arrow key"(t) {
    for (const look of ["list", "grid"]) {
      const list = t.fill("rows", { look, columns, model: numbered(4) });
      await t.click(t.part(list, "row", 1));
      await t.click(t.part(list, "row", 1));
      await t.press("ArrowDown");
      await t.reported(list, ["select", [1]], ["select", [2]]);
      list.destroy();
    }
  },

  async "selects several rows with Shift and Control"(t) {
    await selectsSeveral(t, "list");
  },

  async "selects several rows with Shift and Control under a header"(t) {
    for (const look of ["grid", "tree"]) await selectsSeveral(t, look);
  },

  async "activates a row on a double click and on Enter"(t) {
    const list = t.fill("rows", { model: numbered(4) });
    await t.click(t.part(list, "row", 2), { count: 2 });
    await t.press("Enter");
    assert.deepEqual(await t.heard(list, "activate"), [
      ["activate", 2],
      ["activate", 2],
    ]);
  },

  async "takes the keyboard from code"(t) {
    const grid = t.fill("rows", { look: "grid", columns, model: numbered(4) });
    await t.focus(t.add("button"));
    await t.focus(grid);
    await t.shows(grid, { focused: true });
    await t.press("End");
    await t.reported(grid, ["select", [3]]);
  },

  async "reports a click on a header, and leaves the sorting to the word"(t) {
    const grid = t.fill("rows", { look: "grid", columns, model: numbered(2), sort: { column: 1, descending: true } });
    await t.click(t.part(grid, "header", 1));
    await t.click(t.part(grid, "header", 0));
    await t.reported(grid, ["sort", 1], ["sort", 0]);
    await t.shows(grid, { text: "r0.0\tr0.1\nr1.0\tr1.1" });
  },

  async "reports folding by a row's arrow and by Left and Right"(t) {
    const tree = t.fill("rows", { look: "tree", columns, model: family });
    await t.shows(t.part(tree, "fold", 1), { visible: false });
    await t.click(t.part(tree, "fold", 2));
    assert.deepEqual(await t.heard(tree, "fold"), [["fold", 2]]);
    await t.click(t.part(tree, "row", 0));
    await t.press("ArrowRight", "ArrowLeft", "End", "ArrowLeft", "ArrowRight");
    assert.deepEqual(await t.heard(tree, "fold"), [
      ["fold", 0],
      ["fold", 2],
    ]);
  },

  async "asks a million rows only for those near the view"(t) {
    const asked = new Set<number>();
    const model = numbered(1_000_000);
    const list = t.fill("rows", { model: { ...model, text: (row: number) => (asked.add(row), model.text(row, 0)) } });
    await t.click(t.part(list, "row", 765_432));
    await t.reported(list, ["select", [765_432]]);
    await t.shows(t.part(list, "row", 765_432), { text: "r765432.0" });
    await t.shows(t.part(list, "row", 0), { visible: false });
    assert.ok(asked.size < 2000, `It asked for ${asked.size} rows.`);
  },

  async "keeps its scroll position and its keyboard row in a new model"(t) {
    const list = t.fill("rows", { model: numbered(500) });
    await t.wheel(list, 5);
    await t.shows(t.part(list, "row", 0), { visible: false });
    await t.click(t.part(list, "row", 300));
    const { y } = await t.boundsOf(t.part(list, "row", 300));
    t.set(list, { model: numbered(600, "new") });
    await t.shows(t.part(list, "row", 300), { text: "new300.0" });
    assertNear((await t.boundsOf(t.part(list, "row", 300))).y, y, 1);
    await t.press("ArrowDown");
    await t.shows(list, { value: [301] });
  },

  async "keeps the keyboard and the start of a range on their rows when others come before them"(t) {
    const list = t.fill("rows", { look: "grid", columns, model: named("abcde".split("")), multiple: true });
    await t.click(t.part(list, "row", 2));
    t.set(list, { model: named("xyabcde".split("")), selection: [4] });
    await t.press("Enter");
    await t.click(t.part(list, "row", 5), { shift: true });
    await t.reported(list, ["select", [2]], ["activate", 4], ["select", [4, 5]]);
  },

  async "gives the keyboard to the next row when its own goes, and to a row that code selects"(t) {
    const list = t.fill("rows", { model: named("abcde".split("")) });
    await t.click(t.part(list, "row", 2));
    t.set(list, { model: named("bde".split("")), selection: [] });
    await t.press("Enter");
    t.set(list, { selection: [0] });
    await t.press("Enter");
    await t.reported(list, ["select", [2]], ["activate", 1], ["activate", 0]);
  },

  async "goes on showing the same rows when others come and go above them, or an option changes"(t) {
    const names = series("r", 2000);
    const grid = t.fill("rows", { look: "grid", columns: ["A"], model: named(names), reveal: { row: 900 } });
    await t.wheel(grid, 30);
    const { text } = await t.read(grid);
    for (const change of [
      { model: named([...series("new", 700), ...names]) },
      { model: named(names.slice(500)) },
      { multiple: true },
      { columns: ["B"] },
    ]) {
      t.set(grid, change);
      await t.shows(grid, { text });
    }
  },

  async "fills its view when it was scrolled to the end and gets fewer rows"(t) {
    t.need("layout");
    const grid = t.fill("rows", { look: "grid", columns, model: numbered(10_000), reveal: { row: 9999 } });
    for (const count of [3000, 5]) {
      await t.ui.settle();
      t.set(grid, { model: numbered(count) });
      await t.shows(t.part(grid, "row", count - 5), { visible: true });
    }
  },

  async "is left by one Tab, either way"(t) {
    const before = t.add("button");
    const grid = t.fill("rows", { look: "grid", columns, model: numbered(50) });
    const after = t.add("button");
    for (const [key, next] of [
      ["Tab", after],
      ["Shift+Tab", before],
    ] as const) {
      await t.click(t.part(grid, "row", 2));
      await t.press(key);
      await t.shows(next, { focused: true });
    }
  },

  async "scrolls to each row that it is asked to reveal"(t) {
    const grid = t.fill("rows", { look: "grid", columns, model: numbered(500), reveal: { row: 200 } });
    await t.shows(t.part(grid, "row", 200), { visible: true });
    t.set(grid, { reveal: { row: 20 } });
    await t.shows(t.part(grid, "row", 20), { visible: true });
    await t.reported(grid);
  },

  async "selects a row on a right click, unless it is selected already"(t) {
    const list = t.fill("rows", { model: numbered(4), multiple: true, selection: [0, 2] });
    for (const row of [2, 1]) await t.click(t.part(list, "row", row), { button: "right" });
    await t.reported(list, ["select", [1]]);
  },
};
