import type { Placement } from "../../widgets/common.js";
import type { Cases } from "../stage.js";

const at = (column: number, row: number, hspan: number = 1, vexpand: boolean = false): Partial<Placement> => ({
  cell: { column, row, hspan, vspan: 1, vexpand },
});

export const table: Cases = {
  async "sizes columns and rows by their largest cell"(t) {
    const grid = t.add("table", { spacing: 4 });
    const first = t.block(30, 10, grid, at(0, 0));
    t.block(50, 20, grid, at(1, 0));
    t.block(70, 15, grid, at(0, 1));
    const spanning = t.block(10, 10, grid, at(0, 2, 2));
    await t.lies(first, 0, 0, 70, 20);
    await t.lies(spanning, 0, 43, 124, 10);
  },

  async "gives spare room to the columns and rows that expand"(t) {
    const grid = t.fill("table");
    t.block(30, 10, grid, at(0, 0));
    await t.lies(t.block(10, 10, grid, { ...at(1, 1, 1, true), expand: true }), 30, 10, 370, 290);
  },

  async "makes all cells alike when homogeneous"(t) {
    const grid = t.fill("table", { homogeneous: true });
    t.block(90, 10, grid, at(0, 0));
    await t.lies(t.block(10, 40, grid, at(1, 1)), 200, 150, 200, 150);
  },

  async "moves a child to its new cell"(t) {
    const grid = t.add("table");
    const [gone, moved] = [t.block(30, 10, grid, at(0, 0)), t.block(20, 10, grid, at(1, 0))];
    await t.lies(moved, 30, 0, 20, 10);
    const added = t.block(20, 25, grid, at(0, 0));
    gone.destroy();
    moved.place(at(0, 1));
    grid.reorder([added, moved]);
    await t.lies(moved, 0, 25, 20, 10);
    await t.holds(grid, [added, moved]);
  },
};
