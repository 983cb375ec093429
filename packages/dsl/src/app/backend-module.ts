import { statSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { SetupError, messageOf, quote, type BackendFactory } from "@ruiby/kernel";
import { registerTypeScript } from "../loader/register.js";
import { locate } from "../require/locate.js";

async function importFrom(name: string): Promise<Record<string, unknown> | undefined> {
  const isFile = statSync(name, { throwIfNoEntry: false })?.isFile();
  const url = isFile ? pathToFileURL(name).href : await locate(name, process.cwd());
  if (url && /\.m?ts$/.test(url)) registerTypeScript();
  return url ? import(url) : undefined;
}

/** The factory in a file or a package, found from the working directory, or `undefined` if there is no such module. */
export async function importBackend(name: string): Promise<BackendFactory | undefined> {
  const module = await importFrom(name).catch((error: unknown) => {
    throw new SetupError(`RUIBY_BACKEND is ${quote(name)}, which cannot be loaded: ${messageOf(error)}`, {
      cause: error,
    });
  });
  const factory = module?.createBackend ?? module?.default;
  if (!module || typeof factory === "function") return factory as BackendFactory | undefined;
  throw new SetupError(`RUIBY_BACKEND is ${quote(name)}, which has no function "createBackend" and no default one.`);
}
