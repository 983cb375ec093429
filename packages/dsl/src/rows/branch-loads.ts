import { isThenable } from "@ruiby/kernel";

/** The function that gives a row's children, now or later. */
export type ChildLoader<T> = (row: T) => readonly T[] | PromiseLike<readonly T[]>;

interface Load<T> {
  readonly loader: ChildLoader<T>;
  /** While it loads again, the children that it had before. */
  children: readonly T[] | undefined;
  state: "loading" | "loaded" | "stale";
}

/** What a tree does about its loads. */
export interface LoadHooks<T> {
  /** Throws if these are no children. */
  check(children: unknown): asserts children is readonly T[];
  /** A load has ended after the call that started it. */
  onLate(): void;
  onFailure(path: string, error: unknown): void;
}

/** The children that a tree's rows have loaded, by the paths of those rows. */
export class BranchLoads<T> {
  #loads = new Map<string, Load<T>>();

  constructor(private readonly hooks: LoadHooks<T>) {}

  /**
   * A row's children, or `undefined` if it has none yet. If they are `wanted`, it loads them, unless that very function
   * has done so already.
   */
  childrenOf(row: T, loader: ChildLoader<T>, path: string, wanted: boolean): readonly T[] | undefined {
    const known = this.#loads.get(path);
    if (wanted && (known?.loader !== loader || known.state === "stale"))
      this.#start(row, loader, path, known?.children);
    return this.#loads.get(path)?.children;
  }

  /** Makes one row, or else every row, load again when it next shows open. */
  expire(path?: string): void {
    for (const [at, load] of this.#loads) if (path === undefined || at === path) load.state = "stale";
  }

  /** Forgets the rows that have gone. */
  keepOnly(isLive: (path: string) => boolean): void {
    for (const path of this.#loads.keys()) if (!isLive(path)) this.#loads.delete(path);
  }

  /** Goes on with what a tree that was rebuilt had loaded. Its unfinished loads report to it, and so start again. */
  inherit(old: BranchLoads<T>): void {
    for (const [path, load] of old.#loads) {
      const own = this.#loads.get(path);
      if (own) own.children ??= load.children;
      else this.#loads.set(path, { ...load, state: load.state === "loaded" ? "loaded" : "stale" });
    }
  }

  #start(row: T, loader: ChildLoader<T>, path: string, children: readonly T[] | undefined): void {
    const load: Load<T> = { loader, children, state: "loading" };
    const isCurrent = (): boolean => this.#loads.get(path) === load;
    const take = (given: unknown): void => {
      this.hooks.check(given);
      load.children = given;
      if (load.state === "loading") load.state = "loaded";
    };
    const fail = (error: unknown): void => {
      if (!isCurrent()) return;
      this.#loads.delete(path);
      this.hooks.onFailure(path, error);
    };
    this.#loads.set(path, load);
    try {
      const given = loader.call(row, row);
      if (!isThenable(given)) return take(given);
      void Promise.resolve(given)
        .then(take)
        .catch(fail)
        .then(() => this.hooks.onLate());
    } catch (error) {
      fail(error);
    }
  }
}
