import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync, rmSync, truncateSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { buildSync } from "esbuild";
import { expect, test } from "vitest";
import { nodeModules, scratchProject } from "./support/scratch.js";

const PRECOMPILE = new URL("../scripts/precompile.mjs", import.meta.url).href;
const FILES = {
  "library.js": `import path, { basename as nameOf } from "node:path";
import * as util from "node:util";
import { sep } from "node:path";
var word = "one é";
var text = 'import nothing from "nowhere"; import.meta';
var describe = async (name) =>
  util.format(word, nameOf(import.meta.url), path.sep, (await import("./lazy.js")).lazy, (await import(name)).EOL.length);
var trace = () => new Error().stack.split("\\n")[1];
var list = () => [];
export {
  describe as default,
  list,
  sep,
  text,
  trace
};
`,
  "lazy.js": 'export const lazy = "lazy";',
  "main.js": `import describe, { sep, text } from "./library.js";
    console.log(await describe("node:os"), sep, text);`,
};
const SAID = 'one é library.js / lazy 1 / import nothing from "nowhere"; import.meta\n';

function node(cwd, ...args) {
  const { stdout, stderr, status } = spawnSync(process.execPath, args, { cwd, encoding: "utf8" });
  expect([stderr, status]).toEqual(["", 0]);
  return stdout;
}

function precompiled() {
  const folder = scratchProject(FILES);
  node(folder, "-e", `import("${PRECOMPILE}").then(({ precompile }) => precompile("library.js", "some-package"))`);
  const script = readdirSync(folder).find((name) => name.endsWith(".cjs"));
  return { folder, script: join(folder, script) };
}

function bytecodeUse(folder, setUp = "") {
  const program = `${setUp}; let script;
    vm.Script = class extends vm.Script { constructor(...args) { script = super(...args); } };
    require("./library.js");
    ({ false: "taken", true: "refused", undefined: "none" })[script.cachedDataRejected]`;
  return node(folder, "-p", program).trim();
}

test("a precompiled module does what its source did, from its bytecode", () => {
  const { folder } = precompiled();
  expect(node(scratchProject(FILES), "main.js")).toBe(SAID);
  expect(node(folder, "main.js")).toBe(SAID);
  expect(bytecodeUse(folder)).toBe("taken");
});

test("bytecode from another processor is not offered to V8", () => {
  expect(bytecodeUse(precompiled().folder, 'Object.defineProperty(process, "arch", { value: "other" })')).toBe("none");
});

test("a stack trace names the script", () => {
  expect(node(precompiled().folder, "-p", 'require("./library.js").trace()')).toMatch(/\/code-\w+\.cjs:\d+/);
});

test("V8 flags that the bytecode was not made for change nothing", () => {
  expect(node(precompiled().folder, "--no-lazy-feedback-allocation", "main.js")).toBe(SAID);
});

test.each([
  ["missing", (file) => rmSync(file)],
  ["empty", (file) => truncateSync(file)],
  ["cut short", (file) => truncateSync(file, readFileSync(file).length - 100)],
])("bytecode that is %s changes nothing", (_state, damage) => {
  const { folder, script } = precompiled();
  damage(`${script}.v8`);
  expect(node(folder, "main.js")).toBe(SAID);
});

test("a patch to the code counts, even one that keeps its length", () => {
  const { folder, script } = precompiled();
  writeFileSync(script, readFileSync(script, "utf8").replace("one é", "two é"));
  expect(node(folder, "main.js")).toBe(SAID.replace("one", "two"));
});

test.each(["inline", "external"])("under a runner with a context of its own, an %s module has its globals", (way) => {
  const { folder } = precompiled();
  const test = { pool: "vmThreads", globals: true, server: { deps: { [way]: ["library.js"] } } };
  writeFileSync(join(folder, "vitest.config.js"), `export default ${JSON.stringify({ test })};`);
  writeFileSync(
    join(folder, "realm.test.js"),
    'import { list } from "./library.js"; test("realm", () => expect(list()).toBeInstanceOf(Array));',
  );
  expect(node(folder, join(nodeModules, ".bin/vitest"), "run")).toContain("1 passed");
});

test("a bundler finds the code, and what that imports lazily", () => {
  const { folder } = precompiled();
  const elsewhere = scratchProject({});
  const outfile = join(elsewhere, "library.js");
  buildSync({ entryPoints: [join(folder, "main.js")], outfile, bundle: true, platform: "node", format: "esm" });
  expect(node(elsewhere, outfile)).toBe(SAID);
});
