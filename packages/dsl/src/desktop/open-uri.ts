import { existsSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { defineWord, misuse, quote } from "@ruiby/kernel";
import { requestOfDesktop } from "./request.js";

const SCHEME = /^[a-z][a-z\d+.-]+:/i;

function toUri(given: unknown): string {
  if (given instanceof URL) return given.href;
  if (typeof given !== "string" || given.trim() === "" || given.includes("\0"))
    throw misuse(`needs a URL or the path of a file, not ${quote(given)}.`);
  // A file's name may have a colon in it, as "notes:2024.txt" does.
  if (!SCHEME.test(given) || existsSync(given)) return pathToFileURL(given).href;
  if (!URL.canParse(given)) throw misuse(`${quote(given)} is not a valid URL.`);
  return /[^!-~]/.test(given) ? new URL(given).href : given;
}

/**
 * Opens a URL, a file or a folder in the program that the user has for it. No shell sees it. It resolves to whether a
 * program was started; if not, a warning says why. In a browser, only http, https, mailto and tel URLs open. A test
 * finds it in `ui.openedUris`.
 * @example
 * ```ts
 * buttoni("Help", () => openUri("https://example.org/help"));
 * ```
 */
export const openUri = defineWord(
  "openUri",
  (uri: string | URL): Promise<boolean> => {
    const absolute = toUri(uri);
    return requestOfDesktop((desktop) => desktop.openUri?.(absolute));
  },
  { functions: "none" },
);
