import { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";

let isRegistered = false;

/**
 * Lets this thread import `.ts` files, with source-mapped errors, and makes `@ruiby/*` mean this installation from
 * any folder, so that a program and the code that runs it share one kernel.
 */
export function registerTypeScript(): void {
  if (isRegistered) return;
  isRegistered = true;
  process.setSourceMapsEnabled(true);
  register("./dist/loader-hooks.js", pathToFileURL(createRequire(import.meta.url).resolve("@ruiby/dsl/package.json")));
}
