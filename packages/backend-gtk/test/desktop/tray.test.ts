import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { setTimeout as sleep } from "node:timers/promises";
import { PNG } from "pngjs";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useDesktop } from "../../../../test/support/desktop.js";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { sessionBus } from "../../../../test/support/session-bus.js";
import { useWayland } from "../../../../test/support/wayland.js";
import { PATIENCE } from "../program.js";
import { runApp } from "./app.js";

const READER = new URL("tray-reader.py", import.meta.url).pathname;
const WATCHER = new URL("tray-watcher.py", import.meta.url).pathname;
const VARIABLES = `const [visible, ink, count, isOn] = [false, "red", 0, false].map((value) => new r.DynVar(value));`;
const TRAY = `visible.observe((on) => say("visible", on));
  const options = { fg: ink, tooltip: count.map((n) => n ? "<b>a & b</b>" : "Plain"), hideOnClose: true };
  var icon = r.tray("square", { ...options, onAvailable: (is) => say("available", is) }, () => {
    r.menuButton(count.map((n) => "add_to " + n), { shortcut: "Control+n" }, () => say("count", count.value = 1));
    r.menuSeparator();
    r.menuCheckbutton("On", isOn);
    r.when(isOn, () => r.menu("More", () => r.menuButton("Off", { enabled: false })));
  })`;

const lines = ({ output }) => output.stdout.trimEnd().split("\n");

describe.runIf(hasGtk)("A tray icon", () => {
  const desktop = useDesktop();

  test("is offered to a watcher once, and not before it has a panel", async () => {
    const bus = await sessionBus();
    const watcher = await bus.startPython(WATCHER);
    let offers = "";
    watcher.stdout.on("data", (text) => (offers += text));
    const app = runApp("visible", TRAY, { ...desktop.env, ...bus.env }, VARIABLES);
    await vi.waitFor(() => expect(app.output.stderr).toContain("no panel"), PATIENCE);
    for (const isAvailable of [true, false, true]) {
      watcher.stdin.write("\n");
      await vi.waitFor(() => expect(lines(app).at(-1)).toBe(`available ${isAvailable}`), PATIENCE);
    }
    await vi.waitFor(() => expect(offers).not.toBe(""), PATIENCE);
    expect(offers).toBe("offered to a panel\n");
  });
});

describe.runIf(hasGtk)("A tray icon in waybar", () => {
  const sway = useWayland();

  async function desktop() {
    const bus = await sessionBus();
    const folder = scratchFolder();
    writeFileSync(
      join(folder, "config"),
      JSON.stringify({ height: 32, "modules-left": ["tray"], tray: { "icon-size": 32 } }),
    );
    writeFileSync(join(folder, "style"), "window { background: #333; }");
    const env = { ...bus.env, ...sway.env };
    return {
      bus,
      startPanel: () => bus.launch(env, "waybar", "-c", join(folder, "config"), "-s", join(folder, "style")),
      startApp: () => runApp("visible", TRAY, env, VARIABLES),
      /** Waits until the panel's first icon has this colour, or until there is none. */
      showsIcon: (color) =>
        vi.waitFor(async () => {
          await sway.run("grim", "-g", "0,0 32x32", join(folder, "icon.png"));
          const { data } = PNG.sync.read(readFileSync(join(folder, "icon.png")));
          const has = (value) => data.toString("hex").match(/.{8}/g).includes(value);
          expect(has("ff0000ff") ? "red" : has("0000ffff") ? "blue" : "none").toBe(color);
        }, PATIENCE),
    };
  }

  function click(x, y, button?) {
    for (const aside of [1, 0]) sway.pointer.move(x + aside, y);
    sway.pointer.click(button);
  }

  test("follows DynVars, takes clicks, holds the window and leaves when it is hidden", async () => {
    const { bus, startPanel, startApp, showsIcon } = await desktop();
    startPanel();
    await vi.waitFor(async () => expect(await bus.runPython(READER)).toBe("[]\n"), PATIENCE);
    const app = startApp();
    await showsIcon("red");
    const read = async () => JSON.parse(await bus.runPython(READER))[0];
    const on = { label: "On", enabled: true, "toggle-type": "checkmark" };
    expect(await read()).toEqual({
      Id: "org.example.Notes",
      Title: "Notes",
      ToolTip: ["Plain", ""],
      menu: [
        { label: "add__to 0", enabled: true, shortcut: [["Control", "n"]] },
        { type: "separator" },
        { ...on, "toggle-state": 0 },
      ],
    });

    // Nothing tells when the panel's menu has opened, so this tries until a click lands on its first item.
    await vi.waitFor(async () => {
      click(600, 600);
      click(16, 16, "right");
      await sleep(700);
      click(60, 34);
      await sleep(300);
      expect(lines(app)).toContain("count 1");
    }, PATIENCE);
    app.tell(`ink.value = "blue"; isOn.value = true`);
    await showsIcon("blue");
    const { ToolTip, menu } = await read();
    expect([ToolTip, menu[0].label]).toEqual([["Notes", "&lt;b&gt;a &amp; b&lt;/b&gt;"], "add__to 1"]);
    expect(menu.slice(2)).toMatchObject([
      { ...on, "toggle-state": 1 },
      { label: "More", items: [{ label: "Off", enabled: false }] },
    ]);

    click(16, 16);
    await (await sway.window(app.child.pid, "Main")).close();
    await vi.waitFor(() => expect(lines(app).slice(-2)).toEqual(["visible true", "visible false"]), PATIENCE);
    app.tell("icon.options({ visible: false })");
    await showsIcon("none");
    await (await sway.window(app.child.pid, "Main")).close();
    expect(await app.ended).toMatchObject({ code: 0, stderr: "" });
  });

  test("shows the window while there is no panel, and comes back with each that starts", async () => {
    const { startPanel, startApp, showsIcon } = await desktop();
    const app = startApp();
    await sway.window(app.child.pid, "Main");
    for (let round = 0; round < 2; round++) {
      const panel = startPanel();
      await showsIcon("red");
      await vi.waitFor(() => expect(lines(app).at(-1)).toBe("available true"), PATIENCE);
      app.tell("visible.value = false");
      await vi.waitFor(() => expect(lines(app).at(-1)).toBe("visible false"), PATIENCE);
      panel.kill("SIGKILL");
      await sway.window(app.child.pid, "Main");
      await showsIcon("none");
    }
    expect(lines(app).slice(-3)).toEqual(["visible false", "available false", "visible true"]);
    expect(app.output.stderr).toMatch(/^ruiby: tray\(\): no panel .*\n$/);
  });
});
