import "@ruiby/dsl/vitest";
import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import { expect, onTestFinished, test, vi } from "vitest";
import { ClockToken, MemoryStock, stockPlugin } from "@ruiby/dsl";
import { launch } from "@ruiby/dsl/testing";
import { runSketchi } from "@ruiby/sketchi";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";
import { listExamples } from "../src/library.js";

onEveryBackend("sketchi", (_show, backend) => {
  async function open(options = {}) {
    const ui = await launch(() => runSketchi(), { backend, ...options });
    onTestFinished(() => ui.close());
    const editor = ui.getByRole("textbox", { name: "Sketch" });
    return Object.assign(ui, {
      editor,
      async write(source) {
        editor.value = source;
        await ui.advance(250);
      },
      previewed: () =>
        ui.queryAllByRole("label", { within: ui.getById("sketch-preview") }).map((shown) => ui.read(shown).text),
      problem: () => ui.read(ui.getById("problem")).text,
    });
  }

  test("the preview follows the typing, and an error shows its line and leaves the last good one", async () => {
    const ui = await open();
    expect(ui.previewed()).toContain("Hello, world");
    await ui.write("");
    await ui.type(ui.editor, "label(1 as number)");
    await ui.advance(250);
    expect([ui.previewed(), ui.problem()]).toEqual([["1"], ""]);
    await ui.write("label(2);\nlabel(3 4);");
    expect([ui.previewed(), ui.problem()]).toEqual([["1"], expect.stringMatching(/^Line 2: Unexpected token/)]);
    await ui.write("type A = 1;\n\nlabel(2);\nstack(() => lable(3));");
    expect([ui.previewed(), ui.problem()]).toEqual([["1"], "Line 4: lable is not defined"]);
  });

  test("a sketch may declare the name of a word", async () => {
    const ui = await open();
    await ui.write("const list = 1;\nfunction page() { return 2; }\nlabel(list + page());");
    expect([ui.previewed(), ui.problem()]).toEqual([["3"], ""]);
  });

  test("the old preview's timers stop, and so do those of one that failed", async () => {
    const ui = await open();
    const tick = vi.fn();
    vi.stubGlobal("tick", tick);
    onTestFinished(() => vi.unstubAllGlobals());
    await ui.write("anim(100, tick); globalThis.tick.native = setInterval(() => {}, 1e6)");
    await ui.advance(200);
    expect([tick.mock.calls.length, tick.native.hasRef() && !tick.native._destroyed]).toEqual([2, true]);
    await ui.write("anim(100, () => {}); nope()");
    await ui.write("label(1)");
    expect([ui.app.get(ClockToken).pending, tick.native._destroyed]).toEqual([0, true]);
  });

  test("a sketch cannot hang or end sketchi", async () => {
    const ui = await open();
    await ui.write("stack(() => { for (;;); })");
    expect(ui.problem()).toContain("Look for a loop with no end");
    await ui.write("label('Alive'); ruibyExit(1)");
    expect([ui.previewed(), ui.exitCode]).toEqual([["Alive"], undefined]);
  });

  test.each([
    ["process.exit(2)", /^Line 2: process.exit\(2\) would end sketchi/],
    ["import { exit } from 'node:process'; exit()", /^Line 2: process.exit\(0\)/],
    ["setTimeout(() => nope())", /^Line 2: nope is not defined/],
    ["Promise.resolve().then(() => nope())", /^Line 2: nope is not defined/],
  ])("it outlives %s", async (source, problem) => {
    const ui = await open();
    // The driver hands the error to whichever action comes next.
    await ui.write(`\n${source}`).catch(() => {});
    await expect.poll(() => ui.getById("problem").text).toMatch(problem);
    await ui.settle().catch(() => {});
    expect(ui.problem()).toMatch(problem);
  });

  test("a program that awaits before its app() previews", async () => {
    const ui = await open();
    await ui.write(
      "const text = await new Promise((give) => setTimeout(give, 5, 'Late')); await app(() => label(text))",
    );
    await ui.waitFor(() => expect([ui.previewed(), ui.problem()]).toEqual([["Late"], ""]));
  });

  test("a sketch's windows go with it, and sketchi keeps its title bar", async () => {
    const ui = await open();
    await ui.write("chrome(false); openWindow({}, () => label(1))");
    expect(ui.app.roots).toHaveLength(2);
    await ui.write("openWindow({}, () => label(3)); nope()");
    await ui.write("label(4)");
    expect(ui.app.roots.map(({ props }) => props.chrome)).toEqual([true]);
  });

  test("a sketch's own stock leaves the draft alone", async () => {
    const ui = await open();
    const source = "makeStockDynObject('draft', { text: '' }).text.value = 'Dear Grace'";
    await ui.write(source);
    expect(ui.editor.value).toBe(source);
  });

  test("a handler's error is marked too", async () => {
    const ui = await open();
    await ui.write("\nbutton('Fail', () => nope())");
    await expect(clickButton(ui, "Fail")).rejects.toThrow("nope");
    expect(ui.problem()).toBe("Line 2: nope is not defined");
  });

  test("it opens and saves files, asks before dropping changes, and keeps the draft in stock", async () => {
    const plugins = [stockPlugin(new MemoryStock())];
    const file = join(scratchFolder(), "mine.ts");
    writeFileSync(file, "label(1)\r\n");
    const ui = await open({ plugins });
    await ui.answer(file);
    await clickButton(ui, "Open");
    await ui.write("label(1)\nlabel(2)\n");
    await ui.press("Control+s");
    await ui.waitFor(() => expect(readFileSync(file, "utf8")).toBe("label(1)\r\nlabel(2)\r\n"));
    await ui.write("label('unsaved')");
    await clickButton(ui, "New");
    await clickButton(ui, "No");
    await ui.close();
    const again = await open({ plugins });
    expect([again.previewed(), again.read(again.getById("file")).text]).toEqual([["unsaved"], "mine.ts •"]);
  });

  test("the reference is searched, and inserts an example", async () => {
    const ui = await open();
    await ui.type(ui.getByRole("textbox", { name: "Search the words" }), "check");
    expect(ui.read(ui.getByRole("listbox")).text).toMatch(/^checkButton\nmenuCheckbutton/);
    await clickButton(ui, "Insert");
    await ui.advance(250);
    expect(ui.read(ui.getByRole("checkbox", { name: "I agree" })).checked).toBe(true);
    if (backend === "headless") await expect(ui).toMatchGolden("sketchi");
  });

  test("every example previews", async () => {
    const ui = await open();
    const problems = {};
    for (const name of listExamples().keys()) {
      const before = ui.getById("sketch-preview").children[0];
      await ui.click(ui.getByRole("option", { name, within: ui.getByRole("combobox", { name: "Examples" }) }));
      await ui.advance(250);
      if (!before.destroyed) problems[name] = ui.problem();
    }
    expect([listExamples().has("todo"), problems]).toEqual([true, {}]);
  });
});
