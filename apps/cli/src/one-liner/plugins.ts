import { existsSync } from "node:fs";
import { join, resolve } from "node:path";
import { pathToFileURL } from "node:url";
import { registerTypeScript } from "@ruiby/dsl/loader";
import { messageOf, type Plugin } from "@ruiby/kernel";
import { resolve as resolveFrom } from "import-meta-resolve";
import { UsageError } from "../exit.js";

function isPlugin(value: unknown): value is Plugin {
  if (typeof value !== "object" || value === null || !("name" in value)) return false;
  return ["words", "primitives", "setup", "start"].some((key) => key in value);
}

async function importModule(module: string): Promise<object> {
  try {
    const url = existsSync(module)
      ? pathToFileURL(resolve(module)).href
      : resolveFrom(module, pathToFileURL(join(process.cwd(), "one-liner")).href);
    return (await import(url)) as object;
  } catch (error) {
    throw new UsageError(`cannot load the plugin "${module}": ${messageOf(error)}`);
  }
}

/** The plugins that files, or packages installed in the working directory, export. */
export async function loadPlugins(modules: readonly string[]): Promise<Plugin[]> {
  registerTypeScript();
  const plugins = new Set<Plugin>();
  for (const module of modules) {
    const found = Object.values(await importModule(module))
      .flat()
      .filter(isPlugin);
    if (found.length === 0) throw new UsageError(`"${module}" exports no plugin. Export the result of definePlugin().`);
    for (const plugin of found) plugins.add(plugin);
  }
  return [...plugins];
}
