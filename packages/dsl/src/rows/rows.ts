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
import { valueOf } from "../binding/two-way.js";
import { addRows, type EditableRowsHandle, type RowsArguments, type RowsOptions } from "./add-rows.js";
import { nearMissCheck, refuseWidgetCells, warnOfWidgetCell } from "./cell-checks.js";
import { Cells } from "./cells.js";
import { readsByIndex, type CellStyling } from "./columns.js";
import { flatSource } from "./row-source.js";
import type { RowsKind, RowsState } from "./rows-state.js";
import { Sorter } from "./sorting.js";
import { Tree, badRow, type TreeNode } from "./tree-source.js";
import type {
  Columns,
  EditableOptions,
  GridOptions,
  GridWord,
  ListWord,
  StyledListOptions,
  TreeGridCalls,
  TreeGridWord,
} from "./types.js";

export type * from "./types.js";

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
      return flatSource(data, cells.sortValueAt, (item) => makeCheck()(item), sorter);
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
export const list: ListWord = defineWord(
  "list",
  <T = string>(title: Value<Text> = "", ...args: RowsArguments<T, StyledListOptions<T>>): EditableRowsHandle<T> => {
    const [given, onSelect] = trailing(args);
    const { text, format } = given;
    checkCallback(text, "text");
    if (Array.isArray(title)) throw misuse(`the title comes first, as in list("", { data: ${quote(title)} }).`);
    refuseOptions(title, "title");
    const hasTitle = isBindable(title) || toText(title) !== "";
    const { app } = currentContainer();
    const showsItems = !text && !format;
    const [styling, options] = takeStyling(given);
    return addRows<T>([options, onSelect], {
      kind: flatKind(
        new Cells<T>((item) => (text ? text(item) : item), checkCallback(format, "format")),
        () => (item) => showsItems && warnOfWidgetCell(item, app, "list"),
      ),
      primitive: titledList,
      look: hasTitle ? "grid" : "list",
      columns: title,
      toColumns: (shown) => [styling ? { ...styling, title: toText(shown) } : toText(shown)],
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
export const grid: GridWord = defineWord(
  "grid",
  <T = readonly unknown[]>(
    columns: Columns<NoInfer<T>>,
    ...args: RowsArguments<T, GridOptions<T>>
  ): EditableRowsHandle<T> => {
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

function addTree<T extends TreeNode>(
  columns: Columns<T>,
  ...args: RowsArguments<T, EditableOptions<T>>
): EditableRowsHandle<T> {
  const { app } = currentContainer();
  const warnOfNearMisses = nearMissCheck(app);
  const [{ format, key, onEdit }] = trailing(args);
  const cells = new Cells<T>((row, column) => cellAt(row.cells, column), checkCallback(format, "format"));
  let stateOf!: () => RowsState<T>;
  const tree = new Tree<T>({
    cellOf: cells.sortValueAt,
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
export const treeGrid: TreeGridWord = defineWord("treeGrid", addTree as TreeGridCalls);
