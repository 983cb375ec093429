import { cpSync, readdirSync, realpathSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { startRuiby } from "../../../apps/cli/test/ruiby.js";
import { NO_BROWSER, expectWholePage, openPage, urlOf } from "../../../apps/cli/test/web.js";
import { publishedPackages } from "../../../scripts/workspaces.mjs";
import { HEADLESS, run } from "./user.js";

/** The development dependencies that `testUsage` needs. */
export const TOOLS = ["vitest@4", "typescript@latest", "typescript-5@npm:typescript@5", "@types/node@20"];

export function addProgram(project: string): void {
  cpSync(new URL("../project", import.meta.url), project, { recursive: true });
}

/** Checks files with `--strict` and without `skipLibCheck`. */
function compile(project, compiler, files, options) {
  const compilerOptions = { strict: true, module: "nodenext", target: "es2022", types: ["node"], ...options };
  writeFileSync(join(project, "tsconfig.json"), JSON.stringify({ compilerOptions, files }));
  return run(project, ["node", `node_modules/${compiler}/bin/tsc`]);
}

/** What must work in a project however Ruiby came into it. `isVisible` says which packages it can import. */
export function testUsage(project: string, isVisible: (name: string) => boolean = () => true): void {
  const bin = (program, args, env?) => run(project, [`node_modules/.bin/${program}`, ...args], env);

  test.each(["typescript", "typescript-5"])("the types of every entry point pass %s, strictly", async (compiler) => {
    const entries = publishedPackages()
      .filter(({ manifest }) => isVisible(manifest.name))
      .flatMap(({ manifest }) => Object.keys(manifest.exports).map((path) => join(manifest.name, path)))
      .filter((entry) => !entry.endsWith(".json"));
    const lines = entries.map((entry, index) => `export * as entry${index} from "${entry}";\n`);
    writeFileSync(join(project, "entries.ts"), lines.join(""));
    const files = ["entries.ts", "tokens.ts", "golden.spec.ts"];
    expect(await compile(project, compiler, files, { noEmit: true })).toMatchObject({ stdout: "", status: 0 });
  });

  test("node runs it once compiled, ruiby runs its source, and its plugin shares the one kernel", async () => {
    const compiled = await compile(project, "typescript", ["main.ts"], { outDir: "built", lib: ["es2024"] });
    expect(compiled).toMatchObject({ stdout: "", status: 0 });
    const expected = { status: 0, stdout: "new on headless\n", stderr: "" };
    expect(await run(project, ["node", "built/main.js"], HEADLESS)).toEqual(expected);
    expect(await bin("ruiby", ["main.ts"], HEADLESS)).toEqual(expected);
  });

  test("a golden test under the user's vitest is written, passes, and fails for a change", async () => {
    const vitest = (env) => bin("vitest", ["run", "golden.spec.ts"], env);
    expect(await vitest({ RUIBY_UPDATE_GOLDENS: "1" })).toMatchObject({ status: 0 });
    expect(await vitest({})).toMatchObject({ status: 0 });
    expect(await vitest({ UNTICK: "1" })).toMatchObject({
      status: 1,
      stderr: expect.stringContaining('checkButton "Typed"'),
    });
  });

  test("the gallery and sketchi run headless, and no tests came along", async () => {
    for (const tool of ["demo", "sketchi"])
      expect(await bin("ruiby", [tool], HEADLESS)).toEqual({ status: 0, stdout: "", stderr: "" });
    const shipped = readdirSync(realpathSync(join(project, "node_modules/ruiby")), { recursive: true });
    expect(shipped.filter((path) => !path.includes("node_modules") && /\/test\/|\.test\./.test(path))).toEqual([]);
  });

  test("the web backend serves the gallery", async () => {
    const command = join(project, "node_modules/.bin/ruiby");
    const url = await urlOf(startRuiby(["demo", "--web"], { cwd: project, command, env: NO_BROWSER }));
    await expectWholePage(url);
    await (await openPage(url)).shows("Ruiby gallery");
  });

  test("ruiby new hands on the Ruiby that is installed", async () => {
    expect(await bin("ruiby", ["new", "made"])).toMatchObject({ status: 0, stderr: "" });
    const compared =
      "mkdir unpacked; tar -xzf made/vendor/*.tgz -C unpacked; diff -rq -x node_modules unpacked/package node_modules/ruiby/";
    expect(await run(project, compared)).toEqual({ status: 0, stdout: "", stderr: "" });
  });
}
