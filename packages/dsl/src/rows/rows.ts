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
import { addRows, type RowsArguments, type RowsHandle, type RowsOptions } from "./add-rows.js";
import { nearMissCheck, refuseWidgetCells, warnOfWidgetCell } from "./cell-checks.js";
import { flatSource, guarded, type CellReader } from "./row-source.js";
import type { RowsKind } from "./rows-state.js";
import { Sorter } from "./sorting.js";
import { treeSource, type TreeMemory, type TreeRow } from "./tree-source.js";

export type { RowsArguments, RowsHandle, RowsOptions, TreeRow };

/** The options of `list`. */
export interface ListOptions<T> extends RowsOptions<T> {
  /** The text to show for a value. By default it shows as itself. */
  text?: (value: T) => Text;
}

/** The options of `grid`. */
export interface GridOptions<T> extends RowsOptions<T> {
  /** The cells to show for a value. Without it, each value must be an array of cells. */
  cells?: (value: T) => readonly unknown[];
}

/** A list with a title is a grid of one column to the backends, and still a list to the user. */
const titledList: typeof primitives.rows = {
  ...primitives.rows,
  describe: (props) => primitives.rows.describe({ ...props, look: "list" }),
};

function flatKind<T>(read: CellReader<T>, checkItem: (item: T) => void = () => {}): RowsKind<T> {
  const cellOf = guarded(read);
  const sorter = new Sorter();
  return { cellOf, makeSource: (data) => flatSource(data, cellOf, checkItem, sorter) };
}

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
  <T = string>(title: Value<Text> = "", ...args: RowsArguments<T, ListOptions<T>>): RowsHandle<T> => {
    const [{ text, format }] = trailing(args);
    checkCallback(text, "text");
    if (Array.isArray(title)) throw misuse(`the title comes first, as in list("", { data: ${quote(title)} }).`);
    refuseOptions(title, "title");
    const hasTitle = isBindable(title) || toText(title) !== "";
    const { app } = currentContainer();
    const showsItems = !text && !format;
    return addRows(args, {
      kind: flatKind<T>(
        (item) => (text ? text(item) : item),
        (item) => showsItems && warnOfWidgetCell(item, app, "list"),
      ),
      primitive: titledList,
      props: { look: hasTitle ? "grid" : "list" },
      accepts: { text: "once" },
      init(widget) {
        widget.follow("title", title, (shown) => widget.set("columns", [shown]));
        widget.bind("name", title);
      },
    });
  },
);

/**
 * Rows of cells under column titles. A click on a title sorts by that column, numbers as numbers.
 * @example
 * ```ts
 * grid(["City", "People"], { data: [["Lyon", 522000], ["Ghent", 265000], ["Porto", 232000]], height: 130 });
 * ```
 */
export const grid = defineWord(
  "grid",
  <T = readonly unknown[]>(
    columns: Value<readonly Text[]>,
    ...args: RowsArguments<T, GridOptions<T>>
  ): RowsHandle<T> => {
    const [{ cells, format }] = trailing(args);
    checkCallback(cells, "cells");
    const checkRow = (item: T): void => {
      if (!Array.isArray(item))
        throw misuse(
          `a row must be an array of cells, not ${quote(item)}. For other values, give the option "cells".`,
          "grid",
        );
      if (!format) refuseWidgetCells(item, columns, "grid");
    };
    const kind = cells
      ? flatKind<T>((item, column) => cells(item)[column])
      : flatKind<T>((item, column) => (item as unknown[])[column], checkRow);
    return addRows(args, { kind, props: { look: "grid", columns }, accepts: { cells: "once" } });
  },
);

/**
 * A `grid` whose rows hold other rows. A row is `{ cells, children?, open? }`. What the user has unfolded stays so
 * when the data changes.
 * @example
 * ```ts
 * treeGrid(["File", "Size"], {
 *   data: [{ cells: ["src"], open: true, children: [{ cells: ["main.ts", 1204] }] }, { cells: ["README.md", 312] }],
 *   height: 130,
 * });
 * ```
 */
export const treeGrid = defineWord(
  "treeGrid",
  <T extends TreeRow = TreeRow>(columns: Value<readonly Text[]>, ...args: RowsArguments<NoInfer<T>>): RowsHandle<T> => {
    const memory: TreeMemory = { folds: new Map(), sorters: new Map() };
    const warnOfNearMisses = nearMissCheck(currentContainer().app);
    const [{ format, key }] = trailing(args);
    const nameOf = (row: T): unknown => {
      const id = key?.(row);
      return id === undefined || typeof id === "object" ? row.cells[0] : id;
    };
    const checkRow = (row: TreeRow): void => {
      if (!format) refuseWidgetCells(row.cells, columns, "treeGrid");
      warnOfNearMisses(row);
    };
    const kind: RowsKind<T> = {
      cellOf: (item, column) => item.cells[column],
      makeSource: (data) => treeSource(data, memory, nameOf, checkRow),
      likenessOf: (row) => row?.cells,
      folds: memory.folds,
    };
    return addRows(args, { kind, props: { look: "tree", columns } });
  },
);
