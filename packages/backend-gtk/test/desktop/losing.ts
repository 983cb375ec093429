import { spawn } from "node:child_process";
import { once } from "node:events";
import { readFileSync, readdirSync } from "node:fs";
import { expect, onTestFinished, test, vi } from "vitest";
import { scratchProject } from "../../../../test/support/scratch.js";
import { PATIENCE, runProgram } from "../program.js";

export async function xServer() {
  const server = spawn("Xvfb", ["-displayfd", "1", "-nolisten", "tcp"], { stdio: ["ignore", "pipe", "ignore"] });
  onTestFinished(() => void server.kill());
  const [number] = await once(server.stdout, "data");
  return { server, env: { DISPLAY: `:${String(number).trim()}`, GDK_BACKEND: "x11" } };
}

export async function compositor() {
  const XDG_RUNTIME_DIR = scratchProject({});
  const server = spawn("weston", ["--backend=headless-backend.so", "--no-config", "--socket=weston"], {
    env: { PATH: process.env.PATH, XDG_RUNTIME_DIR },
    stdio: "ignore",
  });
  onTestFinished(() => void server.kill());
  await vi.waitUntil(() => readdirSync(XDG_RUNTIME_DIR).includes("weston"), PATIENCE);
  return { server, env: { XDG_RUNTIME_DIR, WAYLAND_DISPLAY: "weston", GDK_BACKEND: "wayland" } };
}

const ACTIVITIES = {
  idle: "",
  animating: `setInterval(() => (ticks.value += 1), 1);`,
  // It waits until the test has ended the server, and then has requests to send.
  busy: `readSync(0, Buffer.alloc(1)); ticks.value += 1; anotherWindow();`,
};

const program = (activity) => `
  import { readSync, writeSync } from "node:fs";
  import * as r from "@ruiby/dsl";
  const [draft, ticks] = [r.stockVar("draft", ""), new r.DynVar(0)];
  // The timer that saves stock never fires, so that only the ending can save it.
  const { setTimeout } = globalThis;
  globalThis.setTimeout = (run, delay) => setTimeout(run, delay === 500 ? 1e6 : delay);
  await r.app({ title: "Notes" }, () => {
    const anotherWindow = () => void r.alert("Another window");
    r.entry(draft);
    r.label(ticks);
    r.after(300, () => {
      draft.value = "unsaved";
      writeSync(1, "written\\n");
      ${activity}
    });
  });`;

/** Declares the tests in which the display that `start` gives goes away under an app. */
export function testLosing(start) {
  test.each(Object.keys(ACTIVITIES))("an app that is %s saves its stock and exits", async (activity) => {
    const { server, env } = await start();
    const settings = { ...env, RUIBY_BACKEND: "gtk", GSK_RENDERER: "cairo", GTK_A11Y: "none" };
    const { child, cwd, said, ended } = runProgram({ "notes.mjs": program(ACTIVITIES[activity]) }, settings);
    await said("written");
    expect(readdirSync(cwd)).not.toContain("stock.json");
    server.kill();
    await once(server, "exit");
    if (activity === "busy") child.stdin.end("\n");
    expect(await ended).toMatchObject({ code: 1, stderr: expect.stringContaining("the display is lost") });
    expect(JSON.parse(readFileSync(`${cwd}/stock.json`, "utf8")).values).toEqual({ draft: "unsaved" });
  });
}
