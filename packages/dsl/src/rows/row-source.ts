import type { SortOrder } from "@ruiby/kernel";
import type { CellReader } from "./cells.js";
import type { Sorter } from "./sorting.js";

/** The user's data as numbered items. A position counts items in the order of the data, shown or not. */
export interface RowSource<T> {
  readonly items: readonly T[];
  /** The items that are not inside another. */
  readonly data: readonly T[];
  /** Checks one more item of the data, and numbers it. The earlier positions stay as they are. */
  add(item: T): void;
  /** Checks an item and puts it in place of another, or reads one again that has changed. */
  replace?(position: number, item: T): void;
  /** The positions of the rows that show, or `undefined` if that is all of them in order. See `waitingRowOf`. */
  order(sort: SortOrder | null): Int32Array | undefined;
  /** Where a position stands in an `order`, if it can tell without a pass over that. */
  rankIn?(order: Int32Array, position: number): number | undefined;
  depth(position: number): number;
  fold(position: number): "leaf" | "open" | "closed";
  /** Says whether the items have to be numbered again, because some may now load children. */
  toggle(position: number): boolean;
  /** Makes an item, or else every item, load its children again when it is next numbered. */
  expire?(position: number | undefined): void;
}

/** The position, below 0, of the row that stands for an item's children while they load. It is its own inverse. */
export const waitingRowOf = (position: number): number => -1 - position;

/** Rows with no hierarchy. No cell is read until it shows or is sorted. */
export function flatSource<T>(
  data: readonly T[],
  cellOf: CellReader<T>,
  checkItem: (item: T) => void,
  sorter: Sorter,
): RowSource<T> {
  const items = [...data];
  return {
    items,
    data: items,
    add(item) {
      checkItem(item);
      items.push(item);
    },
    replace(position, item) {
      checkItem(item);
      items[position] = item;
      sorter.touch(position);
    },
    order: (sort) =>
      sort ? sorter.order(items, items.length, (position) => cellOf(items[position]!, sort.column), sort) : undefined,
    rankIn: (order, position) => sorter.rankIn(order, position),
    depth: () => 0,
    fold: () => "leaf",
    toggle: () => false,
  };
}
