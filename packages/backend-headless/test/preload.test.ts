import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratchProject } from "../../../test/support/scratch.js";

function run(program, env = {}) {
  const { stdout, stderr, status } = spawnSync(process.execPath, ["main.js"], {
    cwd: scratchProject({ "main.js": program }),
    env: { ...process.env, RUIBY_BACKEND: "", ...env },
    encoding: "utf8",
  });
  return [stdout, stderr, status];
}

const loadsSkia = (entry) => `import "${entry}";
  console.log(process.report.getReport().sharedObjects.some((file) => /skia/.test(file)), process.env.DISABLE_SYSTEM_FONTS_LOAD);`;

test.each([
  ["@ruiby/dsl/testing", "", true],
  ["@ruiby/dsl/testing", "gtk", false],
  ["@ruiby/dsl/testing", "web", false],
  ["@ruiby/dsl", "", false],
  ["@ruiby/backend-headless", "", false],
])("importing %s with RUIBY_BACKEND=%s loads Skia: %s", (entry, RUIBY_BACKEND, loads) => {
  expect(run(loadsSkia(entry), { RUIBY_BACKEND })).toEqual([`${loads} undefined\n`, "", 0]);
});

test("a Skia that cannot load is reported by mount, not by the import", () => {
  const program = `import { mount } from "@ruiby/dsl/testing";
    await mount(() => {}).catch((error) => console.log(error.message));`;
  expect(run(program, { NAPI_RS_NATIVE_LIBRARY_PATH: "/no/such/skia.node" })).toEqual([
    expect.stringContaining("The headless backend cannot load @napi-rs/canvas"),
    "",
    0,
  ]);
});

test("a worker that ends straight after the import prints nothing", () => {
  const program = `import { Worker } from "node:worker_threads";
    new Worker('import("@ruiby/backend-headless/preload").then(() => process.exit())', { eval: true });`;
  expect(run(program)).toEqual(["", "", 0]);
});
