import { createRequire } from "node:module";
import { join } from "node:path";
import { inspect } from "node:util";
import * as dsl from "@ruiby/dsl";
import { RuibyError, SetupError } from "@ruiby/kernel";
import type { CodeCommand } from "../arguments.js";
import { EXIT, UsageError, blockOutput, fail, write } from "../exit.js";
import { badCode, compileOneLiner } from "./compile.js";
import { expandOneLiner } from "./quoting.js";

let isUnread = false;

/** Nobody reads the output any more. Code that calls `exit` right after printing still gives its own status. */
function endUnread(): void {
  const end = (): void => dsl.ruibyExit(EXIT.unread);
  if (isUnread) return end();
  isUnread = true;
  setImmediate(end);
}

function print(...values: unknown[]): void {
  const show = (value: unknown): string =>
    typeof value === "string"
      ? value
      : inspect(value, { breakLength: Infinity, maxArrayLength: null, maxStringLength: null, depth: null });
  if (!write(`${values.map(show).join(" ")}\n`)) endUnread();
}

export async function runOneLiner({
  pieces,
  args,
  title = "Ruiby",
  width,
  height,
  timeout,
  plugins: modules,
}: CodeCommand): Promise<void> {
  const expanded = expandOneLiner(pieces);
  const scope = { ...dsl, require: createRequire(join(process.cwd(), "one-liner")) };
  // Before GTK loads, so that bad code is refused at once, and with no display too.
  const body = compileOneLiner(expanded, scope);
  const plugins = modules.length > 0 ? await (await import("./plugins.js")).loadPlugins(modules) : [];

  const giveUp = (error: unknown): never => fail(EXIT.usage, badCode(error, expanded).message);
  blockOutput(endUnread);

  const build = (): void => {
    Object.assign(scope, Object.fromEntries(dsl.currentApp().plugins.words), {
      args: [...args],
      print,
      exit: dsl.ruibyExit,
    });
    if (timeout) dsl.after(timeout * 1000, () => dsl.ruibyExit(EXIT.timeout));
    // Node's own status for it is 1, which a script would take for a closed window.
    process.on("uncaughtException", (error) => process.listenerCount("uncaughtException") > 1 || giveUp(error));
    body().catch(giveUp);
  };
  try {
    await dsl.app({ title, width, height, plugins }, build);
  } catch (error) {
    // Plugins that do not fit together were named on the command line.
    throw error instanceof RuibyError && !(error instanceof SetupError) ? new UsageError(error.message) : error;
  }
  process.exit(EXIT.closed);
}
