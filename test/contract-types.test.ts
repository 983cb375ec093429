import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { nodeModules, scratchProject } from "./support/scratch.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const OUTSIDE = ["test/released/first-backend.ts", "apps/examples/src/outline-backend"];

/** A later release, in which a primitive and the common properties have each gained one. */
const gainsIn = (folder) => `export {};
  declare module "${root}packages/kernel/${folder}/widgets/label.js" { interface LabelProps { shouts?: boolean } }
  declare module "${root}packages/kernel/${folder}/widgets/common.js" { interface CommonProps { glows?: boolean } }`;

/** It sees the built declarations, as outside code does, or with `ruiby-source` the kernel's source. */
function compile(folders, gains, customConditions = []) {
  const config = {
    extends: join(root, "tsconfig.json"),
    compilerOptions: { customConditions },
    include: ["gains.ts", ...folders.map((folder) => join(root, folder))],
  };
  const cwd = scratchProject({ "gains.ts": gains, "tsconfig.json": JSON.stringify(config) });
  return spawnSync(join(nodeModules, ".bin/tsc"), ["-p", ".", "--pretty", "false"], { cwd, encoding: "utf8" }).stdout;
}

test("backends that were written against the first release compile, also once properties are gained", () => {
  expect([compile(OUTSIDE, "export {};"), compile(OUTSIDE, gainsIn("dist/types"))]).toEqual(["", ""]);
});

test("overrides that were typed for the first release compile, and one of the wrong type does not", () => {
  const wrong =
    'import { grid, label, overrideWord } from "@ruiby/dsl";\noverrideWord(grid, () => () => 1);\noverrideWord(label, () => () => 1);';
  const faulty = compile(["test/released/first-overrides.ts"], wrong).match(/^\S+\(\d+/gm);
  expect(faulty).toEqual(["gains.ts(2", "gains.ts(3"]);
});

test("a gained property that is not optional is found out", () => {
  expect(compile(OUTSIDE, gainsIn("dist/types").replaceAll("?:", ":"))).toMatch(
    /first-backend\.ts.*'shouts' is missing/,
  );
});

test.each(["gtk", "headless", "web"])("our %s backend does not compile without a gained property", (name) => {
  const errors = compile([`packages/backend-${name}/src`], gainsIn("src"), ["ruiby-source"]);
  expect(errors).toMatch(/widgets\/label\.ts.*(\n .*)*'shouts' is missing/);
  expect(errors).toMatch(/packages\/backend-.*'glows' is missing/);
});
