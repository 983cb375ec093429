import { isMainThread } from "node:worker_threads";
import { ExitToken, currentApp, defineWord, findApp, misuse, quote } from "@ruiby/kernel";

/**
 * Saves stock, closes the windows and ends the process. Under `mount` it sets `ui.exitCode` instead.
 * @example
 * ```ts
 * buttoni("Quit", () => ruibyExit(0));
 * ```
 */
export const ruibyExit = defineWord("ruibyExit", (code: number = 0): void => {
  if (!Number.isInteger(code) || code < 0 || code > 255)
    throw misuse(`the code must be a whole number from 0 to 255, not ${quote(code)}.`);
  // In a worker, process.exit would end the worker alone.
  const app = isMainThread ? findApp() : currentApp();
  if (!app) process.exit(code);
  app.close();
  app.get(ExitToken)(code);
});
