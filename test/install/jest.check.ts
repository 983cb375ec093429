import { cpSync, rmSync } from "node:fs";
import { join } from "node:path";
import { expect, test } from "vitest";
import { blockIn } from "./support/docs.js";
import { addProgram } from "./support/usage.js";
import { makeProject, run, succeed, tarball } from "./support/user.js";

test("under jest, set up as the docs say, a golden is written, passes, and fails for a change", async () => {
  const project = makeProject("jest", { "jest.config.js": blockIn("docs/testing.md", "babel-jest") });
  const [install, jest] = blockIn("docs/testing.md", "npx jest").split("\n");
  await succeed(project, `npm install ${tarball}; ${install}`);
  addProgram(project);
  rmSync(join(project, "golden.spec.ts"));
  cpSync(new URL("jest", import.meta.url), project, { recursive: true });

  const passed = { status: 0, stderr: expect.stringContaining("2 passed, 2 total") };
  expect(await run(project, jest, { RUIBY_UPDATE_GOLDENS: "1" })).toMatchObject(passed);
  expect(await run(project, jest)).toMatchObject(passed);
  expect(await run(project, jest, { UNTICK: "1" })).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/checkButton \W+Typed/),
  });
});
