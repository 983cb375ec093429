// A user's machine, for one test file: a scratch folder, a shell, and a registry that is watched.
import { execFile } from "node:child_process";
import { mkdirSync, mkdtempSync, realpathSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, afterEach, expect, inject } from "vitest";
import { isOurName, startRegistry } from "./registry.js";

export const root = fileURLToPath(new URL("../../..", import.meta.url));
export const tarball: string = inject("tarball");
export const scratch = realpathSync(mkdtempSync(join(tmpdir(), "ruiby-install-")));
export const registry = await startRegistry();

afterEach(() => expect(registry.requests.filter(isOurName), "asked of the registry").toEqual([]));
afterAll(() => {
  registry.close();
  rmSync(scratch, { recursive: true, force: true });
  expect(registry.requests, "the installs went through the watched registry").toContain("node-gtk");
}, 120_000);

/** With no GTK headers to find and no binary to take, node-gtk fails to build, as on a machine without GTK. */
const NO_GTK = { PKG_CONFIG_LIBDIR: scratch, npm_config_build_from_source: "true" };
/** Compiling node-gtk takes two minutes, so only the installs that open a window have this. */
export const WITH_GTK = Object.fromEntries(Object.keys(NO_GTK).map((name) => [name, process.env[name]]));
export const HEADLESS = { RUIBY_BACKEND: "headless" };

/** A user's shell has nothing of this checkout, of its npm scripts or of this test run. */
const SHELL = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_prefix|allow_scripts))|VITEST|RUIBY_|NODE_(ENV|PATH)|CI$)/.test(name),
    ),
  ),
  ...NO_GTK,
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(root))
    .join(":"),
  XDG_DATA_HOME: scratch,
  NO_COLOR: "1",
  npm_config_registry: registry.url,
  pnpm_config_registry: registry.url,
  // An audit would send the registry the name of each package.
  npm_config_audit: "false",
  npm_config_fund: "false",
};

/** Runs a program with its arguments, or a text as a shell script. */
export function run(cwd: string, command: string | string[], env = {}) {
  const [program, ...args] = typeof command === "string" ? ["bash", "-ec", command] : command;
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...SHELL, ...env }, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ status: error ? (error.code ?? error.signal) : 0, stdout, stderr }),
    );
  });
}

export async function succeed(cwd: string, command: string | string[], env = {}): Promise<string> {
  const { status, stdout, stderr } = await run(cwd, command, env);
  if (status !== 0) throw new Error(`${[command].flat().join(" ")} failed:\n${stdout}\n${stderr}`);
  return stdout.trim();
}

/** A folder with these files, which is an ES module package. */
export function makeProject(name: string, files: Record<string, string> = {}): string {
  const folder = join(scratch, name.replaceAll(" ", "-"));
  mkdirSync(folder);
  for (const [file, text] of Object.entries({ "package.json": '{ "type": "module" }', ...files }))
    writeFileSync(join(folder, file), text);
  return folder;
}

/** Installs pnpm, and resolves to an environment that has it on the `PATH`. */
export async function withPnpm(version: string = "latest") {
  const folder = makeProject(`pnpm-${version}`, { "package.json": '{ "allowScripts": { "pnpm": true } }' });
  await succeed(folder, ["npm", "install", `pnpm@${version}`]);
  return { PATH: `${join(folder, "node_modules/.bin")}:${SHELL.PATH}` };
}
