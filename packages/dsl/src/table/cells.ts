import { isDeepStrictEqual } from "node:util";
import type { Widget } from "@ruiby/kernel";

/** The groups that are rows, and whether each shares the table's spare height. */
export const rowGroups = new WeakMap<Widget, { readonly expand: boolean }>();
/** The groups that stand for empty cells, and how many. */
export const passGroups = new WeakMap<Widget, number>();
/** The widgets that cover more than one cell. */
export const spans = new WeakMap<Widget, { readonly hspan: number; readonly vspan: number }>();

/** Looks through the groups that `when`, `each` and components make, down to what `isWanted` accepts. */
function gather(parent: Widget, isWanted: (child: Widget) => boolean): Widget[] {
  return parent.children.flatMap((child) => (isWanted(child) ? [child] : child.isGroup ? gather(child, isWanted) : []));
}

/** Gives each widget of a table the next cell of its row that no widget above reaches down into. */
export function assignCells(table: Widget): void {
  const freeFromRow: number[] = [];
  gather(table, (child) => rowGroups.has(child)).forEach((group, row) => {
    const vexpand = rowGroups.get(group)!.expand;
    let column = 0;
    for (const child of gather(group, (inner) => !inner.isGroup || passGroups.has(inner))) {
      if (child.isGroup) {
        column += passGroups.get(child)!;
        continue;
      }
      const { hspan = 1, vspan = 1 } = spans.get(child) ?? {};
      while (freeFromRow.slice(column, column + hspan).some((free) => free > row)) column++;
      const cell = { column, row, hspan, vspan, vexpand };
      if (!isDeepStrictEqual(cell, child.placement.cell)) child.place({ cell });
      for (const end = column + hspan; column < end; column++) freeFromRow[column] = row + vspan;
    }
  });
}

/** Whether a group is a row, or lies inside one. */
export function isInRow(container: Widget): boolean {
  return container.isGroup && (rowGroups.has(container) || isInRow(container.parent!));
}
