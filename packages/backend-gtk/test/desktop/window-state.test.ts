import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { PATIENCE } from "../program.js";
import { runApp } from "./app.js";

describe.runIf(hasGtk)("under a real window manager", () => {
  const desktop = useDesktop();
  const hasWidth = (window, width) => vi.waitFor(async () => expect((await window.size())[0]).toBe(width), PATIENCE);
  /** The title bar lies above the window's corner, or at the top of the screen. */
  const doubleClickTitle = (window) =>
    desktop.xdotool("mousemove", "--window", window.id, "--", 120, -10, "click", "--repeat", 2, "--delay", 40, 1);

  test("stock remembers that the user maximized a window, also through hiding", async () => {
    const env = { ...desktop.env, RUIBY_STOCK_FILE: join(scratchFolder(), "stock.json") };
    const start = () =>
      runApp(
        "maximized",
        `maximized.observe((on) => say("maximized", on))`,
        env,
        `const maximized = r.stockVar("max", false);`,
      );
    const first = start();
    let window = await desktop.window("Main");
    await doubleClickTitle(window);
    await first.said("maximized true");
    first.tell("window.visible = false");
    await vi.waitFor(
      () => expect(desktop.xdotool("search", "--onlyvisible", "--name", "^Main$")).rejects.toThrow(),
      PATIENCE,
    );
    first.tell("window.visible = true");
    window = await desktop.window("Main");
    await hasWidth(window, 1280);
    await window.close();
    expect((await first.ended).stdout).toBe("maximized false\nmaximized true\nclosed\n");

    const second = start();
    window = await desktop.window("Main");
    await hasWidth(window, 1280);
    await doubleClickTitle(window);
    await second.said("maximized false");
    await hasWidth(window, 300);
    // The next test must not find this window.
    await window.close();
    await second.ended;
  });

  test("code makes a window full screen, fixes its size and resizes it", async () => {
    const { tell } = runApp("", `r.label("Hi")`, desktop.env);
    const window = await desktop.window("Main");
    tell("window.fullscreen = true");
    await vi.waitFor(async () => expect(await window.size()).toEqual([1280, 900]), PATIENCE);
    tell("window.fullscreen = false");
    await hasWidth(window, 300);
    tell("window.options({ resizable: false }); window.resize(340, 120)");
    await hasWidth(window, 340);
    await desktop.xdotool("windowsize", window.id, 500, 500, "sleep", 0.3);
    expect(await window.size()).toEqual([340, 120]);
  });
});
