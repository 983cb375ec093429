// How `list`, `grid` and `treeGrid` are called.
import type { GrownWord, Text, Value } from "@ruiby/kernel";
import type { EditableRowsHandle, RowsArguments, RowsHandle, RowsOptions } from "./add-rows.js";
import type { CellStyling, CellValue, Column } from "./columns.js";
import type { EditHandler } from "./editing/handing-over.js";
import type { LoadedChildren, TreeNode, TreeRow } from "./tree-source.js";

export type { CellStyling, CellValue, Column, EditHandler, EditableRowsHandle, LoadedChildren };
export type { RowsArguments, RowsHandle, RowsOptions, TreeNode, TreeRow };

/** The columns of `grid` and `treeGrid`. Each is a title, or an object that says more. */
export type Columns<T = readonly unknown[]> = Value<readonly (Text | Column<T>)[]>;

/** The options of `list`. */
export interface ListOptions<T> extends RowsOptions<T> {
  /** The text to show for a value. By default it shows as itself. */
  text?: (value: T) => Text;
}

/** `ListOptions` in which each row can have an icon and colours of its own. */
export interface StyledListOptions<T> extends Omit<ListOptions<T>, "fg" | "bg">, Pick<CellStyling<T>, "icon"> {
  /** One text colour for the list, or a function that gives that of a row. */
  fg?: ListOptions<T>["fg"] | CellStyling<T>["fg"];
  bg?: ListOptions<T>["bg"] | CellStyling<T>["bg"];
}

/** The options of `treeGrid`, which `grid` has too. */
export interface EditableOptions<T> extends RowsOptions<T> {
  /** Gets the row, the column's index and a value of the cell's type, and writes the data. It refuses the edit by giving `false`, or a text that says why. */
  onEdit?: EditHandler<T>;
}

/** The options of `grid`. */
export interface GridOptions<T> extends EditableOptions<T> {
  /** The cells to show for a value. Without it, each value must be an array of cells, or each column must have a `cell`. */
  cells?: (value: T) => readonly unknown[];
}

/** The two ways to call `treeGrid`. */
export interface TreeGridCalls {
  <T extends TreeRow = TreeRow>(
    columns: Columns<NoInfer<T>>,
    ...args: RowsArguments<NoInfer<T>, EditableOptions<NoInfer<T>>>
  ): EditableRowsHandle<T>;
  <T extends TreeNode = TreeNode>(
    columns: Columns<NoInfer<T>>,
    ...args: RowsArguments<T, EditableOptions<T>>
  ): EditableRowsHandle<T>;
}

/** The type of `list`. */
export type ListWord = GrownWord<
  <T = string>(title?: Value<Text>, ...args: RowsArguments<T, StyledListOptions<T>>) => EditableRowsHandle<T>,
  <T = string>(title?: Value<Text>, ...args: RowsArguments<T, ListOptions<T>>) => RowsHandle<T>
>;

/** The type of `grid`. */
export type GridWord = GrownWord<
  <T = readonly unknown[]>(
    columns: Columns<NoInfer<T>>,
    ...args: RowsArguments<T, GridOptions<T>>
  ) => EditableRowsHandle<T>,
  <T = readonly unknown[]>(columns: Value<readonly Text[]>, ...args: RowsArguments<T, GridOptions<T>>) => RowsHandle<T>
>;

/** The type of `treeGrid`. */
export type TreeGridWord = GrownWord<
  TreeGridCalls,
  <T extends TreeRow = TreeRow>(columns: Value<readonly Text[]>, ...args: RowsArguments<NoInfer<T>>) => RowsHandle<T>
>;
