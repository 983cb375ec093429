export { currentStock, holdDefaultStock, lendProcessStock, readStock, replaceDefaultStock } from "./current.js";
export { FileStock } from "./file-stock.js";
export { beforeProcessEnds } from "@ruiby/kernel";
export { MemoryStock } from "./memory-stock.js";
export { reportStockError } from "./notify.js";
export { persistPlugin, stockPlugin } from "./plugin.js";
export { StockToken, type StockStore } from "./store.js";
