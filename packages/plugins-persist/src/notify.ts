import { findApp, messageOf } from "@ruiby/kernel";

const printed = new Set<string>();

/** Warns once, through the running app if there is one. */
export function warn(message: string): void {
  const app = findApp();
  if (app) return app.warn(message);
  if (!printed.has(message)) console.warn(`ruiby: ${message}`);
  printed.add(message);
}

/** Sends an error of stock to the running app's error sink, or else to stderr. */
export function reportStockError(error: unknown): void {
  const app = findApp();
  if (app) app.report(error);
  else console.error(`ruiby: ${messageOf(error)}`);
}
