import { isDeepStrictEqual } from "node:util";
import { activeScope, findApp, quote, type Application } from "@ruiby/kernel";
import {
  MemoryStock,
  StockToken,
  currentStock,
  readStock,
  reportStockError,
  type StockStore,
} from "@ruiby/plugins-persist";
import { DynVar, batch } from "../binding/dynvar.js";
import { peek } from "../binding/plugin.js";

type Followers = Map<string, Set<StockVar<unknown>>>;

/** The variables that were made inside an app, by their store. */
const settled = new WeakMap<StockStore, Followers>();
/** Those made at module level, before any app could choose a store. They use the store of whichever app runs. */
const loose: Followers = new Map();

/** Gives a default as it first was, even after the program has changed it in place. */
function keepDefault<T>(initial: T): () => T {
  if (typeof initial !== "object") return () => initial;
  let pristine: MemoryStock;
  try {
    pristine = new MemoryStock({ initial });
  } catch {
    // Stock cannot hold it, which the first write will report.
    return () => initial;
  }
  return () => {
    const copy = pristine.get("initial") as T;
    return isDeepStrictEqual(copy, initial) ? initial : copy;
  };
}

/** A DynVar that writes through to a key of stock. */
export class StockVar<T> extends DynVar<T> {
  readonly #key: string;
  readonly #initial: () => T;
  readonly #isLoose = !findApp();
  #store: StockStore;
  /** What was last written while no app ran. */
  #preset: { value: T } | undefined;

  constructor(key: string, initial: T) {
    const store = currentStock();
    super(readStock(store, key, initial));
    this.#key = key;
    this.#initial = keepDefault(initial);
    this.#store = store;

    const followers = this.#isLoose ? loose : (settled.get(store) ?? new Map<string, Set<StockVar<unknown>>>());
    if (!this.#isLoose) settled.set(store, followers);
    const ofKey = followers.get(key) ?? new Set();
    followers.set(key, ofKey.add(this));
    (activeScope() ?? findApp()?.scope)?.own(() => {
      ofKey.delete(this);
      if (ofKey.size === 0) followers.delete(key);
    });
  }

  override get value(): T {
    return super.value;
  }

  override set value(next: T) {
    // An array that was changed in place and written back is no news to observers, but it is to the file.
    if (typeof next !== "object" && Object.is(next, peek(this))) return;
    if (this.#isLoose) this.#store = currentStock();
    if (!findApp()) this.#preset = { value: next };
    try {
      this.#store.put(this.#key, next);
    } catch (error) {
      reportStockError(error);
    }
    batch(() => {
      super.value = next;
      for (const twin of followersOf(this.#store, this.#key)) if (twin !== this) twin.#reload(this.#store);
    });
  }

  #reload(store: StockStore): void {
    super.value = readStock(store, this.#key, this.#initial());
  }

  /** Shows a change that did not come through a variable: of one key, or of all. */
  static refresh(store: StockStore, key?: string): void {
    const keys = key === undefined ? new Set([...loose.keys(), ...(settled.get(store)?.keys() ?? [])]) : [key];
    batch(() => {
      for (const variable of [...keys].flatMap((each) => followersOf(store, each))) {
        variable.#preset = undefined;
        variable.#reload(store);
      }
    });
  }

  /** Moves the module-level variables to the store of an app. */
  static adopt(app: Application): void {
    batch(() => {
      for (const variable of [...loose.values()].flatMap((ofKey) => [...ofKey])) {
        const store = app.get(StockToken);
        if (variable.#store === store) continue;
        variable.#store = store;
        if (variable.#preset && store.get(variable.#key) === undefined)
          store.put(variable.#key, variable.#preset.value);
        variable.#reload(store);
      }
    });
  }
}

const openApps: Application[] = [];

/**
 * Gives the module-level variables to an app that is starting, and back to the one before it when it closes. `app()`
 * and `mount` call it too, for a store that comes from a replacement of the `persist` plugin.
 */
export function serveModuleVariables(app: Application): void {
  if (openApps.includes(app) || !app.container.isRegistered(StockToken)) return;
  if (loose.size > 0 && openApps.some((other) => other.get(StockToken) !== app.get(StockToken))) {
    app.warn(
      `Two open apps have different stores, but a stock variable that is made outside any app serves only one: ` +
        `${[...loose.keys()].map(quote).join(", ")}. Make it inside the builder, or close the first app before the second.`,
    );
  }
  StockVar.adopt(app);
  openApps.push(app);
  app.scope.own(() => {
    openApps.splice(openApps.indexOf(app), 1);
    if (openApps.length > 0) StockVar.adopt(openApps.at(-1)!);
  });
}

function followersOf(store: StockStore, key: string): StockVar<unknown>[] {
  return [...(loose.get(key) ?? []), ...(settled.get(store)?.get(key) ?? [])];
}
