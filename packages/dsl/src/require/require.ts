import { existsSync, mkdirSync, writeFileSync } from "node:fs";
import { dirname, join, resolve } from "node:path";
import { RuibyError, checkKeys, currentApp, defineWord, misuse, quote, wordPromise } from "@ruiby/kernel";
import { ownVariable } from "../binding/own-variable.js";
import { scopeSignal } from "../binding/scope-signal.js";
import { openDialog } from "../dialogs/dialogs.js";
import { ask } from "../dialogs/messages.js";
import { labeli } from "../labels/labels.js";
import { addLogView } from "../log/app-log.js";
import { JobConsole } from "../processes/job-console.js";
import type { ExeResult } from "../processes/run-program.js";
import { locate } from "./locate.js";

/** The options of `ruibyRequire`. */
export interface RequireOptions {
  /** What to install it from: a version or a range, a tarball or a folder. The newest in the registry by default. */
  from?: string;
}

// No name starts with a dash or a dot, so none can be read as an option or a path.
const SPECIFIER = /^((?:@[a-z\d][\w.-]*\/)?[a-z\d][\w.-]*)(?:\/(?!\.\.?(?:\/|$))[\w.-]+)*$/i;

async function install(name: string, source: string, folder: string): Promise<void> {
  mkdirSync(folder, { recursive: true, mode: 0o700 });
  if (!existsSync(join(folder, "package.json"))) writeFileSync(join(folder, "package.json"), '{ "private": true }\n');
  const jobs = new JobConsole();
  const status = ownVariable(`Installing ${name}…`);
  const flags = [
    "--ignore-scripts",
    "--install-links",
    "--loglevel=notice",
    "--no-audit",
    "--no-fund",
    "--no-update-notifier",
    "--no-global",
    "--prefix",
    folder,
  ];
  let finished!: Promise<ExeResult>;
  const closed = openDialog(
    "Install",
    { width: 560, height: 300, ok: jobs.running.map((count) => (count ? "Abort" : "Close")), cancel: null },
    (close) => {
      labeli(status, { align: "left" });
      addLogView(jobs.output, { name: "Output" });
      finished = jobs.run("npm", ["install", ...flags, "--", source], { cwd: folder, signal: scopeSignal() });
      // After a failure the dialog stays, so that the user can read why.
      finished.then(
        ({ code }) => (code === 0 ? close(true) : (status.value = `${name} could not be installed.`)),
        () => close(),
      );
    },
  );
  await closed;
  const { code, aborted } = await finished;
  if (code === 0) return;
  const reason = aborted
    ? "the user aborted it."
    : `npm failed.\n${jobs.output.text.value.split("\n").slice(-12).join("\n")}`;
  throw new RuibyError(`ruibyRequire(): "${name}" was not installed: ${reason}`);
}

async function obtain(specifier: string, name: string, from: string | undefined): Promise<unknown> {
  const { default: envPaths } = await import("env-paths");
  const store = join(envPaths("ruiby", { suffix: "" }).data, "packages");
  for (const folder of [dirname(resolve(process.argv[1] ?? "main.js")), process.cwd(), store]) {
    const url = await locate(specifier, folder);
    if (url) return import(url);
  }
  currentApp();
  const source = from === undefined ? name : `${name}@${existsSync(from) ? `file:${resolve(from)}` : from}`;
  if (!(await ask(`This program needs the package ${source}.\nInstall it for your user, in ${store}?`))) {
    throw new RuibyError(
      `ruibyRequire(): "${name}" is missing, and the user chose not to install it. Run "npm install ${name}".`,
    );
  }
  await install(name, source, store);
  const url = await locate(specifier, store);
  if (!url) throw new RuibyError(`ruibyRequire(): "${name}" was installed, but has no module "${specifier}".`);
  return import(url);
}

/**
 * Imports a package. If it is missing, it asks the user, installs it into a per-user folder with install scripts
 * off, and then imports it. It rejects if the user says no.
 * @example
 * ```ts
 * buttoni("Load YAML", async () => {
 *   const yaml = await ruibyRequire<{ parse(text: string): unknown }>("yaml");
 *   log(yaml.parse("answer: 42"));
 * });
 * ```
 */
export const ruibyRequire = defineWord(
  "ruibyRequire",
  <M = Record<string, unknown>>(name: string, options: RequireOptions = {}): Promise<M> => {
    checkKeys(options, ["from"]);
    const isBuiltIn = typeof name === "string" && name.startsWith("node:");
    const [, packageName] = SPECIFIER.exec(typeof name === "string" ? name.slice(isBuiltIn ? 5 : 0) : "") ?? [];
    if (!packageName)
      throw misuse(
        `${quote(name)} is not a package's name, such as "yaml". A version or a path goes in the option "from".`,
      );
    return wordPromise((isBuiltIn ? import(name) : obtain(name, packageName, options.from)) as Promise<M>);
  },
);
