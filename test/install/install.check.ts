import { execFile } from "node:child_process";
import { cpSync, existsSync, mkdirSync, mkdtempSync, readdirSync, rmSync, writeFileSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { afterAll, beforeAll, describe, expect, test } from "vitest";
import { hasGtk } from "../support/backends.js";
import { useDesktop } from "../support/desktop.js";

const root = fileURLToPath(new URL("../..", import.meta.url));
const scratch = mkdtempSync(join(tmpdir(), "ruiby-install-"));
afterAll(() => rmSync(scratch, { recursive: true, force: true }), 120_000);

/** A user's shell has nothing of this checkout, of its npm scripts or of this test run. */
const SHELL = {
  ...Object.fromEntries(
    Object.entries(process.env).filter(
      ([name]) =>
        !/^(npm_(package|lifecycle|config_(local_prefix|allow_scripts))|VITEST|RUIBY_|NODE_ENV|CI$)/.test(name),
    ),
  ),
  PATH: process.env.PATH.split(":")
    .filter((folder) => !folder.startsWith(root))
    .join(":"),
  XDG_DATA_HOME: scratch,
  NO_COLOR: "1",
};
/** With no GTK headers to find and no binary to take, node-gtk fails to build, as on a machine without GTK. */
const NO_GTK = { PKG_CONFIG_LIBDIR: scratch, npm_config_build_from_source: "true" };
const HEADLESS = { RUIBY_BACKEND: "headless" };

function run(cwd, [program, ...args], env = {}) {
  return new Promise((resolve) => {
    execFile(program, args, { cwd, env: { ...SHELL, ...env }, maxBuffer: 1e8 }, (error, stdout, stderr) =>
      resolve({ status: error?.code ?? 0, stdout, stderr }),
    );
  });
}

async function succeed(...args) {
  const { status, stdout, stderr } = await run(...args);
  if (status !== 0) throw new Error(`${args[1].join(" ")} failed:\n${stdout}\n${stderr}`);
  return stdout.trim();
}

const WAYS = [
  [
    "a tarball",
    hasGtk,
    async () =>
      join(
        scratch,
        (await succeed(root, ["npm", "pack", "--silent", "--pack-destination", scratch])).split("\n").at(-1),
      ),
  ],
  [
    "a git URL",
    false,
    async () => `git+file://${root.replace(/\/$/, "")}#${await succeed(root, ["git", "rev-parse", "HEAD"])}`,
  ],
];

describe.each(WAYS)("installed from %s (GTK: %s)", (way, withGtk, source) => {
  const project = join(scratch, way.replaceAll(" ", "-"));
  const npx = (command, env?) => run(project, ["npx", "--no", "--", ...command], env);

  beforeAll(async () => {
    mkdirSync(project);
    await succeed(project, ["npm", "install", "--no-audit", "--no-fund", await source()], withGtk ? {} : NO_GTK);
    await succeed(project, ["npm", "pkg", "set", "type=module"]);
    await succeed(
      project,
      ["npm", "install", "--no-audit", "--no-fund", "-D", "vitest@4", "typescript@5", "@types/node@20"],
      withGtk ? {} : NO_GTK,
    );
    cpSync(new URL("project", import.meta.url), project, { recursive: true });
    const compilerOptions = { strict: true, module: "nodenext", target: "es2022", skipLibCheck: true, outDir: "built" };
    writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions }));
  });

  test("it compiles with types, and an outside plugin shares its one kernel", async () => {
    expect(await npx(["tsc"])).toMatchObject({ stdout: "", status: 0 });
    expect(await run(project, ["node", "built/main.js"], HEADLESS)).toEqual({
      status: 0,
      stdout: "new on headless\n",
      stderr: "",
    });
    expect(await npx(["ruiby", "main.ts"], HEADLESS)).toEqual({ status: 0, stdout: "new on headless\n", stderr: "" });
  });

  test("a golden test under the user's vitest is written, passes, and fails for a change", async () => {
    const vitest = (env) => npx(["vitest", "run", "golden.spec.ts"], env);
    expect(await vitest({ RUIBY_UPDATE_GOLDENS: "1" })).toMatchObject({ status: 0 });
    expect(await vitest({})).toMatchObject({ status: 0 });
    expect(await vitest({ UNTICK: "1" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('checkButton "Typed"'),
    });
  });

  test("the gallery and sketchi run headless, and no tests came along", async () => {
    for (const tool of ["demo", "sketchi"])
      expect(await npx(["ruiby", tool], HEADLESS)).toEqual({ status: 0, stdout: "", stderr: "" });
    const shipped = readdirSync(join(project, "node_modules/ruiby"), { recursive: true });
    expect(shipped.filter((path) => !path.includes("node_modules") && /\/test\/|\.test\./.test(path))).toEqual([]);
  });

  if (withGtk) {
    const { env, window } = useDesktop();
    test("npx ruiby demo opens a real window", async () => {
      const ended = npx(["ruiby", "demo"], env);
      await (await window("Ruiby gallery")).close();
      expect(await ended).toEqual({ status: 0, stdout: "", stderr: "" });
    });
  } else {
    test("asking for GTK says what to install, with no stack trace", async () => {
      const { status, stderr } = await npx(["ruiby", "demo"]);
      expect([
        existsSync(join(project, "node_modules/node-gtk")),
        status,
        /apt(-get)? install/.test(stderr),
        /^\s+at /m.test(stderr),
      ]).toEqual([false, 3, true, false]);
    });
  }
});
