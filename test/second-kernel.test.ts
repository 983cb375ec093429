import { spawnSync } from "node:child_process";
import { cpSync, mkdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { nodeModules, scratchProject } from "./support/scratch.js";

const PLUGIN = `import { ClockToken, addWidget, definePlugin, defineWord, primitives } from "@ruiby/kernel";
  export const badge = defineWord("badge", () => addWidget(primitives.label));
  export const badges = definePlugin({ name: "badges", words: [badge] });
  export const clocks = definePlugin({ name: "clocks", setup: (c) => c.register(ClockToken, { useValue: {} }) });`;

/** Runs an app whose plugin has a kernel of its own, as one that `npm install ../plugin` has linked does. */
function run(statement) {
  const cwd = scratchProject({
    "main.js": `import { app, overrideWord } from "@ruiby/dsl";
      import { badge, badges, clocks } from "./plugin/index.js";
      ${statement}`,
  });
  const copy = join(cwd, "plugin/node_modules/@ruiby/kernel");
  mkdirSync(copy, { recursive: true });
  for (const part of ["package.json", "dist"])
    cpSync(join(nodeModules, "@ruiby/kernel", part), join(copy, part), { recursive: true });
  writeFileSync(join(cwd, "plugin/index.js"), PLUGIN);
  return {
    copy,
    ...spawnSync(process.execPath, ["main.js"], { cwd, encoding: "utf8", env: { RUIBY_BACKEND: "headless" } }),
  };
}

const REMEDY = /A second copy of @ruiby\/kernel is loaded.*devDependencies only.*npm pack/;

test.each([
  ["a plugin with words", "await app({ plugins: [badges] }, () => {});"],
  ["a plugin with only services", "await app({ plugins: [clocks] }, () => {});"],
  ["a word that is only called", "await app(() => badge());"],
])("%s from a second kernel is an error that names the copy and the remedy", (_case, statement) => {
  const { status, stderr, copy } = run(statement);
  expect([status, stderr, stderr.includes(copy)]).toEqual([1, expect.stringMatching(REMEDY), true]);
});

test.each([
  ["listed in the app's own plugin", 'await app({ plugins: [{ name: "own", words: [badge] }] }, () => {});'],
  ["overridden", "overrideWord(badge, (plain) => plain);"],
])("so is a word of it that is %s", (_case, statement) => {
  expect(run(statement)).toMatchObject({ status: 1, stderr: expect.stringMatching(REMEDY) });
});

test("a second kernel that the app does not use is no error", () => {
  expect(run("await app(() => {});")).toMatchObject({ status: 0, stderr: "" });
});
