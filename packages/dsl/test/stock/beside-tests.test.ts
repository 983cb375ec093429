import { spawnSync } from "node:child_process";
import { existsSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { MemoryStock, label, stockVar } from "@ruiby/dsl";
import { mounted, textsOf } from "../../../../test/support/mounting.js";
import { scratchProject } from "../../../../test/support/scratch.js";

/** Runs a program that imports the testing helpers twice, and gives what it printed and whether it has a file. */
function runTwice(body) {
  const cwd = scratchProject({
    "main.js": `import { mount } from "@ruiby/dsl/testing";
      import { app, stockGet, stockPut, stockVar } from "@ruiby/dsl";
      ${body}`,
  });
  const options = { cwd, encoding: "utf8", env: { XDG_DATA_HOME: cwd, RUIBY_BACKEND: "headless" } };
  const runs = [1, 2].map(() => spawnSync(process.execPath, ["main.js"], options));
  return [...runs.map(({ stdout, stderr }) => (stdout + stderr).trim()), existsSync(join(cwd, "ruiby"))];
}

const COUNT = 'stockPut("runs", stockGet("runs", 0) + 1); console.log(stockGet("runs"));';
const MOUNT = "await (await mount(() => {})).close();";

describe("with the testing helpers imported", () => {
  test.each([
    ["inside it", `await app(() => { ${COUNT} });`],
    ["before it", `${COUNT} await app(() => {});`],
    ["after it", `await app(() => {}); ${COUNT}`],
    ["to a module-level variable", 'const runs = stockVar("runs", 0); await app(() => console.log(++runs.value));'],
    ["inside it, after a mount", `${MOUNT} await app(() => { ${COUNT} });`],
  ])("a real app keeps what is written %s", (_when, body) => {
    expect(runTwice(body)).toEqual(["1", "2", true]);
  });

  test.each([
    ["with no app", COUNT],
    ["before a mount", `${COUNT} ${MOUNT}`],
    ["after a mount", `${MOUNT} ${COUNT}`],
    ["between a mount and a real app", `${MOUNT} ${COUNT} await app(() => {});`],
  ])("what a test writes %s reaches no file", (_when, body) => {
    expect(runTwice(body)).toEqual(["1", "1", false]);
  });
});

describe("a module-level variable and two open mounts", () => {
  const name = stockVar("name", "");

  test("with different stores give a warning, and the first gets its value back", async () => {
    const warn = vi.spyOn(console, "warn").mockImplementation(() => {});
    onTestFinished(() => warn.mockRestore());
    const first = await mounted({ stock: new MemoryStock({ name: "Ada" }) }, () => label(name));
    const second = await mounted({ stock: new MemoryStock({ name: "Grace" }) }, () => {});
    expect(second.warnings).toEqual([expect.stringMatching(/different stores.*"name".*inside the builder/)]);
    await second.close();
    expect(textsOf(first, "label")).toEqual(["Ada"]);
  });

  test("with one store give none", async () => {
    const stock = new MemoryStock();
    const both = [await mounted({ stock }, () => label(name)), await mounted({ stock }, () => label(name))];
    expect(both.flatMap(({ warnings }) => warnings)).toEqual([]);
  });
});
