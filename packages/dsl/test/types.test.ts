import { spawnSync } from "node:child_process";
import { fileURLToPath } from "node:url";
import { expect, test } from "vitest";
import { nodeModules } from "../../../test/support/scratch.js";

test("misuse fails to compile against the built declarations, and right use compiles", () => {
  const project = fileURLToPath(new URL("fixtures/types", import.meta.url));
  const { stdout, status } = spawnSync(`${nodeModules}/.bin/tsc`, ["-p", project], { encoding: "utf8" });
  expect([stdout, status]).toEqual(["", 0]);
});
