import { currentScope, type SortOrder } from "@ruiby/kernel";
import { sortPositions } from "./sorting.js";

/** Reads one cell of a row, as the user's own value. */
export type CellReader<T> = (item: T, column: number) => unknown;

/** The user's data as numbered items. A position counts items in the order of the data, shown or not. */
export interface RowSource<T> {
  /** Items may be pushed onto it later, which leaves the earlier positions as they are. */
  readonly items: T[];
  /** The positions of the rows that show, or `undefined` if that is all of them in order. */
  order(sort: SortOrder | null): number[] | undefined;
  depth(position: number): number;
  fold(position: number): "leaf" | "open" | "closed";
  toggle(position: number): void;
}

/** Rows with no hierarchy. It keeps `items`, and does no work for each until they are sorted. */
export function flatSource<T>(items: T[], cellOf: CellReader<T>): RowSource<T> {
  return {
    items,
    order: (sort) =>
      sort
        ? sortPositions([...items.keys()], (position) => cellOf(items[position]!, sort.column), sort.descending)
        : undefined,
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
