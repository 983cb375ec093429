import { MAX_DEPTH, misuse, quote, toText, type SortOrder } from "@ruiby/kernel";
import type { RowSource } from "./row-source.js";
import { Sorter } from "./sorting.js";

/** A row of a `treeGrid`. It may have members of the app's own beside these. */
export interface TreeRow {
  readonly cells: readonly unknown[];
  readonly children?: readonly this[];
  /** Whether it starts unfolded. */
  readonly open?: boolean;
}

/** What outlives a tree's data, by the paths of its branches. A path is made of keys, or else of first cells. */
export interface TreeMemory {
  /** What the user has folded and unfolded. */
  readonly folds: Map<string, boolean>;
  sorters: Map<string, Sorter>;
}

interface Branch {
  readonly path: string;
  readonly children: number[];
  /** How many branches among the children have each name. */
  readonly namesakes: Map<string, number>;
}

const branchAt = (path: string): Branch => ({ path, children: [], namesakes: new Map() });

/** Rows in a hierarchy, numbered parents first. */
export function treeSource<T extends TreeRow>(
  roots: readonly T[],
  memory: TreeMemory,
  nameOf: (row: T) => unknown,
  checkRow: (row: T) => void,
): RowSource<T> {
  const data: T[] = [];
  const items: T[] = [];
  const depths: number[] = [];
  const branches: (Branch | undefined)[] = [];
  const top = branchAt("");
  const earlierSorters = memory.sorters;
  const sorters = (memory.sorters = new Map<string, Sorter>());

  function check(item: T, depth: number): void {
    if (depth > MAX_DEPTH)
      throw misuse(`rows are nested deeper than ${MAX_DEPTH}. Look for a row that holds itself.`, "treeGrid");
    if (!Array.isArray(item?.cells) || !Array.isArray(item.children ?? []))
      throw misuse(`a row must look like { cells: […], children: […] }, not ${quote(item)}.`, "treeGrid");
    checkRow(item);
    item.children?.forEach((child) => check(child, depth + 1));
  }

  function number(item: T, depth: number, parent: Branch): void {
    parent.children.push(items.push(item) - 1);
    depths.push(depth);
    if (!item.children?.length) return void branches.push(undefined);
    const name = toText(nameOf(item));
    parent.namesakes.set(name, (parent.namesakes.get(name) ?? 0) + 1);
    const branch = branchAt(`${parent.path}\0${name}\0${parent.namesakes.get(name)}`);
    branches.push(branch);
    item.children.forEach((child) => number(child, depth + 1, branch));
  }

  function add(item: T): void {
    check(item, 0);
    data.push(item);
    number(item, 0, top);
  }

  function sorted({ path, children }: Branch, sort: SortOrder): Int32Array {
    if (!sorters.has(path)) sorters.set(path, earlierSorters.get(path) ?? new Sorter());
    return sorters.get(path)!.order(children, children.length, (at) => items[children[at]!]!.cells[sort.column], sort);
  }

  for (const root of roots) add(root);
  const isOpen = (position: number): boolean =>
    memory.folds.get(branches[position]!.path) ?? Boolean(items[position]!.open);

  return {
    items,
    data,
    add,
    order(sort) {
      const shown = new Int32Array(items.length);
      let count = 0;
      const show = (branch: Branch): void => {
        const order = sort && sorted(branch, sort);
        for (let at = 0; at < branch.children.length; at++) {
          const position = (shown[count++] = branch.children[order ? order[at]! : at]!);
          if (branches[position] && isOpen(position)) show(branches[position]);
        }
      };
      show(top);
      return shown.subarray(0, count);
    },
    depth: (position) => depths[position]!,
    fold: (position) => (branches[position] ? (isOpen(position) ? "open" : "closed") : "leaf"),
    toggle(position) {
      if (branches[position]) memory.folds.set(branches[position].path, !isOpen(position));
    },
  };
}
