import { currentScope, type SortOrder } from "@ruiby/kernel";
import type { Sorter } from "./sorting.js";

/** Reads one cell of a row, as the user's own value. */
export type CellReader<T> = (item: T, column: number) => unknown;

/** The user's data as numbered items. A position counts items in the order of the data, shown or not. */
export interface RowSource<T> {
  readonly items: readonly T[];
  /** The items that are not inside another. */
  readonly data: readonly T[];
  /** Checks one more item of the data, and numbers it. The earlier positions stay as they are. */
  add(item: T): void;
  /** The positions of the rows that show, or `undefined` if that is all of them in order. */
  order(sort: SortOrder | null): ArrayLike<number> | undefined;
  depth(position: number): number;
  fold(position: number): "leaf" | "open" | "closed";
  toggle(position: number): void;
}

/** Rows with no hierarchy. No cell is read until it shows or is sorted. */
export function flatSource<T>(
  data: readonly T[],
  cellOf: CellReader<T>,
  checkItem: (item: T) => void,
  sorter: Sorter,
): RowSource<T> {
  const items = [...data];
  for (const item of items) checkItem(item);
  return {
    items,
    data: items,
    add(item) {
      checkItem(item);
      items.push(item);
    },
    order: (sort) =>
      sort ? sorter.order(items, items.length, (position) => cellOf(items[position]!, sort.column), sort) : undefined,
    depth: () => 0,
    fold: () => "leaf",
    toggle() {},
  };
}

/** Backends read cells while they draw, so a reader that throws is reported, once, and leaves the cell empty. */
export function guarded<T>(read: CellReader<T>): CellReader<T> {
  const { app } = currentScope();
  let hasFailed = false;
  return (item, column) => {
    try {
      return read(item, column);
    } catch (error) {
      if (!hasFailed) queueMicrotask(() => app.report(error));
      hasFailed = true;
      return "";
    }
  };
}
