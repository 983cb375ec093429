import { chromium, type Browser, type BrowserContextOptions, type Page } from "playwright-core";
import { afterAll, expect, onTestFinished } from "vitest";
import { findChromium } from "../../src/probe/browser.js";
import { served } from "./served.js";

let browser: Promise<Browser> | undefined;
afterAll(async () => (await browser)?.close());

/** Opens an app's URL as a user would. The page must neither fail, nor break its policy, nor load from elsewhere. */
export async function openTab(url: string, options: BrowserContextOptions = {}): Promise<Page> {
  browser ??= chromium.launch({ executablePath: findChromium(), args: ["--disable-gpu"] });
  const context = await (await browser).newContext({ viewport: { width: 1000, height: 700 }, ...options });
  const page = await context.newPage();
  const faults: string[] = [];
  page.on("pageerror", (error) => faults.push(error.stack ?? error.message));
  page.on("console", (line) => /Content Security Policy/.test(line.text()) && faults.push(line.text()));
  page.on(
    "request",
    (request) => request.url().startsWith(url) || request.url().startsWith("data:") || faults.push(request.url()),
  );
  onTestFinished(async () => {
    await context.close();
    expect(faults).toEqual([]);
  });
  await page.goto(url);
  await page.locator(".frame.is-active").waitFor();
  return page;
}

/** Runs an app outside any test mode, with a tab that shows it. */
export async function inTab(build: () => void, options?: Parameters<typeof served>[1]) {
  const running = await served(build, { width: 500, height: 400, ...options });
  return { ...running, page: await openTab(running.url) };
}

export const soon = (read) => expect.poll(read, { timeout: 20_000 });
