import { inspect } from "node:util";
import { currentApp, defineWord, type CommonOptions, type TextHandle } from "@ruiby/kernel";
import { AppLogToken } from "./app-log.js";

/**
 * Adds a line to the app's log, which keeps the last 1,000. The log opens in a window of its own, unless the app shows
 * it with `logAsWidget`.
 * @example
 * ```ts
 * logAsWidget({ height: 60 });
 * log("Started with", { retries: 3 });
 * ```
 */
export const log = defineWord("log", (...values: unknown[]): void => {
  currentApp()
    .get(AppLogToken)
    .write(values.map((value) => (typeof value === "string" ? value : inspect(value))).join(" "));
});

/**
 * Shows the app's log here, with the errors of handlers.
 * @example
 * ```ts
 * buttoni("Ping", () => log("pong"));
 * logAsWidget({ height: 60 });
 * ```
 */
export const logAsWidget = defineWord(
  "logAsWidget",
  (options?: CommonOptions): TextHandle => currentApp().get(AppLogToken).addView(options),
  { functions: "none" },
);
