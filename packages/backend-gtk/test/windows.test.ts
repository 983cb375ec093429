import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { PATIENCE, runProgram } from "./program.js";

const MAIN = `import { app, label, openWindow, shortcut } from "@ruiby/dsl";
  await app({ title: "First" }, () => {
    const second = openWindow({ title: "Second" }, () => label("Two"));
    shortcut("F2", () => second.focus());
  });`;

describe.runIf(hasGtk)("several windows on a desktop", () => {
  const desktop = useDesktop();
  const inFront = (title: string) =>
    vi.waitFor(async () => expect(await desktop.xdotool("getwindowfocus", "getwindowname")).toBe(title), PATIENCE);

  test("focus() brings a window to the front", async () => {
    runProgram({ "main.mjs": MAIN }, desktop.env);
    await desktop.window("Second");
    await (await desktop.window("First")).press("F2");
    await inFront("Second");
  });
});
