// Every value that is exported here is a word: the plugin registers them all.
import { defineWord, misuse, quote } from "@ruiby/kernel";
import { currentStock, readStock } from "@ruiby/plugins-persist";
import { DynRecord, checkDefaults, type DynObject } from "../binding/dyn-object.js";
import type { DynVar } from "../binding/dynvar.js";
import { StockVar } from "./variable.js";

/** What `makeStockDynClass` returns. Instances with one `id` share their stored values. */
export type StockDynClass<T> = new (id: string, overrides?: Partial<T>) => DynObject<T>;

function checkName(name: unknown, word?: string): string {
  if (typeof name === "string") return name;
  throw misuse(`the name must be a string, not ${quote(name)}.`, word);
}

function stockClass<T extends object>(defaults: T, word: string): StockDynClass<T> {
  checkDefaults(defaults, word);
  return class extends DynRecord {
    constructor(id: string, overrides: Partial<T> = {}) {
      checkName(id, word);
      // A key for each member lets two running copies change different ones. The last dot always ends the id.
      const keyOf = (member: string): string => `${id}.${member.replaceAll("%", "%25").replaceAll(".", "%2E")}`;
      super(defaults, overrides, (member, initial) => new StockVar(keyOf(member), initial));
    }
  } as unknown as StockDynClass<T>;
}

/**
 * A DynVar that keeps its value from one run of the app to the next. It works before `app()` too.
 * @example
 * ```ts
 * entry(stockVar("name", "Ada"));
 * ```
 */
export const stockVar = defineWord(
  "stockVar",
  <T>(name: string, initial: T): DynVar<T> => new StockVar(checkName(name), initial),
);

/**
 * Makes a class whose instances have a stock variable for each key of `defaults`. A stored value wins over an override.
 * @example
 * ```ts
 * const Server = makeStockDynClass({ host: "localhost", port: 80 });
 * const backup = new Server("backup", { port: 8080 });
 * entry(backup.port);
 * ```
 */
export const makeStockDynClass = defineWord("makeStockDynClass", <T extends object>(defaults: T): StockDynClass<T> =>
  stockClass(defaults, "makeStockDynClass"),
);

/**
 * Makes one object with a stock variable for each key of `defaults`.
 * @example
 * ```ts
 * const settings = makeStockDynObject("settings", { sound: true, volume: 7 });
 * checkButton("Sound", settings.sound);
 * islider(settings.volume, { min: 0, max: 10 });
 * ```
 */
export const makeStockDynObject = defineWord(
  "makeStockDynObject",
  <T extends object>(id: string, defaults: T): DynObject<T> => new (stockClass(defaults, "makeStockDynObject"))(id),
);

/**
 * The value that stock holds under a name, or `fallback` if it holds none of that type.
 * @example
 * ```ts
 * label(`Started ${stockGet("starts", 0)} times before`);
 * ```
 */
export const stockGet = defineWord("stockGet", <T = unknown>(name: string, fallback?: T): NoInfer<T> =>
  readStock(currentStock(), checkName(name), fallback as T),
);

/**
 * Stores a value under a name; `undefined` forgets it. Stock variables of that name follow.
 * @example
 * ```ts
 * stockPut("starts", stockGet("starts", 0) + 1);
 * ```
 */
export const stockPut = defineWord("stockPut", (name: string, value: unknown): void => {
  const store = currentStock();
  store.put(checkName(name), value);
  StockVar.refresh(store, name);
});

/**
 * Forgets all stock, and sets every stock variable back to its default.
 * @example
 * ```ts
 * buttoni("Restore defaults", () => stockReset());
 * ```
 */
export const stockReset = defineWord("stockReset", (): void => {
  const store = currentStock();
  store.clear();
  StockVar.refresh(store);
});

/**
 * Saves stock now, rather than within a second.
 * @example
 * ```ts
 * buttoni("Save", () => stockSave());
 * ```
 */
export const stockSave = defineWord("stockSave", (): void => currentStock().save?.());
