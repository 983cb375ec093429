import { departed } from "../common/children.js";
import type { GridLayoutChild, Widget } from "../native/types.js";
import type { Definition } from "../peer.js";
import { newGrid } from "../versions/grid.js";

const FIRST_CELL = { column: 0, row: 0, hspan: 1, vspan: 1, vexpand: false };

export const table: Definition<"table"> = () => {
  const { grid, native, destroy } = newGrid();
  return {
    native,
    inner: grid,
    destroy,
    setChildren(children, previous) {
      for (const peer of departed(children, previous)) grid.remove(peer.native);
      const held = new Set(previous.map(({ peer }) => peer));
      let last: Widget | null = null;
      for (const { peer, placement } of children) {
        const { column, row, hspan, vspan, vexpand } = placement.cell ?? FIRST_CELL;
        const child = peer.native;
        child.setHexpand(placement.expand);
        child.setVexpand(vexpand);
        if (!held.has(peer)) grid.attach(child, column, row, hspan, vspan);
        else {
          const cell = grid.getLayoutManager()!.getLayoutChild(child) as GridLayoutChild;
          Object.assign(cell, { column, row, columnSpan: hspan, rowSpan: vspan });
        }
        if (held.size > 0 && child.getPrevSibling() !== last) child.insertAfter(grid, last);
        last = child;
      }
    },
    set: {
      spacing(spacing) {
        grid.setRowSpacing(spacing);
        grid.setColumnSpacing(spacing);
      },
      homogeneous(homogeneous) {
        grid.setRowHomogeneous(homogeneous);
        grid.setColumnHomogeneous(homogeneous);
      },
    },
  };
};
