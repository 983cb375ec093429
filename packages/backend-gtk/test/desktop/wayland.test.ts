import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../../test/support/backends.js";
import { useWayland } from "../../../../test/support/wayland.js";
import { PATIENCE, runProgram } from "../program.js";
import { compositor, testLosing } from "./losing.js";

describe.runIf(hasGtk)("when the compositor ends", () => testLosing(compositor));

describe.runIf(hasGtk)("on Wayland", () => {
  const sway = useWayland();

  /** Starts an app of 300 × 200 with `body`, in which `r` is the library. */
  function start(body, { env = {}, files = {} } = {}) {
    const main = `import * as r from "@ruiby/dsl";
      const say = (...values) => console.log(values.join(" "));
      await r.app({ title: "Main", width: 300, height: 200, padding: 0 }, () => { ${body} });
      say("closed");`;
    return runProgram({ "notes.mjs": main, ...files }, { ...sway.env, ...env }, [], sway.launcher);
  }

  async function open(body, options?) {
    const program = start(body, options);
    const failed = program.ended.then(({ stderr }) => Promise.reject(new Error(`It ended early: ${stderr}`)));
    return { ...program, window: await Promise.race([sway.window(program.child.pid, "Main"), failed]) };
  }

  /** Opens an app with the pointer at (40, 50). Sway lists a window before it takes input, so the protocol's log decides. */
  async function openUnderPointer(body) {
    const { window, output, said } = await open(body, { env: { WAYLAND_DEBUG: "client" } });
    const pointUntil = (x, y, logged) =>
      vi.waitFor(async () => {
        await window.point(x, y);
        expect(output.stderr).toMatch(logged);
      }, PATIENCE);
    await pointUntil(40, 50, /wl_pointer.\d+\.motion\(\d+, 40\.0+, 50\.0+\)/);
    return { output, said, pointUntil };
  }

  test("typing reaches an entry, with letters that are on no key", async () => {
    const { said } = await open(`r.entry("", (text) => say(process.getuid() > 0, text))`);
    await sway.keys("Größe é");
    await said("true Größe é");
  });

  test("the pointer reaches a canvas at the right place", async () => {
    const { said } = await openUnderPointer(`r.canvas(10, 10, { press: ({ x, y, button }) => say(x, y, button) })`);
    sway.pointer.click();
    await said("40 50 1");
  });

  test("a touchpad scrolls a canvas in notches, as a wheel does", async () => {
    const { said, output } = await openUnderPointer(
      `r.canvas(10, 10, { wheel: ({ dy }) => say(dy), press: () => say("done") })`,
    );
    sway.pointer.turnWheel(-1);
    await said("-1");
    for (let step = 0; step < 8; step++) sway.pointer.slideFingers(4);
    sway.pointer.click();
    await said("done");
    const [, ...slid] = output.stdout.match(/^-?[\d.]+$/gm).map(Number);
    expect([slid.every(Number.isInteger), slid.reduce((sum, dy) => sum + dy)]).toEqual([true, 3]);
  });

  test("a popup opens on a right click, and its item runs", async () => {
    const body = `r.popup(r.label("Here"), () => r.ppItem("Choose", () => say("chosen")))`;
    const { said, pointUntil } = await openUnderPointer(body);
    sway.pointer.click("right");
    await pointUntil(75, 78, /xdg_popup.\d+\.configure[^]*wl_pointer.\d+\.enter[^]*wl_pointer.\d+\.motion/);
    sway.pointer.click();
    await said("chosen");
  });

  test("a dialog takes the keyboard, and gives its answer", async () => {
    const { said, child } = await open(`const name = new r.DynVar("");
      r.button("Ask", async () => say(await r.dialog("Question", () => r.entry(name)), name.value));`);
    await sway.keys("-k", "Return");
    await sway.window(child.pid, "Question");
    await sway.keys("Ada", "-k", "Return");
    await said("true Ada");
  });

  test("the clipboard works both ways with other programs", async () => {
    const { said } = await open(`r.entry("", say); r.shortcut("F2", () => r.copyText("from the app"))`);
    await sway.keys("-k", "F2");
    await vi.waitFor(async () => expect(await sway.run("wl-paste", "-n")).toBe("from the app"), PATIENCE);
    sway.start("wl-copy", "--foreground", "from outside");
    await vi.waitFor(async () => expect(await sway.run("wl-paste", "-n")).toBe("from outside"), PATIENCE);
    await sway.keys("-M", "ctrl", "v", "-m", "ctrl");
    await said("from outside");
  });

  test("the compositor's request to close can be refused, and then ends the program quietly", async () => {
    const { said, window, ended } = await open(`let asked = 0; r.onDelete(() => (say("asked"), ++asked > 1))`);
    await window.close();
    await said("asked");
    await window.close();
    expect(await ended).toMatchObject({ code: 0, stdout: "asked\nasked\nclosed\n", stderr: "" });
  });

  test("under a title bar that GTK draws, the body has the size that was asked for", async () => {
    const body = `const shown = r.label("Body");
      r.onResize(async ({ width, height }) => {
        const window = (await import("@ruiby/backend-gtk")).nativeOf(shown).getRoot();
        say(width, height, window.getHeight() > height + 20);
      });`;
    const { output } = start(body, { env: { WAYLAND_DISPLAY: await sway.startWeston() } });
    await vi.waitFor(() => expect(output.stdout, output.stderr).toContain("\n"), PATIENCE);
    expect(output.stdout).toBe("300 200 true\n");
  });

  test.each([
    ["its identity's", { "package.json": '{ "ruiby": { "id": "org.example.Notes" } }' }, "org.example.Notes"],
    ["the program's name, without an identity", {}, "notes"],
  ])("the app id is %s", async (_, files, id) => {
    expect((await open(`r.label("Hi")`, { files })).window.appId).toBe(id);
  });

  test("the check names the display that opens, though DISPLAY is set too", async () => {
    const check = `import { checkGtk } from "@ruiby/backend-gtk";
      console.log(checkGtk().find(({ name }) => name === "display").detail);`;
    const { ended } = runProgram({ "main.mjs": check }, { ...sway.env, DISPLAY: ":4321" }, [], sway.launcher);
    expect((await ended).stdout).toBe(`Wayland ${sway.env.WAYLAND_DISPLAY}\n`);
  });
});
