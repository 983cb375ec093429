import { existsSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath, pathToFileURL } from "node:url";

/** Where a specifier leads from a folder, or `undefined` if its package is not installed there. */
export async function locate(specifier: string, folder: string): Promise<string | undefined> {
  // Node's own import.meta.resolve takes another folder only behind a flag.
  const resolver = await import("import-meta-resolve");
  try {
    const url = resolver.resolve(specifier, pathToFileURL(join(folder, "main.js")).href);
    return url.startsWith("file:") && !existsSync(fileURLToPath(url)) ? undefined : url;
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === "ERR_MODULE_NOT_FOUND") return undefined;
    throw error;
  }
}
