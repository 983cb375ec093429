import { expect, test } from "vitest";
import { backends } from "../../../../test/support/backends.js";
import { runProgram } from "../../../backend-gtk/test/program.js";
import { sample } from "./files.js";

const MAIN = `
  import { setTimeout } from "node:timers/promises";
  import { DynVar, image } from "@ruiby/dsl";
  import { mount } from "@ruiby/dsl/testing";
  const file = new DynVar("");
  const ui = await mount({ backend: process.env.BACKEND }, () => image(file, { size: 300 }));
  async function memory() {
    const { pixels } = await ui.screenshot();
    gc();
    await setTimeout(50);
    return [process.memoryUsage.rss(), Buffer.from(pixels).includes(Buffer.of(200, 100, 50))];
  }
  const [before] = await memory();
  file.value = "photo.png";
  const [after, isShown] = await memory();
  console.log(JSON.stringify({ kept: after - before, isShown }));
  await ui.close();`;

test.each(backends)("a photo of 50 megapixels at 300 px keeps no full-size copy (%s)", async (BACKEND) => {
  const files = { "main.mjs": MAIN, "photo.png": sample(8192, 6144).pngSync({ compressionType: 0, filterType: 2 }) };
  const { stdout, stderr } = await runProgram(files, { BACKEND }, ["--expose-gc"]).ended;
  expect(stdout, stderr).toContain('"isShown":true');
  expect(JSON.parse(stdout).kept / (8192 * 6144 * 4)).toBeLessThan(0.3);
});
