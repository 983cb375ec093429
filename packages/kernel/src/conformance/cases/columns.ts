import assert from "node:assert/strict";
import { PLAIN_COLUMN } from "../../layout/cells.js";
import { parseColor } from "../../values/color.js";
import type { CellLook, ColumnStyle, RowModel } from "../../widgets/rows.js";
import { BLUE, RED, countPixels, swatch } from "../samples.js";
import type { Cases } from "../stage.js";

export function modelOf(count: number, cell: (row: number, column: number) => CellLook = () => ({})): RowModel {
  return { count, text: (row, column) => `value ${row}.${column}`, depth: () => 0, fold: () => "leaf", cell };
}

/** The properties of a grid with these columns. */
export const gridOf = (...styles: Partial<ColumnStyle>[]): object => ({
  look: "grid",
  columns: styles.map((_, column) => `C${column}`),
  columnStyles: styles.map((style) => ({ ...PLAIN_COLUMN, ...style })),
});

export const columns: Cases = {
  async "gives columns their widths, shares the rest, and lets the user drag an edge"(t) {
    const grid = t.fill("rows", { ...gridOf({}, { width: 60 }, {}), model: modelOf(2) });
    const widths = async (): Promise<number[]> => [
      (await t.boundsOf(t.part(grid, "header", 0))).width,
      (await t.boundsOf(t.cell(grid, 1, 1))).width,
      (await t.boundsOf(t.part(grid, "header", 2))).width,
    ];
    assert.deepEqual(await widths(), [169, 60, 169]);
    await t.drag(t.part(grid, "header", 1), [59, 10], [99, 10]);
    assert.deepEqual(await widths(), [169, 100, 129]);
    await t.reported(grid);
  },

  async "lets its rows fill the room that its columns leave"(t) {
    const grid = t.fill("rows", { ...gridOf({ width: 50 }, { width: 60 }), model: modelOf(2) });
    assert.equal((await t.boundsOf(t.cell(grid, 0, 1))).width, 60);
    await t.click(t.part(grid, "row", 1), { x: 380 });
    await t.click(grid, { x: 380, y: 10 });
    await t.reported(grid, ["select", [1]]);
  },

  async "scrolls sideways rather than squeeze its columns, and reveals a cell"(t) {
    const grid = t.fill("rows", { ...gridOf(...Array.from({ length: 20 }, () => ({}))), model: modelOf(2) });
    assert.ok((await t.boundsOf(t.part(grid, "header", 0))).width > 60);
    await t.shows(t.cell(grid, 0, 19), { visible: false });
    t.set(grid, { reveal: { row: 0, column: 19 } });
    await t.shows(t.cell(grid, 0, 19), { visible: true, text: "value 0.19" });
    await t.shows(t.cell(grid, 0, 0), { visible: false });
  },

  async "lets a test click a cell that is wider than its view"(t) {
    const grid = t.fill("rows", { ...gridOf({ width: 100 }, { width: 2000 }), model: modelOf(2) });
    await t.click(t.cell(grid, 1, 1));
    await t.reported(grid, ["select", [1]]);
  },

  async "shows a cell's icon and colours, and those of the selection over them"(t) {
    const [icon, bg] = [swatch(16, 16, "blue"), parseColor("red")];
    const model = modelOf(2, (row) => (row === 0 ? { icon, bg } : {}));
    const grid = t.fill("rows", { ...gridOf({ hasIcons: true }), model });
    const picture = await t.picture();
    assert.ok(countPixels(picture, RED) > 5000 && countPixels(picture, BLUE) >= 225);
    t.set(grid, { selection: [0] });
    assert.equal(countPixels(await t.picture(), RED), 0);
  },

  async "reports a press on an active check box or button, and leaves the change to the model"(t) {
    const model = modelOf(2, (row) => ({ checked: row === 1, fraction: 0.25, isActive: row === 0 }));
    const grid = t.fill("rows", { ...gridOf({ kind: "check" }, { kind: "button" }, { kind: "progress" }), model });
    await t.click(t.cell(grid, 0, 0));
    await t.click(t.cell(grid, 0, 1));
    await t.press("Space");
    await t.click(t.cell(grid, 1, 0));
    const press = (column: number): [string, object] => ["press", { row: 0, column }];
    await t.reported(grid, press(0), press(1), press(0), ["select", [1]]);
    await t.shows(t.cell(grid, 0, 0), { checked: false });
    await t.shows(t.cell(grid, 1, 0), { checked: true });
    await t.shows(t.cell(grid, 1, 2), { value: 0.25 });
  },

  async "reports a double click or F2 on an active cell as an edit"(t) {
    const grid = t.fill("rows", { ...gridOf({}, {}), model: modelOf(2, (_, column) => ({ isActive: column === 1 })) });
    await t.click(t.cell(grid, 1, 1), { count: 2 });
    await t.click(t.cell(grid, 1, 0), { count: 2 });
    await t.press("F2");
    const edit = ["edit", { row: 1, column: 1 }] as const;
    await t.reported(grid, ["select", [1]], edit, ["activate", 1], edit);
  },
};
