// Runs vitest itself, on a project that has no configuration.
import { execFile } from "node:child_process";
import { cpSync, existsSync, readFileSync, readdirSync, statSync, utimesSync } from "node:fs";
import { join } from "node:path";
import { pathToFileURL } from "node:url";
import { chromium } from "playwright-core";
import { PNG } from "pngjs";
import { expect, onTestFinished, test } from "vitest";
import { nodeModules, scratchFolder, scratchProject } from "../../../../test/support/scratch.js";

const testFile = (body) => `
  import "@ruiby/dsl/vitest";
  import { labeli } from "@ruiby/dsl";
  import { mount } from "@ruiby/dsl/testing";
  import { expect, test } from "vitest";
  const show = (bg) => mount({ width: 200, height: 60 }, () => labeli("<b>Hi</b>", { bg, height: 60, id: "hi" }));
  const changing = process.env.SHADE ?? "white";
  ${body}`;

const SUITE = {
  "a.test.js": testFile(`
    test("first <i>one</i>", async () => expect(await show(changing)).toMatchGolden("first"));
    test("steady", async () => {
      const ui = await show("gold");
      await expect(ui.screenshot(ui.getById("hi"))).toMatchGolden("parts/steady");
    });`),
  "b.test.js": testFile(`test("second", async () => expect(await show(changing)).toMatchGolden("second"));`),
};

function vitest(cwd, args, env = {}) {
  const own = Object.entries(process.env).filter(([name]) => !/^(VITEST|RUIBY_|GITHUB_ACTIONS)/.test(name));
  const command = [join(nodeModules, "vitest/vitest.mjs"), "run", "--no-cache", ...args];
  return new Promise((resolve) => {
    const options = { cwd, env: { ...Object.fromEntries(own), NO_COLOR: "1", ...env } };
    execFile(process.execPath, command, options, (error, out, err) => resolve({ ok: !error, output: out + err }));
  });
}

const reportIn = (project) => join(project, "golden-report/index.html");
const reported = (project) => readFileSync(reportIn(project), "utf8").match(/(?<=<h2>)[^<]*/g);
const goldensIn = (project) => readdirSync(join(project, "__goldens__")).sort();

test("goldens fail until they are accepted, and an update rewrites only those that fail", async () => {
  const project = scratchProject(SUITE);
  const first = await vitest(project, []);
  expect(first.output).toContain("__goldens__/first.png does not exist yet");
  expect(first.output).toContain("run vitest -u");
  expect(reported(project)).toEqual(["first", "steady", "second"]);

  expect(await vitest(project, ["-u"])).toMatchObject({ ok: true });
  expect(goldensIn(project)).toEqual(["first.png", "parts", "second.png"]);
  expect(existsSync(reportIn(project))).toBe(false);

  const files = ["first.png", "parts/steady.png"].map((name) => join(project, "__goldens__", name));
  for (const file of files) utimesSync(file, 1000, 1000);
  expect(await vitest(project, ["a.test"], { SHADE: "red", RUIBY_UPDATE_GOLDENS: "1" })).toMatchObject({ ok: true });
  expect(files.map((file) => statSync(file).mtimeMs === 1_000_000)).toEqual([false, true]);
});

test("shards make one report, on one machine and on several, and it works in a browser", async () => {
  const project = scratchProject(SUITE);
  await vitest(project, ["-u"]);
  const shard = (number) => vitest(project, [`--shard=${number}/2`, "--reporter=blob"], { SHADE: "blue" });
  await Promise.all([shard(1), shard(2)]);
  expect(reported(project)).toEqual(["first", "second"]);

  const merger = scratchProject({});
  cpSync(join(project, ".vitest-reports"), join(merger, ".vitest-reports"), { recursive: true });
  const merged = await vitest(merger, [
    "--merge-reports",
    "--reporter=default",
    "--reporter=@ruiby/dsl/vitest/reporter",
  ]);
  expect(merged.ok).toBe(false);
  expect(merged.output).toContain("Golden images to review: golden-report/index.html");

  const alone = join(scratchFolder(), "report.html");
  cpSync(reportIn(merger), alone);
  const browser = await chromium.launch({ executablePath: process.env.CHROMIUM ?? "/usr/bin/chromium" });
  onTestFinished(() => browser.close());
  const page = await browser.newPage({ offline: true });
  const trouble = [];
  page.on("pageerror", (error) => trouble.push(error.message));
  page.on("request", (request) => request.url().endsWith("report.html") || trouble.push(request.url()));
  await page.goto(pathToFileURL(alone).href);

  expect(await page.locator("h2").allTextContents()).toEqual(["first", "second"]);
  const section = page.locator("section").first();
  expect(await section.textContent()).toContain("a.test.js › first <i>one</i>");
  expect(await section.locator("pre").textContent()).toContain('labeli#hi "<b>Hi</b>"');
  const sizes = await section.locator(".three img").evaluateAll((all) => all.map((img) => [img.alt, img.naturalWidth]));
  expect(sizes).toEqual([
    ["Expected", 200],
    ["Actual", 200],
    ["Difference", 200],
  ]);

  const redAt = async (position) => {
    await section.getByRole("slider").fill(position);
    const { data, width } = PNG.sync.read(await section.locator(".wipe").screenshot());
    return [20, 180].map((x) => data[(10 * width + x) * 4]);
  };
  expect([await redAt("0"), await redAt("50"), await redAt("100")]).toEqual([
    [0, 0],
    [255, 0],
    [255, 255],
  ]);
  expect(trouble).toEqual([]);
});

test("an update does not let two pictures share a name, and .not and bad names write nothing", async () => {
  const project = scratchProject({
    "a.test.js": testFile(`
      test("mistakes", async () => {
        const [red, blue] = [await show("red"), await show("blue")];
        await expect(red).toMatchGolden("same");
        await expect(blue).not.toMatchGolden("same");
        await expect(expect(red).not.toMatchGolden("same")).rejects.toThrow("expected to differ");
        await expect(expect(red).not.toMatchGolden("none")).rejects.toThrow("does not exist");
        await expect(expect(red).toMatchGolden("../out")).rejects.toThrow("cannot name a file");
        await expect(expect(blue).toMatchGolden("same")).rejects.toThrow("a name of its own");
        await expect(red).toMatchGolden("same");
      });`),
  });
  expect(await vitest(project, ["-u"])).toMatchObject({ ok: true });
  expect(goldensIn(project)).toEqual(["same.png"]);
});
