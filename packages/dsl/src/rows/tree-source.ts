import { MAX_DEPTH, misuse, quote, toText, type SortOrder } from "@ruiby/kernel";
import { BranchLoads } from "./branch-loads.js";
import type { CellReader } from "./cells.js";
import { waitingRowOf, type RowSource } from "./row-source.js";
import { Sorter } from "./sorting.js";

/** A row of a `treeGrid`. It may have members of the app's own beside these. */
export interface TreeRow {
  readonly cells: readonly unknown[];
  readonly children?: readonly this[];
  /** Whether it starts unfolded. */
  readonly open?: boolean;
}

/** A `TreeRow` whose children may load later, and that needs no `cells` if its columns say where to find them. */
export interface TreeNode {
  readonly cells?: readonly unknown[];
  /** A function, plain or `async`, is called when the row first opens. */
  readonly children?: readonly this[] | { load(row: TreeNode): LoadedChildren }["load"];
  readonly open?: boolean;
}

/** What the function of a `TreeNode` gives. */
export type LoadedChildren = readonly TreeNode[] | PromiseLike<readonly TreeNode[]>;

/** How a tree reads the app's rows. */
export interface TreeRules<T> {
  readonly cellOf: CellReader<T>;
  /** What tells a row from its siblings. */
  nameOf(row: T): unknown;
  /** The checks that depend on the columns. */
  checkRow(row: T): void;
  /** Some children have come, or have failed to. */
  onLoad(): void;
  report(error: unknown): void;
}

interface Branch {
  readonly path: string;
  readonly children: number[];
  /** How many branches among the children have each name. */
  readonly namesakes: Map<string, number>;
  /** Whether its children come from a function, and whether they are still to come. */
  readonly loads: boolean;
  isEmpty: boolean;
}

const branchAt = (path: string, loads: boolean): Branch => ({
  path,
  children: [],
  namesakes: new Map(),
  loads,
  isEmpty: false,
});

export const badRow = (row: unknown): Error =>
  misuse(`a row must look like { cells: […], children: […] }, not ${quote(row)}.`, "treeGrid");

const tooDeep = (): Error =>
  misuse(`rows are nested deeper than ${MAX_DEPTH}. Look for a row that holds itself.`, "treeGrid");

/** What outlives a tree's data, by the paths of its branches. A path is made of keys, or else of first cells. */
export class Tree<T extends TreeNode> {
  /** What the user has folded and unfolded. */
  readonly #folds = new Map<string, boolean>();
  readonly #loads: BranchLoads<T>;
  #sorters = new Map<string, Sorter>();

  constructor(private readonly rules: TreeRules<T>) {
    this.#loads = new BranchLoads<T>({
      check: (children) => {
        if (!Array.isArray(children))
          throw misuse(`"children" must give an array of rows, not ${quote(children)}.`, "treeGrid");
        for (const child of children as T[]) this.#check(child, 0, true);
      },
      onLate: () => rules.onLoad(),
      onFailure: (path, error) => {
        this.#folds.set(path, false);
        rules.report(error);
      },
    });
  }

  inherit(old: Tree<T>): void {
    old.#folds.forEach((isOpen, path) => this.#folds.set(path, isOpen));
    this.#loads.inherit(old.#loads);
  }

  /** Rows in a hierarchy, numbered parents first. Those that show open load their children. */
  makeSource(roots: readonly T[], isNew: boolean): RowSource<T> {
    const { rules } = this;
    const data: T[] = [];
    const items: T[] = [];
    const depths: number[] = [];
    const branches: (Branch | undefined)[] = [];
    const top = branchAt("", false);
    const loading = new Set<string>();
    const earlierSorters = this.#sorters;
    const sorters = (this.#sorters = new Map<string, Sorter>());
    const isOpen = (position: number): boolean =>
      this.#folds.get(branches[position]!.path) ?? Boolean(items[position]!.open);

    const number = (item: T, depth: number, parent: Branch, shows: boolean): void => {
      if (depth > MAX_DEPTH) throw tooDeep();
      const position = items.push(item) - 1;
      const given = item.children;
      parent.children.push(position);
      depths.push(depth);
      if (typeof given !== "function" && !given?.length) return void branches.push(undefined);
      const name = toText(rules.nameOf(item));
      parent.namesakes.set(name, (parent.namesakes.get(name) ?? 0) + 1);
      const branch = branchAt(`${parent.path}\0${name}\0${parent.namesakes.get(name)}`, typeof given === "function");
      branches.push(branch);
      if (branch.loads) loading.add(branch.path);
      const opens = shows && isOpen(position);
      const children =
        typeof given === "function" ? this.#loads.childrenOf(item, given as never, branch.path, opens) : given;
      branch.isEmpty = children?.length === 0;
      for (const child of children ?? []) number(child, depth + 1, branch, opens);
    };

    const add = (item: T, isChecked: boolean): void => {
      this.#check(item, 0, isChecked);
      data.push(item);
      number(item, 0, top, true);
    };

    const sorted = ({ path, children }: Branch, sort: SortOrder): Int32Array => {
      if (!sorters.has(path)) sorters.set(path, earlierSorters.get(path) ?? new Sorter());
      const cellAt = (at: number): unknown => rules.cellOf(items[children[at]!]!, sort.column);
      return sorters.get(path)!.order(children, children.length, cellAt, sort);
    };

    for (const root of roots) add(root, isNew);
    this.#loads.keepOnly((path) => loading.has(path));
    const isBranch = (position: number): boolean => branches[position]?.isEmpty === false;

    return {
      items,
      data,
      add: (item) => add(item, true),
      order(sort) {
        const shown = new Int32Array(items.length + loading.size);
        let count = 0;
        const show = (branch: Branch): void => {
          const order = sort && sorted(branch, sort);
          for (let at = 0; at < branch.children.length; at++) {
            const position = (shown[count++] = branch.children[order ? order[at]! : at]!);
            if (!isBranch(position) || !isOpen(position)) continue;
            if (branches[position]!.children.length > 0) show(branches[position]!);
            else shown[count++] = waitingRowOf(position);
          }
        };
        show(top);
        return shown.subarray(0, count);
      },
      depth: (position) => depths[position]!,
      fold: (position) => (isBranch(position) ? (isOpen(position) ? "open" : "closed") : "leaf"),
      toggle: (position) => {
        if (isBranch(position)) this.#folds.set(branches[position]!.path, !isOpen(position));
        return loading.size > 0;
      },
      expire: (position) => {
        if (position === undefined || branches[position]) this.#loads.expire(branches[position ?? -1]?.path);
      },
    };
  }

  #check(item: T, depth: number, isChecked: boolean): void {
    if (depth > MAX_DEPTH) throw tooDeep();
    const isObject = typeof item === "object" && item !== null && !Array.isArray(item);
    const children = isObject && (item.children ?? []);
    if (!Array.isArray(children) && typeof children !== "function") throw badRow(item);
    if (isChecked) this.rules.checkRow(item);
    if (Array.isArray(children)) for (const child of children as T[]) this.#check(child, depth + 1, isChecked);
  }
}
