import { spawn, spawnSync } from "node:child_process";
import { once } from "node:events";
import { existsSync, mkdirSync, readFileSync, readdirSync, symlinkSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { scratchFolder, scratchProject } from "../../../../test/support/scratch.js";

const program = (body) => `
  import { readFileSync } from "node:fs";
  import { after, app, label, ruibyExit, stockGet, stockPut, stockVar } from "@ruiby/dsl";
  const name = stockVar("name", "default");
  ${body}`;

function prepare(body) {
  const cwd = scratchProject({ "index.js": program(body) });
  const file = join(cwd, "stock.json");
  const options = {
    cwd,
    encoding: "utf8",
    env: { ...process.env, RUIBY_BACKEND: "headless", RUIBY_STOCK_FILE: "stock.json" },
  };
  return {
    file,
    values: () => JSON.parse(readFileSync(file, "utf8")).values,
    run: () => spawnSync(process.execPath, ["index.js"], options),
    start() {
      const child = spawn(process.execPath, ["index.js"], options);
      onTestFinished(() => void child.kill("SIGKILL"));
      return child;
    },
  };
}

describe("a change is saved", () => {
  test.each([
    ["when a script with no window ends", "", 0],
    ["after a change of folder", 'process.chdir("/")', 0],
    ["on process.exit", "process.exit(3)", 3],
    ["on ruibyExit", "await app(() => after(0, () => ruibyExit(4)))", 4],
    ["on a fatal error", 'setTimeout(() => { throw new Error("fatal") })', 1],
    ["on an unhandled rejection", 'Promise.reject(new Error("fatal"))', 1],
  ])("%s", (_, ending, status) => {
    const { run, values } = prepare(`name.value = "typed"; ${ending}`);
    expect([run().status, values()]).toEqual([status, { name: "typed" }]);
  });

  test("when it is made while the process exits", () => {
    const { run, values } = prepare('process.on("exit", () => (name.value = "late"))');
    run();
    expect(values()).toEqual({ name: "late" });
  });

  test("before the code after app() runs", () => {
    const { run } = prepare(
      'name.value = "typed"; await app(() => label(name)); console.log(readFileSync("stock.json", "utf8"))',
    );
    expect(JSON.parse(run().stdout).values).toEqual({ name: "typed" });
  });

  const WAITING = 'name.value = "typed"; console.log("ready"); setInterval(() => {}, 1000);';

  test.each(["SIGINT", "SIGTERM", "SIGHUP"])("on %s, which still ends the process", async (signal) => {
    const { start, values } = prepare(WAITING);
    const child = start();
    await once(child.stdout, "data");
    child.kill(signal);
    expect([await once(child, "close"), values()]).toEqual([[null, signal], { name: "typed" }]);
  });

  test("on a signal that the program handles, and the program decides what follows", async () => {
    const { start, values } = prepare(
      `process.once("SIGINT", () => setTimeout(() => process.exit(7), 50)); ${WAITING}`,
    );
    const child = start();
    await once(child.stdout, "data");
    child.kill("SIGINT");
    expect([await once(child, "close"), values()]).toEqual([[7, null], { name: "typed" }]);
  });

  test("by itself while the program runs", async () => {
    const { start, values } = prepare(WAITING);
    start();
    await vi.waitFor(() => expect(values()).toEqual({ name: "typed" }), 30_000);
  });
});

test("a start with a cut-off file gives defaults and one warning, and keeps that file", () => {
  const { run, file } = prepare('await app(() => label(name)); console.log(name.value, stockGet("other", 1))');
  writeFileSync(file, '{ "format": 1, "values": { "name": "A');
  const { stdout, stderr } = run();
  expect([stdout, stderr.trim().split("\n")]).toEqual(["default 1\n", [expect.stringContaining("stock.json.damaged")]]);
  expect(readFileSync(`${file}.damaged`, "utf8")).toContain('"name": "A');
  expect(run().stderr).toBe("");
});

test("the default file follows the program, however and wherever it is started", () => {
  const counter = program('stockPut("starts", stockGet("starts", 0) + 1); console.log(stockGet("starts", 0))');
  const [one, two, data] = [
    scratchProject({ "index.js": counter }),
    scratchProject({ "index.js": counter }),
    scratchFolder(),
  ];
  mkdirSync(join(two, "bin"));
  symlinkSync(join(one, "index.js"), join(two, "bin/link"));
  const env = { ...process.env, XDG_DATA_HOME: data, RUIBY_STOCK_FILE: "" };
  const starts = (cwd, script) => Number(spawnSync(process.execPath, [script], { cwd, env }).stdout);
  expect([starts(one, "index.js"), starts(one, "."), starts(two, "bin/link"), starts(two, "index.js")]).toEqual([
    1, 2, 3, 1,
  ]);
  expect(readdirSync(join(data, "ruiby"))).toHaveLength(2);
});

test("an app that keeps no stock touches no file and takes no signal", () => {
  const cwd = scratchProject({
    "index.js": `import { app, label } from "@ruiby/dsl";
      await app({ backend: "headless" }, () => label("Hi"));
      console.log(process.listenerCount("SIGINT"));`,
  });
  const env = { ...process.env, XDG_DATA_HOME: join(cwd, "data"), RUIBY_STOCK_FILE: "" };
  expect(spawnSync(process.execPath, ["index.js"], { cwd, env, encoding: "utf8" }).stdout).toBe("0\n");
  expect(existsSync(join(cwd, "data"))).toBe(false);
});
