import {
  checkCallback,
  currentContainer,
  defineWord,
  isBindable,
  misuse,
  primitives,
  quote,
  refuseOptions,
  toText,
  trailing,
  type Text,
  type Value,
} from "@ruiby/kernel";
import { computed } from "../binding/dynvar.js";
import { valueOf } from "../binding/two-way.js";
import { addRows, type RowsArguments, type RowsHandle, type RowsOptions } from "./add-rows.js";
import { nearMissCheck, refuseWidgetCells, warnOfWidgetCell } from "./cell-checks.js";
import { Cells } from "./cells.js";
import { readsByIndex, type CellStyling, type CellValue, type Column } from "./columns.js";
import type { EditHandler } from "./editing.js";
import { flatSource } from "./row-source.js";
import type { RowsKind, RowsState } from "./rows-state.js";
import { Sorter } from "./sorting.js";
import { Tree, badRow, type LoadedChildren, type TreeNode, type TreeRow } from "./tree-source.js";

export type {
  CellStyling,
  CellValue,
  Column,
  EditHandler,
  LoadedChildren,
  RowsArguments,
  RowsHandle,
  RowsOptions,
  TreeNode,
  TreeRow,
};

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

/** A list with a title is a grid of one column to the backends, and still a list to the user. */
const titledList: typeof primitives.rows = {
  ...primitives.rows,
  describe: (props) => primitives.rows.describe({ ...props, look: "list" }),
};

/** `makeCheck` gives the check of a row for the columns of the moment. */
function flatKind<T>(cells: Cells<T>, makeCheck: () => (item: T) => void): RowsKind<T> {
  const sorter = new Sorter();
  return {
    cells,
    makeSource(data, isNew) {
      if (isNew) {
        const check = makeCheck();
        for (const item of data) check(item);
      }
      return flatSource(data, cells.valueAt, (item) => makeCheck()(item), sorter);
    },
  };
}

const cellAt = (cells: unknown, column: number): unknown => (Array.isArray(cells) ? cells[column] : undefined);

/**
 * A scrolling list of values to select from, under a title if it has one. Only the rows in view cost anything. The
 * callback gets the selected values.
 * @example
 * ```ts
 * list("Planets", { data: ["Mercury", "Venus", "Earth"], selection: ["Earth"], height: 130 }, ([planet]) => log(planet));
 * ```
 */
export const list = defineWord(
  "list",
  <T = string>(title: Value<Text> = "", ...args: RowsArguments<T, StyledListOptions<T>>): RowsHandle<T> => {
    const [given, onSelect] = trailing(args);
    const { text, format } = given;
    checkCallback(text, "text");
    if (Array.isArray(title)) throw misuse(`the title comes first, as in list("", { data: ${quote(title)} }).`);
    refuseOptions(title, "title");
    const hasTitle = isBindable(title) || toText(title) !== "";
    const { app } = currentContainer();
    const showsItems = !text && !format;
    const [styling, options] = takeStyling(given);
    const columnsFor = (shown: Text): unknown[] => [styling ? { ...styling, title: toText(shown) } : toText(shown)];
    return addRows<T>([options, onSelect], {
      kind: flatKind(
        new Cells<T>((item) => (text ? text(item) : item), checkCallback(format, "format")),
        () => (item) => showsItems && warnOfWidgetCell(item, app, "list"),
      ),
      primitive: titledList,
      look: hasTitle ? "grid" : "list",
      columns: isBindable(title) ? computed(() => columnsFor(title.value)) : columnsFor(title),
      accepts: { text: "once", icon: "once" },
      init: (widget) => widget.bind("name", title),
    });
  },
);

/** Parts the functions that style each row from the options of the list as a whole. */
function takeStyling<T>(given: StyledListOptions<T>): [CellStyling<T> | undefined, RowsOptions<T>] {
  checkCallback(given.icon, "icon");
  const names = (["icon", "fg", "bg"] as const).filter((name) => typeof given[name] === "function");
  if (names.length === 0) return [undefined, given as RowsOptions<T>];
  const options: object = { ...given, ...Object.fromEntries(names.map((name) => [name, undefined])) };
  return [Object.fromEntries(names.map((name) => [name, given[name]])), options];
}

