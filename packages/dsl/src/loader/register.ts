import Module, { createRequire, register } from "node:module";
import { pathToFileURL } from "node:url";

let isRegistered = false;

/** Node 20's hooks do not see `require`, and it has no public way to change what that finds. */
function redirectRequire(own: NodeJS.Require): void {
  const loader = Module as unknown as { _resolveFilename(request: string, ...rest: unknown[]): string };
  const resolveFilename = loader._resolveFilename.bind(loader);
  let isOwn = false;
  loader._resolveFilename = (request, ...rest) => {
    if (isOwn || !request.startsWith("@ruiby/")) return resolveFilename(request, ...rest);
    isOwn = true;
    try {
      return own.resolve(request);
    } catch {
      return resolveFilename(request, ...rest);
    } finally {
      isOwn = false;
    }
  };
}

/**
 * Lets this thread import `.ts` files, with source-mapped errors, and makes `@ruiby/*` mean this installation from
 * any folder, so that a program and the code that runs it share one kernel.
 */
export function registerTypeScript(): void {
  if (isRegistered) return;
  isRegistered = true;
  const own = createRequire(import.meta.url);
  process.setSourceMapsEnabled(true);
  register("./dist/loader-hooks.js", pathToFileURL(own.resolve("@ruiby/dsl/package.json")));
  redirectRequire(own);
}
