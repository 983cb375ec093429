import { resolve } from "node:path";
import { isMainThread } from "node:worker_threads";
import { RuibyError, findApp, programIdentity, quote, type Application, type Dispose } from "@ruiby/kernel";
import { isPlainObject } from "./codec.js";
import { FileStock } from "./file-stock.js";
import { HeldStock } from "./held-stock.js";
import { warn } from "./notify.js";
import { StockToken, type StockStore } from "./store.js";
import { takeOverStockFile } from "./take-over.js";

/** By the value of `RUIBY_STOCK_FILE`, so that a later change of the working directory does not move the file. */
const files = new Map<string, FileStock>();
const lent: StockStore[] = [];
let standIn: StockStore | undefined;
let held: HeldStock | undefined;

function fileStock(named: string): FileStock {
  if (!named && !isMainThread) {
    throw new RuibyError("Stock belongs to the main thread. Hand a stock variable to the worker in thread()'s vars.");
  }
  if (!files.has(named)) files.set(named, new FileStock(named ? resolve(named) : takeOverStockFile()));
  return files.get(named)!;
}

/** The store of `app` unless it replaces it, or else of code that runs outside any app. */
export function processStock(app?: Application): StockStore {
  const named = process.env.RUIBY_STOCK_FILE ?? "";
  const isReal = app !== undefined && !app.isUnderTest && isMainThread;
  return lent.at(-1) ?? (named ? undefined : (standIn ?? (isReal ? undefined : held))) ?? fileStock(named);
}

/** Keeps what is written outside any app from the user's data folder, until a real app starts. */
export function holdDefaultStock(): void {
  held ??= new HeldStock(isMainThread ? () => fileStock("") : undefined);
}

/** The app that started last says whether this process runs tests. */
export function noteStart(app: Application): void {
  if (app.isUnderTest) return (held ??= new HeldStock()).detach();
  // A worker thread has no file to turn to.
  if (!isMainThread) return;
  held?.commit();
  held = undefined;
  // Opened now, so that the file is taken over even if the app is moved before it next uses its stock.
  if (programIdentity().id) processStock(app);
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
