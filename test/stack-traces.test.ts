import { spawnSync } from "node:child_process";
import { readFileSync, readdirSync } from "node:fs";
import Module from "node:module";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { nodeModules, scratchFolder, scratchProject } from "./support/scratch.js";

const RUIBY = join(nodeModules, ".bin/ruiby");
const PROGRAM = `import { mount } from "@ruiby/dsl/testing";
  import { DynVar, stack } from "@ruiby/dsl";
  Error.stackTraceLimit = 100;
  const ui = await mount(() => stack(() => new DynVar(1).observe(() => console.log(new Error().stack))));
  await ui.close();`;

/** Each frame outside Node itself, with the line that an editor would open. */
function framesOf(...args) {
  const cwd = scratchProject({ "main.js": PROGRAM });
  const { stdout, stderr } = spawnSync(process.execPath, [...args, "main.js"], { cwd, encoding: "utf8" });
  expect(stderr).toBe("");
  const places = [...stdout.matchAll(/([^\s(]+):(\d+):\d+\)?$/gm)].filter(([, path]) => !path.startsWith("node:"));
  return places.map(([, path, line]) => {
    const file = path.startsWith("file:") ? fileURLToPath(path) : path;
    return { file, text: readFileSync(file, "utf8").split("\n")[line - 1] };
  });
}

test.each([
  ["node", []],
  ["ruiby", [RUIBY]],
])("under %s, every frame of a stack trace is a line of a file", (_runner, args) => {
  const frames = framesOf(...args);
  expect(frames.length).toBeGreaterThan(15);
  expect(frames.filter(({ text }) => !text?.trim())).toEqual([]);
});

test("with source maps on, frames are lines of the TypeScript source, also in an entry point with early imports", () => {
  const frames = framesOf("--enable-source-maps");
  expect(frames.filter(({ file }) => /dist\/[^/]+$/.test(file))).toEqual([]);
  const linesIn = (ending) => frames.filter(({ file }) => file.endsWith(ending)).map(({ text }) => text);
  expect(linesIn("dsl/src/testing/mount.ts")[0]).toContain("createWindow(");
  expect(linesIn("inlined/@preact/signals-core/src/index.ts")).not.toEqual([]);
});

test("the ruiby command keeps a compile cache exactly where Node has one", () => {
  const temporary = scratchFolder();
  const { status } = spawnSync(process.execPath, [RUIBY, "--version"], { env: { TMPDIR: temporary } });
  expect([status, readdirSync(temporary)]).toEqual([0, Module.enableCompileCache ? ["node-compile-cache"] : []]);
});
