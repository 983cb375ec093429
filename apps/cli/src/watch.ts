import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, watch, type FSWatcher } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { build, formatMessages, type BuildFailure } from "esbuild";
import { EXIT, write } from "./exit.js";
import { locateProgram } from "./program.js";

/** An editor's save may be several writes and renames. */
const QUIET_TIME = 80;
const STOP_TIME = 3000;
const SOURCE = /\.([cm]?[jt]s|json)$/;

const say = (message: string): void => write(`ruiby: ${message}\n`, 2);

/** The app's own files, as far as they can be found, and what is wrong with them. */
async function inspectSources(entry: string): Promise<{ files: string[]; problems: string }> {
  try {
    const { metafile } = await build({
      entryPoints: [entry],
      bundle: true,
      write: false,
      metafile: true,
      packages: "external",
      platform: "node",
      format: "esm",
      logLevel: "silent",
    });
    return { files: Object.keys(metafile.inputs).map((file) => resolve(file)), problems: "" };
  } catch (failure) {
    const { errors } = failure as BuildFailure;
    const problems = (await formatMessages(errors, { kind: "error", color: false })).join("");
    return { files: errors.flatMap(({ location }) => (location ? [resolve(location.file)] : [])), problems };
  }
}

/** Runs an app in a process of its own, and replaces that process whenever one of the app's files is saved. */
class Watcher {
  readonly #files = new Set<string>();
  readonly #folders = new Map<string, FSWatcher>();
  #child: ChildProcess | undefined;
  #isBroken = false;
  #timer: NodeJS.Timeout | undefined;
  #reloading = Promise.resolve();

  constructor(
    private readonly entry: string,
    private readonly args: readonly string[],
  ) {}

  async reload(): Promise<void> {
    const { files, problems } = await inspectSources(this.entry);
    for (const file of [this.entry, ...files]) this.#follow(file);
    this.#isBroken = problems !== "";
    if (this.#isBroken) return say(`${problems.trimEnd()}\n\nWaiting for the next save.`);
    // The old process goes first, so that its stock is saved and its ports are free.
    await this.stop();
    this.#start();
  }

  async stop(): Promise<void> {
    const child = this.#child;
    if (!child) return;
    this.#child = undefined;
    const lastResort = setTimeout(() => child.kill("SIGKILL"), STOP_TIME);
    child.kill("SIGTERM");
    await once(child, "exit");
    clearTimeout(lastResort);
  }

  #start(): void {
    const child = spawn(process.execPath, [process.argv[1]!, this.entry, "--", ...this.args], { stdio: "inherit" });
    this.#child = child;
    child.on("exit", (status, signal) => {
      if (this.#child !== child) return;
      this.#child = undefined;
      // The user closed the window, or no edit could help.
      if (status === 0 || status === EXIT.setup) process.exit(status);
      this.#isBroken = true;
      say(`the app ended with ${signal ?? `status ${status}`}. Waiting for the next save.`);
    });
  }

  /** Folders are watched, not files: many editors save by renaming a new file over the old one. */
  #follow(file: string): void {
    this.#files.add(file);
    const folder = dirname(file);
    if (this.#folders.has(folder) || !existsSync(folder)) return;
    const onChange = (_event: string, name: string | null): void => {
      // While the app is broken, the cure may be a file that it could not find.
      if (!name || !(this.#files.has(join(folder, name)) || (this.#isBroken && SOURCE.test(name)))) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => (this.#reloading = this.#reloading.then(() => this.reload())), QUIET_TIME);
    };
    this.#folders.set(folder, watch(folder, onChange));
  }
}

export async function watchProgram(file: string, args: readonly string[]): Promise<void> {
  const watcher = new Watcher(locateProgram(file), args);
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => void watcher.stop().then(() => process.kill(process.pid, signal)));
  }
  await watcher.reload();
}
