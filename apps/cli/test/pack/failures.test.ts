import { existsSync, readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { startRuiby } from "../ruiby.js";
import { IDENTITY, pack, projectWith } from "./project.js";

const main = (code) => ({ "src/main.ts": code });
const identity = (more) => ({ ruiby: { ...IDENTITY, ...more } });

test.each([
  ["bad source", main("const a = ;"), {}, /Unexpected ";"[^]*src\/main.ts:1:10/],
  ["a missing module", main('import "./gone.js"'), {}, /src\/main.ts imports ".\/gone.js", which cannot be found/],
  ["a missing package", main('import "gone/part"'), {}, /Run "npm install gone"/],
  ["a missing file", main('f(new URL("../a.png", import.meta.url))'), {}, /names a.png, which is not there.*"!a.png"/],
  [
    "a thread's missing module",
    { ...main('thread(new URL("w.ts", import.meta.url))'), "src/w.ts": 'import "gone"' },
    {},
    /w.ts imports "gone"/,
  ],
  ["the test tools", main('import "@ruiby/dsl/testing"'), {}, /which a packed app does not have/],
  ["a missing main", {}, identity({ main: "app.ts" }), /there is no file .*app.ts. Name it in package.json/],
  ["a missing icon", {}, identity({ icon: "icon.svg" }), /"ruiby.icon" names icon.svg/],
  ["a name that is a path", {}, { name: "../notes" }, /needs a "name" that a file can have/],
  ["a slip in the lists", {}, identity({ pack: { file: [] } }), /Did you mean "files"/],
  [
    "a listed file that is missing",
    {},
    identity({ pack: { files: ["data"] } }),
    /lists "data", and there is no such file/,
  ],
  ["a broken package.json", { "package.json": "{" }, {}, /cannot read .*package.json/],
])("pack names %s, and writes nothing", async (_, files, manifest, message) => {
  const project = projectWith(files, manifest);
  const { status, stdout, stderr } = await pack(project, "-o", "out/app");
  expect([status, stdout, existsSync(join(project, "out"))]).toEqual([2, "", false]);
  expect(stderr).toMatch(message);
  expect(stderr).not.toMatch(/^\s+at /m);
});

test("pack replaces nothing that it did not make", async () => {
  const project = projectWith({ notes: "Mine" });
  expect(await pack(project, "-o", ".")).toMatchObject({
    status: 2,
    stderr: expect.stringContaining("did not make it"),
  });
  expect(await pack(project, "-o", "notes")).toMatchObject({ status: 2, stderr: expect.stringContaining("is a file") });
  expect(await pack(project)).toMatchObject({ status: 2, stderr: expect.stringContaining("-o out") });
  expect(readFileSync(join(project, "notes"), "utf8")).toBe("Mine");
});

test.runIf(hasGtk)("pack leaves nothing half-made when it is interrupted", async () => {
  const project = projectWith({});
  const { child, ended } = startRuiby(["pack", "-o", "out/app"], { cwd: project });
  await vi.waitUntil(() => existsSync(join(project, "out/app")), { interval: 1, timeout: 30_000 });
  child.kill("SIGINT");
  await ended;
  const left = existsSync(join(project, "out")) ? readdirSync(join(project, "out/app")) : [];
  // On a busy machine, the signal may come too late to stop it.
  expect([[], ["notes", "notes-files"]]).toContainEqual(left);
});
