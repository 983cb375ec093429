// Measures the web backend in one Chromium. Each sample has a new app and a new tab.
import { gzipSync } from "node:zlib";
import { chromium } from "playwright-core";
import { ROWS, WRITES, median, report, sleep } from "../shared.js";
import { pageTools } from "./in-page.js";
import { visit } from "./visit.js";

const ROUNDS = 9;
const CLICKS = 51;
const FRAME_MS = 1000 / 60;

const browser = await chromium.launch({ executablePath: process.argv[3] });
const kilobytes = (parts) => parts.reduce((sum, part) => sum + Buffer.byteLength(part), 0) / 1000;

const rowsByApp = () =>
  visit(browser, ["rows"], async ({ page, change }) => {
    const tools = await page.evaluateHandle(pageTools);
    const waiting = await tools.evaluateHandle(({ awaitRows }, count) => awaitRows(count), ROWS);
    const [start, end] = await Promise.all([change(), waiting.evaluate((wait) => wait.end)]);
    return { ms: end - start, dom: await tools.evaluate(({ describeRows }) => describeRows()) };
  });

const rowsByPage = (dom) =>
  visit(browser, ["rows"], async ({ page }) => {
    const tools = await page.evaluateHandle(pageTools);
    const ms = await tools.evaluate(({ buildRows }, description) => buildRows(description), dom);
    if ((await tools.evaluate(({ describeRows }) => describeRows())) !== dom)
      throw new Error("The page has built another DOM than the app's.");
    return ms;
  });

const listTraffic = (count) =>
  visit(browser, ["list", String(count)], async ({ page, messages, rest }) => {
    await page.getByText("Item 0", { exact: true }).click({ force: true });
    await rest();
    await page.keyboard.press("End");
    await page.getByText(`Item ${count - 1}`, { exact: true }).waitFor();
    await rest();
    return kilobytes(messages);
  });

// Each gives its value, and what that is compared with.
const WORK = {
  async rows() {
    const [ours, theirs] = [[], []];
    for (let round = 0; round < ROUNDS; round++) {
      const { ms, dom } = await rowsByApp();
      ours.push(ms);
      theirs.push(await rowsByPage(dom));
    }
    return [median(ours), median(theirs)];
  },

  list: async () => [await listTraffic(1_000_000), await listTraffic(1000)],

  writes: () =>
    visit(browser, ["writes"], async ({ page, change, messages, rest }) => {
      const before = messages.length;
      await change();
      await page.getByText(`Item ${WRITES - 1}`, { exact: true }).waitFor();
      await rest();
      return [messages.slice(before).filter((text) => JSON.parse(text).type === "update").length];
    }),

  click: () =>
    visit(browser, ["click"], async ({ page }) => {
      const [tools, times] = [await page.evaluateHandle(pageTools), []];
      await page.getByRole("button", { name: "Add" }).hover();
      for (let count = 1; count <= CLICKS; count++) {
        const waiting = await tools.evaluateHandle(({ awaitClick }, text) => awaitClick(text), String(count));
        await page.mouse.down();
        // Held for a little longer each time, so that the clicks fall on all parts of a frame.
        await sleep(50 + count);
        await page.mouse.up();
        times.push(await waiting.evaluate((wait) => wait.elapsed));
      }
      return [median(times) / FRAME_MS];
    }),

  code: () =>
    visit(browser, ["click"], async ({ responses }) => {
      const own = responses.filter((response) => response.request().resourceType() !== "font");
      return [kilobytes(await Promise.all(own.map(async (response) => gzipSync(await response.body()))))];
    }),
};

const result = await WORK[process.argv[2]]().finally(() => browser.close());
report(...result);
