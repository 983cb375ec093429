import { Gtk } from "../../native/gi.js";
import type { SelectionModel } from "../../native/types.js";

export function selectedRows(selection: SelectionModel): number[] {
  const set = selection.getSelection();
  const size = Number(set.getSize());
  const first = set.getMinimum();
  const isRange = set.getMaximum() - first + 1 === size;
  return Array.from({ length: size }, (_, index) => (isRange ? first + index : set.getNth(index)));
}

/** `rows` are ascending. */
export function selectRows(selection: SelectionModel, rows: readonly number[], count: number): void {
  const set = Gtk.Bitset.newEmpty();
  for (let start = 0, end = 1; start < rows.length; start = end++) {
    while (rows[end] === rows[end - 1]! + 1) end++;
    set.addRange(rows[start]!, end - start);
  }
  selection.setSelection(set, Gtk.Bitset.newRange(0, count));
}
