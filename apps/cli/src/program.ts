import { statSync } from "node:fs";
import { resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { registerTypeScript } from "@ruiby/dsl/loader";
import { UsageError } from "./exit.js";

/** The absolute path of an app that exists. */
export function locateProgram(file: string): string {
  if (!statSync(file, { throwIfNoEntry: false })?.isFile()) throw new UsageError(`there is no file "${file}".`);
  return resolve(file);
}

/** Runs an app as `node` would, so that it sees its own name and arguments in `process.argv`. */
export async function runProgram(file: string, args: readonly string[]): Promise<void> {
  const path = locateProgram(file);
  process.argv = [process.execPath, path, ...args];
  registerTypeScript();
  try {
    await import(pathToFileURL(path).href);
  } catch (error) {
    // The loader's message marks the place already, and its stack is only the loader's own.
    const isBadSource = (error as { code?: unknown } | null)?.code === "RUIBY_BAD_SOURCE";
    throw isBadSource ? new UsageError((error as Error).message) : error;
  }
}
