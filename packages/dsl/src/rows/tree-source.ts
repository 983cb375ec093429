import { MAX_DEPTH, misuse, quote, toText } from "@ruiby/kernel";
import type { RowSource } from "./row-source.js";
import { sortPositions } from "./sorting.js";

/** A row of a `treeGrid`. It may have members of the app's own beside these. */
export interface TreeRow {
  readonly cells: readonly unknown[];
  readonly children?: readonly this[];
  /** Whether it starts unfolded. */
  readonly open?: boolean;
}

/** What the user has folded and unfolded, by the path of first cells, so that it outlives new data. */
export type Folds = Map<string, boolean>;

interface Branch {
  readonly path: string;
  readonly children: number[];
}

/** Rows in a hierarchy, numbered parents first. */
export function treeSource<T extends TreeRow>(
  roots: readonly T[],
  folds: Folds,
  checkRow: (row: T) => void,
): RowSource<T> {
  const items: T[] = [];
  const depths: number[] = [];
  const branches = new Map<number, Branch>();

  const number = (siblings: readonly T[], depth: number, parentPath: string): number[] => {
    if (depth > MAX_DEPTH)
      throw misuse(`rows are nested deeper than ${MAX_DEPTH}. Look for a row that holds itself.`, "treeGrid");
    const namesakes = new Map<string, number>();
    return siblings.map((item) => {
      if (!Array.isArray(item?.cells) || !Array.isArray(item.children ?? [])) {
        throw misuse(`a row must look like { cells: […], children: […] }, not ${quote(item)}.`, "treeGrid");
      }
      checkRow(item);
      const position = items.push(item) - 1;
      depths.push(depth);
      if (item.children?.length) {
        const name = toText(item.cells[0]);
        namesakes.set(name, (namesakes.get(name) ?? 0) + 1);
        const path = `${parentPath}\0${name}\0${namesakes.get(name)}`;
        branches.set(position, { path, children: number(item.children, depth + 1, path) });
      }
      return position;
    });
  };
  const top = number(roots, 0, "");
  const isOpen = (position: number): boolean =>
    folds.get(branches.get(position)!.path) ?? Boolean(items[position]!.open);
  const fold = (position: number): "leaf" | "open" | "closed" =>
    branches.has(position) ? (isOpen(position) ? "open" : "closed") : "leaf";

  return {
    items,
    order(sort) {
      const shown: number[] = [];
      const show = (siblings: number[]): void => {
        for (const position of sort
          ? sortPositions(siblings, (at) => items[at]!.cells[sort.column], sort.descending)
          : siblings) {
          shown.push(position);
          if (fold(position) === "open") show(branches.get(position)!.children);
        }
      };
      show(top);
      return shown;
    },
    depth: (position) => depths[position]!,
    fold,
    toggle(position) {
      if (branches.has(position)) folds.set(branches.get(position)!.path, !isOpen(position));
    },
  };
}
