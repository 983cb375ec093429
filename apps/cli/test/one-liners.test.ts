import { readFileSync } from "node:fs";
import { join } from "node:path";
import { describe, expect, test } from "vitest";
import { hasGtk } from "../../../test/support/backends.js";
import { useDesktop } from "../../../test/support/desktop.js";
import { bareFolder, bin, ruiby, startRuiby } from "./ruiby.js";

describe("a one-liner", () => {
  test("has the words, args, print and exit, and its pieces are lines", async () => {
    const result = await ruiby([
      "const list = new DynVar(args)",
      "print(label(~a~).text, list.value, 3)",
      "exit(await Promise.resolve(7))",
      "--",
      "-x",
      "y z",
    ]);
    expect(result).toEqual({ status: 7, stdout: "a [ '-x', 'y z' ] 3\n", stderr: "" });
  });

  test.each(["print", "console.log"])("gives a slow pipe all that %s wrote", async (printer) => {
    const pipeline = `"$0" '${printer}(~x~.repeat(3e6)); exit(0)' | (sleep 1; wc -c)`;
    expect((await ruiby(["-c", pipeline, bin()], { command: "sh" })).stdout.trim()).toBe("3000001");
  });

  test("exits with 5 on time-out", async () => {
    expect(await ruiby(["--timeout", "0.1", "label(1)"])).toEqual({ status: 5, stdout: "", stderr: "" });
  });

  test.each([
    [["label(~a~ 1)"], "SyntaxError: missing ) after argument list\n  label(~a~ 1)\n        ^"],
    [["label(~a)"], "no second ~ ends.\n  label(~a)\n        ^"],
    [["stack(() => {"], "the code ends too early"],
    [['label(~"a"~);', "labl(2)"], "ReferenceError: labl is not defined\n  labl(2)\n  ^"],
    [
      ["label(1); button(~a~, { tooltp: 1 })"],
      'Did you mean "tooltip"?\n  label(1); button(~a~, { tooltp: 1 })\n            ^',
    ],
    [["-widht", "3", "label(1)"], 'unknown option -widht. Did you mean "width"?'],
    [["-width", "wide", "label(1)"], '-width must be a number from 0 to 16384, not "wide"'],
    [["label(1)", "-title"], "-title needs a value"],
    [["-plugin", "nope", "label(1)"], 'cannot load the plugin "nope"'],
    [["doctr"], 'Did you mean "doctor"?'],
    [["missing.ts"], 'there is no file "missing.ts"'],
    [[], "give code or a file to run"],
  ])("exits with 2 for %j", async (args, message) => {
    expect(await ruiby(args)).toEqual({ status: 2, stdout: "", stderr: expect.stringContaining(message) });
  });

  test("gets the words of a plugin", async () => {
    const plugin = `import { definePlugin, defineWord, label } from "@ruiby/dsl";
      export default definePlugin({ name: "shouts", words: [defineWord("shout", (text: string) => label(text.toUpperCase()))] });`;
    const result = await ruiby(["-plugin", "shouts.ts", "print(shout(~hi~).text); exit(0)"], {
      cwd: bareFolder({ "shouts.ts": plugin }),
    });
    expect(result).toEqual({ status: 0, stdout: "HI\n", stderr: "" });
  });

  test("exits with 3 and the remedy, and no stack, where no window can open", async () => {
    const { status, stderr } = await ruiby(["label(1)"], {
      env: { RUIBY_BACKEND: "gtk", DISPLAY: "", WAYLAND_DISPLAY: "" },
    });
    expect([status, stderr.includes("RUIBY_BACKEND=headless"), /^\s+at /m.test(stderr)]).toEqual([3, true, false]);
  });
});

describe.runIf(hasGtk)("in a real window, with real input", () => {
  const { env, window } = useDesktop();
  const CONTINUE = "button(~Continue ?~, () => exit(0))";
  const FIELDS =
    "fields([[~a~,~b~],[~c~,~d~]], (a, c) => { if (a !== undefined) print(a, c); exit(a === undefined ? 1 : 0) })";
  const PICK = "const l = list(~Files~); l.setData(args); buttoni(~OK~, () => { print(l.selection[0]); exit(0) })";

  async function drive(args, act, title = "Ruiby") {
    const { ended } = startRuiby(args, { env });
    await act(await window(title));
    return ended;
  }

  test("a button exits with 0, and closing the window with 1", async () => {
    expect(await drive([CONTINUE], (shown) => shown.click(30, 25))).toEqual({ status: 0, stdout: "", stderr: "" });
    expect(await drive([CONTINUE], (shown) => shown.close())).toEqual({ status: 1, stdout: "", stderr: "" });
  });

  test("fields prints what was typed, or nothing after Cancel", async () => {
    const accepted = await drive([FIELDS], async (shown) => {
      await shown.type("ee\tsea");
      await shown.click(-30, -25);
    });
    expect(accepted).toEqual({ status: 0, stdout: "bee sea\n", stderr: "" });
    expect(await drive([FIELDS], (shown) => shown.click(-130, -25))).toEqual({ status: 1, stdout: "", stderr: "" });
  });

  test("a list prints the file that was picked", async () => {
    const args = ["-width", "100", "-height", "300", "-title", "Pick a file", PICK, "--", "a.txt", "b c.txt", "-d"];
    const pick = async (shown) => {
      expect(await shown.size()).toEqual([100, 300]);
      await shown.click(40, 80);
      await shown.click(50, -25);
    };
    expect(await drive(args, pick, "Pick a file")).toEqual({ status: 0, stdout: "b c.txt\n", stderr: "" });
  });

  test.each([
    ["ruiby_demo", [], "Ruiby gallery"],
    ["ruiby", ["icons", "arrow"], "Ruiby icons"],
  ])("%s %j opens and closes", async (name, args, title) => {
    const { ended } = startRuiby(args, { env, command: bin(name) });
    await (await window(title)).close();
    expect(await ended).toEqual({ status: 0, stdout: "", stderr: "" });
  });

  test("sketchi previews what is typed, saves it, and has the draft next time", async () => {
    const cwd = bareFolder({ "mine.ts": 'console.log("opened");' });
    const first = startRuiby(["mine.ts"], { env, cwd, command: bin("ruiby_sketchi") });
    const shown = await window("Sketchi");
    await first.until("stdout", /opened/);
    await shown.press("ctrl+a");
    await shown.type('button("Go", () => console.log("pressed")); console.log("typed")');
    await first.until("stdout", /typed/);
    await shown.press("ctrl+s");
    await expect
      .poll(() => readFileSync(join(cwd, "mine.ts"), "utf8"), { timeout: 30_000 })
      .toMatch(/^button.*"typed"\)$/);
    await shown.click(-100, 200);
    await first.until("stdout", /pressed/);
    await shown.close();
    expect(await first.ended).toMatchObject({ status: 0, stderr: "" });
    await startRuiby(["sketchi"], { env, cwd }).until("stdout", /^typed/);
  });
});
