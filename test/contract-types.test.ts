import { spawnSync } from "node:child_process";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { nodeModules, scratchProject } from "./support/scratch.js";

const root = fileURLToPath(new URL("..", import.meta.url));
const OUTSIDE = ["test/released/first-backend.ts", "apps/examples/src/outline-backend"];

/** A later release, in which a primitive and the common properties have each gained one. */
const GAINS = `export {};
  declare module "${root}packages/kernel/src/widgets/label.js" { interface LabelProps { shouts?: boolean } }
  declare module "${root}packages/kernel/src/widgets/common.js" { interface CommonProps { glows?: boolean } }`;

function compile(folders, gains) {
  const config = {
    extends: join(root, "tsconfig.json"),
    include: ["gains.ts", ...folders.map((folder) => join(root, folder))],
  };
  const cwd = scratchProject({ "gains.ts": gains, "tsconfig.json": JSON.stringify(config) });
  return spawnSync(join(nodeModules, ".bin/tsc"), ["-p", ".", "--pretty", "false"], { cwd, encoding: "utf8" }).stdout;
}

test("backends that were written against the first release compile, also once properties are gained", () => {
  expect([compile(OUTSIDE, "export {};"), compile(OUTSIDE, GAINS)]).toEqual(["", ""]);
});

test.each(["gtk", "headless"])("our %s backend does not compile without a gained property", (name) => {
  const errors = compile([`packages/backend-${name}/src`], GAINS);
  expect(errors).toMatch(/widgets\/label\.ts.*(\n .*)*'shouts' is missing/);
  expect(errors).toMatch(/'glows' is missing/);
});
