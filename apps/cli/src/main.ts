import { createRequire } from "node:module";
import { fileURLToPath } from "node:url";
import { SetupError } from "@ruiby/kernel";
import { parseCommandLine, type Command } from "./arguments.js";
import { EXIT, UsageError, fail, write } from "./exit.js";
import { HELP } from "./help.js";

type Runners = { [K in Command["name"]]: (command: Command & { name: K }) => unknown };

/** Stock is named after the program, so a tool gets one name however it was started. */
function asTool(name: string, run: () => Promise<unknown>): Promise<unknown> {
  process.argv[1] = fileURLToPath(new URL(`../bin/${name}.js`, import.meta.url));
  return run();
}

// Each command is loaded only when it runs, so a one-liner pays for no other.
const RUNNERS: Runners = {
  help: () => write(HELP),
  version: () => write(`${(createRequire(import.meta.url)("../package.json") as { version: string }).version}\n`),
  code: async (command) => (await import("./one-liner/run.js")).runOneLiner(command),
  run: async ({ file, args }) => (await import("./program.js")).runProgram(file, args),
  watch: async ({ file, args }) => (await import("./watch.js")).watchProgram(file, args),
  new: async ({ folder }) => (await import("./new/index.js")).newProject(folder),
  shot: async (command) => (await import("./shot.js")).takeShot(command),
  pack: async (command) => (await import("./pack/pack.js")).pack(command),
  doctor: async () => (await import("./doctor.js")).doctor(),
  demo: () => asTool("ruiby_demo", () => import("@ruiby/demo/main")),
  sketchi: ({ file }) => asTool("ruiby_sketchi", async () => (await import("@ruiby/sketchi")).runSketchi(file)),
  icons: async ({ search }) => (await import("./icons.js")).browseIcons(search),
};

/** Runs the `ruiby` command. */
export async function main(argv: readonly string[]): Promise<void> {
  try {
    const command = parseCommandLine(argv);
    if (command.name !== "pack" && "web" in command && command.web) process.env.RUIBY_BACKEND = "web";
    await (RUNNERS[command.name] as (command: Command) => unknown)(command);
  } catch (error) {
    if (error instanceof UsageError) fail(EXIT.usage, error.message);
    if (error instanceof SetupError) fail(EXIT.setup, error.message);
    throw error;
  }
}