/**
 * Rows of cells under column titles. A click on a title sorts by that column, numbers as numbers. A column that is an
 * object can have a width, a format, icons, colours, check boxes, bars, choices and buttons, and be edited in place.
 * @example
 * ```ts
 * grid(["City", "People"], { data: [["Lyon", 522000], ["Ghent", 265000], ["Porto", 232000]], height: 130 });
 * ```
 */
export const grid = defineWord(
  "grid",
  <T = readonly unknown[]>(columns: Columns<NoInfer<T>>, ...args: RowsArguments<T, GridOptions<T>>): RowsHandle<T> => {
    const [{ cells, format, onEdit }] = trailing(args);
    checkCallback(cells, "cells");
    const checkRow = (item: T): void => {
      if (!Array.isArray(item))
        throw misuse(
          `a row must be an array of cells, not ${quote(item)}. For other values, give the option "cells", or each column a "cell".`,
          "grid",
        );
      if (!format) refuseWidgetCells(item, columns, "grid");
    };
    return addRows(args, {
      kind: flatKind(
        new Cells<T>(cells ? (item, column) => cells(item)[column] : cellAt, checkCallback(format, "format")),
        () => (!cells && readsByIndex(valueOf(columns)) ? checkRow : () => {}),
      ),
      look: "grid",
      columns,
      onEdit: checkCallback(onEdit, "onEdit"),
      accepts: { cells: "once", onEdit: "once" },
    });
  },
);

/** The two ways to call `treeGrid`. */
export interface TreeGridWord {
  <T extends TreeRow = TreeRow>(
    columns: Columns<NoInfer<T>>,
    ...args: RowsArguments<NoInfer<T>, EditableOptions<NoInfer<T>>>
  ): RowsHandle<T>;
  <T extends TreeNode = TreeNode>(
    columns: Columns<NoInfer<T>>,
    ...args: RowsArguments<T, EditableOptions<T>>
  ): RowsHandle<T>;
}

function addTree<T extends TreeNode>(
  columns: Columns<T>,
  ...args: RowsArguments<T, EditableOptions<T>>
): RowsHandle<T> {
  const { app } = currentContainer();
  const warnOfNearMisses = nearMissCheck(app);
  const [{ format, key, onEdit }] = trailing(args);
  const cells = new Cells<T>((row, column) => cellAt(row.cells, column), checkCallback(format, "format"));
  let stateOf!: () => RowsState<T>;
  const tree = new Tree<T>({
    cellOf: cells.valueAt,
    nameOf(row) {
      const id = key?.(row);
      return id === undefined || typeof id === "object" ? cells.valueAt(row, 0) : id;
    },
    checkRow(row) {
      if (!Array.isArray(row.cells) && readsByIndex(valueOf(columns))) throw badRow(row);
      if (!format && Array.isArray(row.cells)) refuseWidgetCells(row.cells, columns, "treeGrid");
      warnOfNearMisses(row);
    },
    onLoad: () => stateOf()?.renumber(),
    report: (error) => app.report(error),
  });
  return addRows(args, {
    kind: {
      cells,
      makeSource: (data, isNew) => tree.makeSource(data, isNew),
      likenessOf: (row) => row?.cells ?? (row && cells.columns.map((_, column) => cells.valueAt(row, column))),
    },
    look: "tree",
    columns,
    onEdit: checkCallback(onEdit, "onEdit"),
    accepts: { onEdit: "once" },
    init(widget, state) {
      stateOf = state;
      widget.keep("tree", tree, (old) => {
        tree.inherit(old);
        state().renumber();
      });
    },
  });
}

/**
 * A `grid` whose rows hold other rows. A row is `{ cells, children?, open? }`. What the user has unfolded stays so
 * when the data changes. `children` may be a function, plain or `async`, that is called when the row first opens.
 * @example
 * ```ts
 * treeGrid(["File", "Size"], {
 *   data: [{ cells: ["src"], open: true, children: [{ cells: ["main.ts", 1204] }] }, { cells: ["README.md", 312] }],
 *   height: 130,
 * });
 * ```
 */
export const treeGrid = defineWord("treeGrid", addTree as TreeGridWord);
