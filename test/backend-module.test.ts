import { spawnSync } from "node:child_process";
import { expect, test } from "vitest";
import { scratchProject } from "./support/scratch.js";

const FACTORY = `async (options) => ({ ...(await import("@ruiby/backend-headless")).createBackend(options), name: "mine" })`;
const FILES = {
  "main.js": 'import { app, currentApp } from "@ruiby/dsl"; await app(() => console.log(currentApp().backend.name));',
  "Named.js": `export const createBackend = ${FACTORY};`,
  "default.ts": `const factory: unknown = ${FACTORY}; export default factory;`,
  "empty.js": "export {};",
  "broken.js": 'throw new Error("no licence");',
};

const run = (RUIBY_BACKEND) =>
  spawnSync(process.execPath, ["main.js"], { cwd: scratchProject(FILES), encoding: "utf8", env: { RUIBY_BACKEND } });

test.each([
  ["./Named.js", "mine"],
  ["default.ts", "mine"],
  ["@ruiby/backend-headless", "headless"],
  [" Headless ", "headless"],
])("RUIBY_BACKEND=%j runs the app on the backend %s", (name, backend) => {
  expect(run(name)).toMatchObject({ status: 0, stdout: `${backend}\n`, stderr: "" });
});

test.each([
  ["./empty.js", /"\.\/empty\.js", which has no function "createBackend"/],
  ["./broken.js", /cannot be loaded: no licence/],
  ["./missing.js", /no such file or package/],
  ["gkt", /no such file or package.*Did you mean "gtk"/],
])("RUIBY_BACKEND=%j is an error that says why", (name, message) => {
  expect(run(name)).toMatchObject({ status: 1, stderr: expect.stringMatching(message) });
});
