// The first module of every worker that thread() starts.
import { createRequire } from "node:module";
import { registerTypeScript } from "../loader/register.js";
import { connect } from "./connection.js";

/** A program that the `ruiby` command runs has no installation of its own to import from. */
function findsThisInstallation(module: string): boolean {
  const manifestFrom = (place: string): string => createRequire(place).resolve("@ruiby/dsl/package.json");
  try {
    return manifestFrom(module) === manifestFrom(import.meta.url);
  } catch {
    return false;
  }
}

const connection = connect();
const { module } = connection.setup;
// The hooks cost a thread of their own, so plain JavaScript goes without them where it can.
if (/\.m?ts$/.test(module) || !findsThisInstallation(module)) registerTypeScript();

// The module may await something that only the window can bring about.
const release = connection.hold();
await import(module).catch((error: unknown) => {
  // Node does not say which file it could not parse.
  if (error instanceof SyntaxError && !error.stack?.includes("file:")) error.message += `, while loading ${module}`;
  // As a rejection, Node would wrap what is not an Error, and an "unhandledRejection" listener would hide it.
  process.nextTick(() => {
    throw error;
  });
});
release();
