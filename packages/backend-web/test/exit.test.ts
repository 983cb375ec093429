// These run the built packages in a process of their own.
import { spawn } from "node:child_process";
import { once } from "node:events";
import { existsSync, readFileSync, readdirSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { expect, onTestFinished, test } from "vitest";
import { scratchFolder, scratchProject } from "../../../test/support/scratch.js";
import { CLOSED } from "../src/protocol/messages.js";
import { FakePage } from "./support/fake-page.js";
import { upload } from "./support/http.js";

const GOING_AWAY = 1001;

function start(body, settings = {}) {
  const main = `
    import { createBackend } from "@ruiby/backend-web";
    import * as r from "@ruiby/dsl";
    await r.app({ backend: createBackend }, () => { ${body} });
    console.log("closed");`;
  const [cwd, temporary] = [scratchProject({ "main.js": main }), scratchFolder()];
  const stock = join(cwd, "stock.json");
  const env = {
    ...process.env,
    RUIBY_WEB_OPEN: "0",
    RUIBY_WEB_LINGER: "0",
    RUIBY_STOCK_FILE: stock,
    TMPDIR: temporary,
  };
  const child = spawn(process.execPath, ["main.js"], { cwd, env: { ...env, ...settings } });
  onTestFinished(() => void child.kill("SIGKILL"));
  const output = { stdout: "", stderr: "" };
  for (const name of ["stdout", "stderr"]) child[name].on("data", (data) => (output[name] += data));
  const ended = once(child, "close").then(([code]) => ({ code, ...output }));
  const says = (text) => expect.poll(() => output.stderr, { timeout: 20_000 }).toContain(text);
  async function open() {
    await says("\n");
    return new FakePage(output.stderr.split("\n")[0]).connect();
  }
  return { child, ended, open, says, stock, temporary };
}

test.each([
  ["has left", (page) => page.socket.close(GOING_AWAY)],
  ["is cut off", (page) => page.cut()],
])("when the last page %s, stock is saved, dropped copies go and the process exits", async (_, leave) => {
  const { open, ended, stock, temporary } = start(`
    const name = r.entry("");
    r.onDelete(() => void r.stockPut("name", name.value));`);
  const page = await open();
  await page.fill(page.get("entry"), "Ada");
  await upload(page.url, "12345678", "a.txt", "A");
  expect(readdirSync(temporary)).toHaveLength(1);
  await leave(page);
  expect(await ended).toEqual({ code: 0, stdout: "closed\n", stderr: `${page.url}\n` });
  expect([readFileSync(stock, "utf8"), readdirSync(temporary)]).toEqual([expect.stringContaining('"Ada"'), []]);
});

test("the browser is opened at the printed URL, and the app serves where nothing can open one", async () => {
  const programs = scratchFolder();
  const [opener, opened] = [join(programs, "xdg-open"), join(programs, "xdg-open.txt")];
  const openPage = () => start(`r.label("Main");`, { RUIBY_WEB_OPEN: "", PATH: programs }).open();
  expect((await openPage()).get("label", "Main")).toBeDefined();
  writeFileSync(opener, '#!/bin/sh\necho "$# $1" > "$0.txt"', { mode: 0o755 });
  const { url } = await openPage();
  await expect.poll(() => existsSync(opened) && readFileSync(opened, "utf8"), { timeout: 20_000 }).toBe(`1 ${url}\n`);
});

test("a page that is back in time keeps the app open", async () => {
  const { open, ended } = start(`r.button("Quit", () => r.ruibyExit(3));`, { RUIBY_WEB_LINGER: "1" });
  const first = await open();
  first.socket.close(GOING_AWAY);
  await first.closed();
  const second = await open();
  await sleep(1200);
  await upload(second.url, "12345678", "a.txt", "A");
  second.say(second.get("button"), "click");
  expect((await ended).code).toBe(3);
});

test("an open dialog and a chooser do not keep the app from closing", async () => {
  const { open, ended } = start(`r.label("Main"); r.ask("Sure?"); r.askColor();`);
  const page = await open();
  await page.until(() => page.stack.length === 3);
  await page.cut();
  expect(await ended).toMatchObject({ code: 0, stdout: "closed\n" });
});

test("an app that asks before it closes says where it is, and a new page can answer", async () => {
  const { open, ended, says } = start(`r.onDelete(() => r.ask("Quit?"));`);
  const first = await open();
  await first.cut();
  await says(`ruiby: the app has not closed. It is still at ${first.url}`);
  const page = await open();
  page.say(page.get("button", "Yes"), "click");
  expect([await page.closed(), (await ended).code]).toEqual([CLOSED.ended, 0]);
});

test("dropped copies go when the program exits by itself", async () => {
  const { open, ended, temporary } = start(`r.button("Quit", () => process.exit(4));`);
  const page = await open();
  await upload(page.url, "12345678", "a.txt", "A");
  page.say(page.get("button"), "click");
  expect([(await ended).code, readdirSync(temporary)]).toEqual([4, []]);
});

test("dropped copies go at Ctrl+C, which still ends the program", async () => {
  const { child, open, ended, temporary } = start(`r.label("Main");`);
  await upload((await open()).url, "12345678", "a.txt", "A");
  child.kill("SIGINT");
  await ended;
  expect([child.signalCode, readdirSync(temporary)]).toEqual(["SIGINT", []]);
});

test("a setting that is wrong is one line, and exit code 1", async () => {
  const stderr = 'RuibyError: RUIBY_WEB_PORT is "http", but must be a port from 0 to 65535.\n';
  expect(await start("", { RUIBY_WEB_PORT: "http" }).ended).toEqual({ code: 1, stdout: "", stderr });
});
