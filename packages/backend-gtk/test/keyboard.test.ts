import { execFileSync } from "node:child_process";
import { describe, expect, onTestFinished, test, vi } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { PATIENCE, runProgram } from "./program.js";

/** Keys by their place on the keyboard, named for what a US layout has there. */
const CODE = { control: 37, shift: 50, caps: 66, altGr: 108, one: 10, q: 24, e: 26, s: 39, semicolon: 47, quote: 48 };

/** F9 prints "mark", which tells a test that all keys before it have been handled. */
const program = (body: string) => `import * as r from "@ruiby/dsl";
  const say = (text) => () => console.log(text);
  const mark = () => r.shortcut("F9", say("mark"));
  await r.app({ title: "Keys", width: 300, height: 150 }, () => { mark(); ${body} });`;

describe.runIf(hasGtk)("a real keyboard", () => {
  const desktop = useDesktop();
  const { xdotool } = desktop;
  const setLayout = (...args: string[]) => execFileSync("setxkbmap", args, { env: { ...process.env, ...desktop.env } });
  const chord = (held: number[], code: number) =>
    xdotool(...held.flatMap((one) => ["keydown", one]), "key", code, ...held.flatMap((one) => ["keyup", one]));

  async function start(body: string, layout: string[] = ["-layout", "us"]) {
    setLayout(...layout);
    onTestFinished(() => void setLayout("-layout", "us", "-variant", "", "-option", ""));
    const env = { ...desktop.env, GTK_IM_MODULE: "gtk-im-context-simple", LC_ALL: "C.UTF-8" };
    const { child, ended, output } = runProgram({ "main.mjs": program(body) }, env);
    // The next test would find this one's window, if that were still there.
    onTestFinished(async () => {
      child.kill("SIGKILL");
      await ended;
      await vi.waitFor(() => expect(xdotool("search", "--name", "^Keys$")).rejects.toThrow(), PATIENCE);
    });
    await desktop.window("Keys");
    /** The lines printed since the last call. */
    return async (): Promise<string[]> => {
      await xdotool("key", "F9");
      await vi.waitFor(() => expect(output.stdout, output.stderr).toMatch(/mark\n$/), PATIENCE);
      const lines = output.stdout.split("\n").slice(0, -2);
      output.stdout = "";
      return lines;
    };
  }

  const SHORTCUTS = `for (const keys of ["Control+s", "Control+Shift+s", "Control+q", "Control+o", "Control+a", "Control+1"])
    r.shortcut(keys, say(keys));
    r.entry("").focus();`;

  test.each([
    ["ru,us", "", ["Control+s", "Control+Shift+s", "Control+q", "Control+1"]],
    ["ru", "", ["Control+s", "Control+Shift+s", "Control+q", "Control+1"]],
    ["gr", "", ["Control+s", "Control+Shift+s", "Control+q", "Control+1"]],
    ["fr", "", ["Control+s", "Control+Shift+s", "Control+a", "Control+1"]],
    ["us", "dvorak", ["Control+o", "Control+1"]],
    ["ru,us", ",dvorak", ["Control+o", "Control+1"]],
  ])("shortcuts follow the layout %s %s, with Caps Lock too", async (layout, variant, expected) => {
    const printed = await start(SHORTCUTS, ["-layout", layout, "-variant", variant]);
    for (const isLocked of [false, true]) {
      await chord([CODE.control], CODE.s);
      await chord([CODE.control, CODE.shift], CODE.s);
      for (const code of [CODE.q, CODE.one]) await chord([CODE.control], code);
      await xdotool("key", CODE.caps);
      expect({ isLocked, ran: await printed() }).toEqual({ isLocked, ran: expected });
    }
  });

  test.each([
    ["de", [CODE.altGr], "@"],
    ["ru", [], "й"],
  ])("in the layout %s, the Q key types into a field and is no shortcut", async (layout, held, typed) => {
    const body = `for (const keys of ["q", "Alt+q", "Control+Alt+q"]) r.shortcut(keys, say(keys)); r.entry("", console.log).focus();`;
    const printed = await start(body, ["-layout", layout]);
    await chord(held, CODE.q);
    expect(await printed()).toEqual([typed]);
  });

  test("an input method keeps its keys from shortcuts, and from a dialog", async () => {
    const body = `r.shortcut("F2", async () => console.log(await r.dialog("Compose", () => {
      mark();
      for (const keys of ["e", "Space"]) r.shortcut(keys, say(keys));
      r.entry("", console.log);
      r.ientry(0);
    })));`;
    const printed = await start(body, ["-layout", "us", "-variant", "intl"]);
    await xdotool("key", "F2");
    await desktop.window("Compose");
    await xdotool("key", CODE.quote, CODE.e, CODE.quote, "Escape");
    await xdotool("key", "ctrl+shift+u", "e", "8", "space", "ctrl+shift+u", "Escape");
    await xdotool("key", "Tab", "ctrl+shift+u", "3", "7", "Return", "e");
    expect(await printed()).toEqual(["é", "éè", "e"]);
    await xdotool("key", "Escape");
    await desktop.window("Keys");
    expect(await printed()).toEqual(["false"]);
  });

  const ASK = `const open = async () => console.log(await r.dialog("Sure", mark));`;

  test.each([
    ["Return", `r.button("Go", open).focus();`, []],
    ["space", `r.button("Go", open).focus();`, []],
    ["Return", `r.entry("", { onEnter: open }).focus();`, []],
    ["Escape", `r.shortcut("Escape", open);`, []],
    ["Return", `r.menuBar(() => r.menu("File", () => r.menuButton("Go", open)));`, ["F10", "sleep", "0.5"]],
  ])("a held %s does not answer the dialog that it opens: %s", async (key, body, before) => {
    const printed = await start(ASK + body);
    if (before.length > 0) await xdotool("key", ...before);
    await xdotool("keydown", key);
    await desktop.window("Sure");
    await xdotool("sleep", 1.2, "keyup", key);
    expect(await printed()).toEqual([]);
    // Nor does it go on to the window below, and open the dialog again.
    await xdotool("keydown", "Return", "sleep", 1.2, "keyup", "Return");
    await desktop.window("Keys");
    expect(await printed()).toEqual(["true"]);
  });

  test("a dialog fits a real screen", async () => {
    await start(`r.shortcut("F2", () => r.dialog("Huge", () => r.label("", { width: 3000, height: 3000 })));`);
    await xdotool("key", "F2");
    const [width, height] = await (await desktop.window("Huge")).size();
    expect([width > 1100 && width <= 1240, height > 700 && height <= 800]).toEqual([true, true]);
  });
});
