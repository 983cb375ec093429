import { realpathSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, sep } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";
import { alternativesTo } from "@ruiby/dsl/loader";
import { resolve } from "import-meta-resolve";
import { isFile } from "./tree.js";

/** A folder and those above it, the nearest first. */
export const upFrom = (folder: string): string[] =>
  dirname(folder) === folder ? [folder] : [folder, ...upFrom(dirname(folder))];

export const isWithin = (path: string, folder: string): boolean =>
  path === folder || path.startsWith(folder.endsWith(sep) ? folder : folder + sep);

/** The package that a specifier starts with, unless it is a path, a URL or a `#name`. */
export const packageNameIn = (specifier: string): string | undefined =>
  /^(?:@[^/]+\/)?[^./#@:][^/:]*(?=\/|$)/.exec(specifier)?.[0];

/** The real folder of a package, as code in `from` finds it. */
export function findPackage(name: string, from: string): string | undefined {
  const folders = upFrom(from).map((folder) => join(folder, "node_modules", name));
  const found = folders.find((folder) => isFile(join(folder, "package.json")));
  return found && realpathSync(found);
}

/** The folder whose `package.json` says how Node reads a file. */
export const scopeOf = (file: string): string | undefined =>
  upFrom(dirname(file)).find((folder) => isFile(join(folder, "package.json")));

/** The real file that a module gets for a specifier, when `ruiby` runs it. */
export function findModule(specifier: string, importer: string, isRequire: boolean): string | undefined {
  const attempt = (name: string): string[] => {
    try {
      return [
        isRequire ? createRequire(importer).resolve(name) : fileURLToPath(resolve(name, pathToFileURL(importer).href)),
      ];
    } catch {
      return [];
    }
  };
  const file = [specifier, ...(isRequire ? [] : alternativesTo(specifier))].flatMap(attempt).find(isFile);
  return file && realpathSync(file);
}
