import type { Color } from "../values/color.js";
import type { ImageSource } from "../values/image.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** How the cells of one column show. */
export interface ColumnStyle {
  /** A choice is a text, with an arrow where it is active. A button shows the cell's text. */
  readonly kind: "text" | "check" | "progress" | "choice" | "button";
  /** In pixels, or 0 for a share of the rest. */
  readonly width: number;
  /** It goes for the title too. Left is the start, and so the right in a mirrored window. */
  readonly align: "left" | "center" | "right";
  /** Whether each cell keeps room for an icon. */
  readonly hasIcons: boolean;
}

/** What a cell shows beside its text. */
export interface CellLook {
  readonly icon?: ImageSource | null;
  /** The selection's colours win over these two. */
  readonly fg?: Color;
  readonly bg?: Color;
  /** Without it, a cell of a check column shows no box. */
  readonly checked?: boolean;
  /** From 0 to 1. Without it, a cell of a progress column shows no bar. */
  readonly fraction?: number;
  /** Whether the user can edit it or press it. Otherwise a check box is dimmed, and a button does not show. */
  readonly isActive?: boolean;
}

/** A cell, by its row in the model. */
export interface CellPlace {
  readonly row: number;
  readonly column: number;
}

/** The rows that show, already sorted and unfolded. A backend asks only for those in view. It never changes. */
export interface RowModel {
  readonly count: number;
  text(row: number, column: number): string;
  cell?(row: number, column: number): CellLook;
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

/** Virtual rows in a framed view that scrolls. `ColumnWidths` has the rules for columns, and long text is ellipsized. */
export interface RowsProps {
  /** A list has one column and no header. A tree indents and folds its first column. It never changes. */
  look: "list" | "grid" | "tree";
  columns: readonly string[];
  /** One for each column, or none if all are plain text. It is set again after each change of `columns`. */
  columnStyles?: readonly ColumnStyle[];
  multiple: boolean;
  /** The keyboard's row and the rows in view follow their rows into a new model. `CellCursor` has the rules. */
  model: RowModel;
  /** Row numbers, ascending. It is set again after each change of `model`. */
  selection: readonly number[];
  /** Only shows the arrow in the header: the model is sorted already. */
  sort: SortOrder | null;
  /** Each new object asks to scroll that row or cell into view, once the rows are laid out, and to give it the keyboard. */
  reveal: { readonly row: number; readonly column?: number } | null;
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
  /** A double click, F2 or a click on its arrow, on an active cell that is no check box or button. */
  edit?: CellPlace;
  /** A click or the space bar on an active check box or button. The cell changes only with the model. */
  press?: CellPlace;
}

const NO_ROWS: RowModel = { count: 0, text: () => "", depth: () => 0, fold: () => "leaf" };
const ROLES = { list: "listbox", grid: "grid", tree: "treegrid" };

export const rows: Primitive<RowsProps, RowsEvents> = {
  kind: "rows",
  props: {
    look: prop.choice("list", "grid", "tree"),
    columns: prop.texts(),
    columnStyles: prop.trusted<readonly ColumnStyle[]>([]),
    multiple: prop.flag(),
    model: prop.trusted(NO_ROWS),
    selection: prop.trusted<readonly number[]>([]),
    sort: prop.trusted<SortOrder | null>(null),
    reveal: prop.trusted<RowsProps["reveal"]>(null),
  },
  events: { select: { sets: "selection" }, activate: {}, sort: {}, fold: {}, edit: {}, press: {} },
  resends: { model: "selection", multiple: "selection", columns: "columnStyles" },
  describe: ({ look, selection }) => ({ role: ROLES[look], value: selection }),
};
