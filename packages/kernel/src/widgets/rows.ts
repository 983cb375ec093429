import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** The rows that show, already sorted and unfolded. A backend asks only for those in view. It never changes. */
export interface RowModel {
  readonly count: number;
  text(row: number, column: number): string;
  /** How far a tree's row is indented, from 0. */
  depth(row: number): number;
  fold(row: number): "leaf" | "open" | "closed";
  /** Where some rows of an earlier model show in this one, or -1 for those that do not. */
  rowsFrom?(old: RowModel, rows: readonly number[]): readonly number[];
}

/** The column that rows are sorted by. */
export interface SortOrder {
  readonly column: number;
  readonly descending: boolean;
}

/** Virtual rows in a framed view that scrolls. Columns share the width equally, and long text is ellipsized. */
export interface RowsProps {
  /** A list has one column and no header. A tree indents and folds its first column. It never changes. */
  look: "list" | "grid" | "tree";
  columns: readonly string[];
  multiple: boolean;
  /** The keyboard's row and the rows in view follow their rows into a new model. `RowCursor` has the rules. */
  model: RowModel;
  /** Row numbers, ascending. It is set again after each change of `model`. */
  selection: readonly number[];
  /** Only shows the arrow in the header: the model is sorted already. */
  sort: SortOrder | null;
  /** Each new object asks to scroll that row into view, once the rows are laid out, and to give it the keyboard. */
  reveal: { readonly row: number } | null;
}

/** What rows report. */
export interface RowsEvents {
  /** A right click on a row that is not selected selects it too, before any context menu opens. */
  select: readonly number[];
  /** A double click or Enter on this row. */
  activate: number;
  /** A click on the header of this column. */
  sort: number;
  /** A click on this row's arrow, or Right on a closed row, or Left on an open one. */
  fold: number;
}

const NO_ROWS: RowModel = { count: 0, text: () => "", depth: () => 0, fold: () => "leaf" };
const ROLES = { list: "listbox", grid: "grid", tree: "treegrid" };

export const rows: Primitive<RowsProps, RowsEvents> = {
  kind: "rows",
  props: {
    look: prop.choice("list", "grid", "tree"),
    columns: prop.texts(),
    multiple: prop.flag(),
    model: prop.trusted(NO_ROWS),
    selection: prop.trusted<readonly number[]>([]),
    sort: prop.trusted<SortOrder | null>(null),
    reveal: prop.trusted<RowsProps["reveal"]>(null),
  },
  events: { select: { sets: "selection" }, activate: {}, sort: {}, fold: {} },
  resends: { model: "selection", multiple: "selection" },
  describe: ({ look, selection }) => ({ role: ROLES[look], value: selection }),
};
