import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchProject } from "../../../test/support/scratch.js";

// Each state is recognisable from its number alone, and the writer prints a number once that state is saved.
const WRITER = `
  import { writeSync } from "node:fs";
  import { FileStock } from "@ruiby/plugins-persist";
  const stock = new FileStock("stock.json");
  for (let n = (stock.get("first") ?? 0) + 1; ; n++) {
    stock.put("first", n);
    stock.put("bulk", String(n % 10).repeat(200_000));
    stock.put("last", n);
    stock.save();
    writeSync(1, n + "\\n");
  }`;

const COUNTER = `
  import { FileStock } from "@ruiby/plugins-persist";
  const stock = new FileStock("stock.json");
  for (let n = 0; n < 40; n++) {
    stock.put(process.argv[2] + n, n);
    stock.save();
  }`;

const valuesIn = (cwd) => JSON.parse(readFileSync(join(cwd, "stock.json"), "utf8")).values;

test("after SIGKILL at any of 50 moments, the file holds a state that existed, and no older than the last save", async () => {
  const cwd = scratchProject({ "writer.js": WRITER });
  let cutShort = 0;
  for (const delay of fc.sample(fc.nat(25), { seed: 5, numRuns: 50 })) {
    const child = spawn(process.execPath, ["writer.js"], { cwd });
    let [printed, errors] = ["", ""];
    child.stdout.on("data", (text) => (printed += text));
    child.stderr.on("data", (text) => (errors += text));
    const closed = once(child, "close");
    await Promise.race([once(child.stdout, "data"), closed]);
    await sleep(delay);
    child.kill("SIGKILL");
    await closed;

    expect(errors).toBe("");
    const { first, bulk, last } = valuesIn(cwd);
    expect([last, bulk === String(first % 10).repeat(200_000)]).toEqual([first, true]);
    expect([0, 1]).toContain(first - Number(printed.trim().split("\n").at(-1)));
    if (readdirSync(cwd).includes("stock.json.lock")) cutShort++;
  }
  // Otherwise the kills would have proved nothing.
  expect(cutShort).toBeGreaterThan(5);
}, 180_000);

test("four processes that save at once all keep their changes", async () => {
  const cwd = scratchProject({ "counter.js": COUNTER });
  const run = (name) => once(spawn(process.execPath, ["counter.js", name], { cwd, stdio: "inherit" }), "close");
  await Promise.all(["a", "b", "c", "d"].map(run));
  expect(Object.keys(valuesIn(cwd))).toHaveLength(160);
});
