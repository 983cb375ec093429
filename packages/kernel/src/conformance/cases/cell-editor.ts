import assert from "node:assert/strict";
import { assertNear } from "../samples.js";
import type { Cases } from "../stage.js";
import { gridOf, modelOf } from "./columns.js";

export const cellEditor: Cases = {
  async "lays its field over its cell and its note under it, and keeps the keys when that scrolls away"(t) {
    const grid = t.fill("rows", { ...gridOf({}, {}), model: modelOf(1000) });
    const editor = t.add("cellEditor", { cell: { row: 2, column: 1 } }, grid);
    const [note, field] = [t.block(50, 20, editor), t.add("entry", {}, editor)];
    await t.focus(field);
    const [cell, over, under] = [await t.boundsOf(t.cell(grid, 2, 1)), await t.boundsOf(field), await t.boundsOf(note)];
    assert.deepEqual([over.x, over.width, under.x, under.y], [cell.x, cell.width, cell.x, over.y + over.height + 2]);
    assertNear(over.y, cell.y, 2);
    t.set(grid, { reveal: { row: 999 } });
    await t.shows(note, { visible: false });
    await t.press("a");
    await t.shows(field, { text: "a", focused: true });
    await t.reported(editor);
  },

  async "reports that the focus has left it, and the rows get the focus when it goes"(t) {
    const [grid, button] = [t.fill("rows", { ...gridOf({}), model: modelOf(3) }), t.add("button")];
    const editor = t.add("cellEditor", {}, grid);
    const [, field] = [t.block(50, 20, editor), t.add("entry", {}, editor)];
    await t.focus(field);
    await t.click(button);
    await t.reported(editor, ["leave"]);
    await t.focus(field);
    editor.destroy();
    await t.shows(grid, { focused: true });
  },

  async "opens the list of a combo, and reports that it has closed"(t) {
    const grid = t.fill("rows", { ...gridOf({}), model: modelOf(3) });
    const editor = t.add("cellEditor", { opensList: true }, grid);
    const [, combo] = [t.block(50, 20, editor), t.add("combo", { choices: ["a", "b"], index: 0 }, editor)];
    await t.focus(combo);
    await t.shows(t.part(combo, "option", 1), { visible: true });
    await t.press("ArrowDown", "Enter");
    await t.reported(combo, ["change", 1]);
    await t.reported(editor, ["listClosed"]);
  },
};
