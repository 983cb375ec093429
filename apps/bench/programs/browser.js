import { writeSync } from "node:fs";
import { chromium } from "playwright-core";
import { median } from "./shared.js";

const STYLE =
  "body { margin: 8px; font: 13px 'DejaVu Sans' } div { display: flex; gap: 6px; height: 34px; margin-bottom: 6px } label { width: 80px } input { flex: 1 }";

const browser = await chromium.launch({ executablePath: process.argv[3] });
const page = await browser.newPage({ viewport: { width: 800, height: 600 } });

// One page serves every round, which is the browser's quickest way.
async function capture(round) {
  const start = performance.now();
  const row = (_, at) =>
    `<div><label>Field ${at}</label><input value="Value ${round}.${at}"><button>Edit</button></div>`;
  await page.setContent(`<style>${STYLE}</style>${Array.from({ length: 15 }, row).join("")}`);
  await page.screenshot();
  return performance.now() - start;
}

const times = [];
for (let round = 0; round < (process.argv[2] === "cold" ? 1 : 30); round++) times.push(await capture(round));
writeSync(1, `${JSON.stringify({ value: median(times.slice(-20)) })}\n`);
await browser.close();
