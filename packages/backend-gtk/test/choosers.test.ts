import { join } from "node:path";
import { describe, expect, test, vi } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { PATIENCE, runProgram } from "./program.js";

describe.runIf(hasGtk)("a native chooser", () => {
  const desktop = useDesktop();

  async function open(request: object, token = "ChooserToken") {
    const source = `
      import { app, currentApp, label, ${token} } from "@ruiby/dsl";
      await app({ title: "Owner" }, () => {
        const running = currentApp();
        label("Open");
        process.stdin.on("data", () => running.close()).unref();
        running.get(${token})({ title: "Choose", ...${JSON.stringify(request)} }).then((answer) => (console.log(String(answer)), running.close()));
      });`;
    const env = {
      ...desktop.env,
      GSETTINGS_BACKEND: "memory",
      GIO_USE_VFS: "local",
      XDG_DATA_HOME: "data",
      DBUS_SESSION_BUS_ADDRESS: "disabled:",
    };
    const program = runProgram({ "main.mjs": source, "a note é.txt": "" }, env);
    return { program, dialog: await desktop.window("Choose") };
  }

  /** A chooser ignores its accepting key until it has read its folder. */
  async function accept({ program, dialog }, key: string) {
    await vi.waitFor(
      async () => {
        if (!program.output.stdout) await dialog.press(key);
        expect(program.output.stdout).not.toBe("");
      },
      { ...PATIENCE, interval: 300 },
    );
    return program.ended;
  }

  test("gives the file to read that it started at", async () => {
    const opened = await open({ kind: "readFile", initial: "a note é.txt", patterns: ["*.txt"] });
    expect(await accept(opened, "alt+o")).toMatchObject({
      code: 0,
      stdout: `${join(opened.program.cwd, "a note é.txt")}\n`,
    });
  });

  test("gives the name that is typed for a file to write", async () => {
    const opened = await open({ kind: "writeFile", initial: "draft.txt" });
    await opened.dialog.type("final");
    expect(await accept(opened, "Return")).toMatchObject({
      code: 0,
      stdout: `${join(opened.program.cwd, "final.txt")}\n`,
    });
  });

  test("gives a colour", async () => {
    expect(await accept(await open({ kind: "color", initial: "#3584e4" }), "alt+s")).toMatchObject({
      code: 0,
      stdout: "#3584e4\n",
    });
  });

  test("gives a font, in the spelling of the option", async () => {
    const opened = await open({ initial: "DejaVu Serif Bold 20px" }, "FontChooserToken");
    expect(await accept(opened, "alt+s")).toMatchObject({ code: 0, stdout: "DejaVu Serif bold 15\n" });
  });

  test("gives nothing on Escape", async () => {
    expect(await accept(await open({ kind: "readDir" }), "Escape")).toMatchObject({ code: 0, stdout: "undefined\n" });
  });

  test("opens over the window that asked for it, and not over the newest", async () => {
    const source = `import { app, askColor, label, openWindow, shortcut } from "@ruiby/dsl";
      await app({ title: "Asker", width: 700, height: 600 }, () => {
        shortcut("F2", () => askColor());
        openWindow({ title: "Newest" }, () => label("Other"));
      });`;
    runProgram({ "main.mjs": source }, { ...desktop.env, GSETTINGS_BACKEND: "memory" });
    await desktop.xdotool("windowmove", (await desktop.window("Newest")).id, 1150, 820);
    const asker = await desktop.window("Asker");
    await desktop.xdotool("windowmove", "--sync", asker.id, 0, 0);
    await asker.press("F2");
    const { id } = await desktop.window("Choose a colour");
    const [, x] = /Position: (\d+)/.exec(await desktop.xdotool("getwindowgeometry", id))!;
    expect(Number(x)).toBeLessThan(350);
  });

  test("is cancelled when its app closes", async () => {
    const { program } = await open({ kind: "readFile" });
    program.child.stdin.end("close");
    expect(await program.ended).toMatchObject({ code: 0, stdout: "undefined\n" });
  });
});
