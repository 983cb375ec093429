import { resolve } from "node:path";
import { isMainThread } from "node:worker_threads";
import { RuibyError, findApp, quote, type Dispose } from "@ruiby/kernel";
import { isPlainObject } from "./codec.js";
import { FileStock } from "./file-stock.js";
import { defaultStockFile } from "./location.js";
import { warn } from "./notify.js";
import { StockToken, type StockStore } from "./store.js";

/** By the value of `RUIBY_STOCK_FILE`, so that a later change of the working directory does not move the file. */
const files = new Map<string, FileStock>();
const lent: StockStore[] = [];
let standIn: StockStore | undefined;

/** The store of code that runs outside any app, and of apps that do not replace it. */
export function processStock(): StockStore {
  const named = process.env.RUIBY_STOCK_FILE ?? "";
  const store = lent.at(-1) ?? (named ? undefined : standIn) ?? files.get(named);
  if (store) return store;
  if (!named && !isMainThread) {
    throw new RuibyError("Stock belongs to the main thread. Hand a stock variable to the worker in thread()'s vars.");
  }
  const opened = new FileStock(named ? resolve(named) : defaultStockFile());
  files.set(named, opened);
  return opened;
}

/** Makes `store` the process's stock until the result is called. */
export function lendProcessStock(store: StockStore): Dispose {
  lent.push(store);
  let isLent = true;
  return () => {
    if (isLent) lent.splice(lent.indexOf(store), 1);
    isLent = false;
  };
}

/** Puts `store` in place of the file in the user's data folder. `RUIBY_STOCK_FILE` still wins. */
export function replaceDefaultStock(store: StockStore): void {
  standIn = store;
}

/** The running app's store, or else the process's. */
export function currentStock(): StockStore {
  return findApp()?.get(StockToken) ?? processStock();
}

function typeOf(value: unknown): string {
  if (value === null) return "null";
  if (value instanceof Date) return "a date";
  if (Array.isArray(value)) return "an array";
  return isPlainObject(value) ? "an object" : `a ${typeof value}`;
}

/** The stored value if it has the type of `fallback`, and otherwise `fallback`. `null` or `undefined` takes any type. */
export function readStock<T>(store: StockStore, key: string, fallback: T): T {
  const stored = store.get(key);
  if (stored === undefined) return fallback;
  if (fallback === null || fallback === undefined || typeOf(stored) === typeOf(fallback)) return stored as T;
  warn(`Stock holds ${typeOf(stored)} under ${quote(key)}, where ${typeOf(fallback)} belongs, so its default is used.`);
  return fallback;
}
