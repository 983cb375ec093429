import { spawn, type ChildProcess } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, watch, type FSWatcher } from "node:fs";
import { basename, dirname, join, resolve, sep } from "node:path";
import { build, formatMessages, type BuildFailure, type Message } from "esbuild";
import { EXIT, write } from "./exit.js";
import { KeptUrl } from "./kept-url.js";
import { locateProgram } from "./program.js";

/** An editor's save may be several writes and renames. */
const QUIET_TIME = 80;
const STOP_TIME = 3000;
const SOURCE = /\.([cm]?[jt]s|json)$/;
/** How a thread's module is named. */
const MODULE_URL = /\bnew URL\(\s*(["'`])([^"'`\n]+\.[cm]?)[jt]s\1\s*,\s*import\.meta\.url/g;

const say = (message: string): void => void write(`ruiby: ${message}\n`, 2);

function threadModulesIn(file: string): string[] {
  if (!SOURCE.test(file) || !existsSync(file)) return [];
  return Array.from(readFileSync(file, "utf8").matchAll(MODULE_URL))
    .flatMap(([, , stem]) => ["ts", "js"].map((ending) => resolve(dirname(file), stem + ending)))
    .filter((module) => existsSync(module));
}

/** The file that has an error, and the one that it could not find. */
function filesBehind({ location, text }: Message): string[] {
  if (!location) return [];
  const missing = /^Could not resolve "(\..*)"$/.exec(text)?.[1];
  return [resolve(location.file), ...(missing ? [resolve(dirname(location.file), missing)] : [])];
}

/** The app's own files, as far as they can be found, and what is wrong with them. */
async function inspectSources(entries: string[]): Promise<{ files: string[]; problems: string }> {
  try {
    const { metafile } = await build({
      entryPoints: entries.map((file, index) => ({ in: file, out: String(index) })),
      outdir: "unwritten",
      bundle: true,
      write: false,
      metafile: true,
      packages: "external",
      platform: "node",
      format: "esm",
      logLevel: "silent",
    });
    const files = Object.keys(metafile.inputs).map((file) => resolve(file));
    const more = files.flatMap(threadModulesIn).filter((module) => !entries.includes(module));
    return more.length > 0 ? await inspectSources([...entries, ...more]) : { files, problems: "" };
  } catch (failure) {
    const { errors } = failure as BuildFailure;
    const problems = (await formatMessages(errors, { kind: "error", color: false })).join("");
    return { files: [...entries, ...errors.flatMap(filesBehind)], problems };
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
    private readonly url: KeptUrl,
  ) {}

  async reload(): Promise<void> {
    // A watcher goes deaf when its folder is replaced, as a change of branch may do.
    for (const watcher of this.#folders.values()) watcher.close();
    this.#folders.clear();
    for (const file of [this.entry, ...this.#files]) this.#follow(file);
    const { files, problems } = await inspectSources([this.entry]);
    for (const file of files) this.#follow(file);
    this.#isBroken = problems !== "";
    if (this.#isBroken) return say(`${problems.trimEnd()}\n\nWaiting for the next save.`);
    await this.url.look();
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
    const child = spawn(process.execPath, [process.argv[1]!, this.entry, "--", ...this.args], {
      stdio: "inherit",
      env: this.url.env,
    });
    this.#child = child;
    void this.url.follow(() => this.#child === child);
    child.on("exit", (status, signal) => {
      if (this.#child !== child) return;
      this.#child = undefined;
      // The user closed the window, or no edit could help.
      if (status === 0 || status === EXIT.setup) process.exit(status);
      this.#isBroken = true;
      say(`the app ended with ${signal ?? `status ${status}`}. Waiting for the next save.`);
    });
  }

  #matters(folder: string, name: string): boolean {
    const path = join(folder, name);
    // A folder that is moved reports its own name.
    if (this.#files.has(path) || (name === basename(folder) && !existsSync(path))) return true;
    // While the app is broken, the cure may be a file or a folder that it could not find.
    return this.#isBroken && (SOURCE.test(name) || [...this.#files].some((file) => file.startsWith(path + sep)));
  }

  /** Folders are watched, not files: many editors save by renaming a new file over the old one. */
  #follow(file: string): void {
    this.#files.add(file);
    let folder = dirname(file);
    while (!existsSync(folder)) folder = dirname(folder);
    if (this.#folders.has(folder)) return;
    const onChange = (_event: string, name: string | null): void => {
      if (!name || !this.#matters(folder, name)) return;
      clearTimeout(this.#timer);
      this.#timer = setTimeout(() => (this.#reloading = this.#reloading.then(() => this.reload())), QUIET_TIME);
    };
    this.#folders.set(folder, watch(folder, onChange));
  }
}

export async function watchProgram(file: string, args: readonly string[]): Promise<void> {
  const watcher = new Watcher(locateProgram(file), args, await KeptUrl.create());
  for (const signal of ["SIGINT", "SIGTERM", "SIGHUP"] as const) {
    process.once(signal, () => void watcher.stop().then(() => process.kill(process.pid, signal)));
  }
  await watcher.reload();
}
