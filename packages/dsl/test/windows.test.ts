import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect, onTestFinished, test, vi } from "vitest";
import {
  DynVar,
  RuibyWindow,
  app,
  ask,
  button,
  chrome,
  copyText,
  entry,
  islider,
  label,
  log,
  logAsWidget,
  onDelete,
  onDestroy,
  onResize,
  openWindow,
  ruibyExit,
  shortcut,
  snapshot,
  start,
  when,
} from "@ruiby/dsl";
import { launch } from "@ruiby/dsl/testing";
import { clickButton, onEveryBackend, textsOf } from "../../../test/support/mounting.js";
import { scratchFolder } from "../../../test/support/scratch.js";

onEveryBackend("windows", (show, backend) => {
  test("a RuibyWindow builds after its fields are set, and start resolves when it has closed", async () => {
    class Main extends RuibyWindow {
      readonly greeting = new DynVar("Hello");
      component() {
        button(this.greeting, () => this.window.close());
      }
    }
    const afterwards = vi.fn();
    const ui = await launch(() => start(() => new Main("Mine", 300, 200)).then(afterwards), { backend });
    onTestFinished(() => ui.close());
    expect(ui.read(ui.getByRole("window"))).toMatchObject({ text: "Mine", bounds: { width: 300, height: 200 } });
    expect(afterwards).not.toHaveBeenCalled();
    await clickButton(ui, "Hello");
    await ui.close();
    expect(afterwards).toHaveBeenCalledOnce();
  });

  test("a program may start its app after its module has run", async () => {
    const ui = await launch(() => void setTimeout(() => void app(() => label("Late")), 20), { backend });
    onTestFinished(() => ui.close());
    expect(ui.read(ui.getByRole("label")).text).toBe("Late");
  });

  test("several windows share variables, and close with the main one", async () => {
    const [text, closed] = [new DynVar(""), []];
    const ui = await show(() => {
      label(text);
      for (const title of ["One", "Two"])
        openWindow({ title }, () => [entry(text, { name: title }), onDestroy(() => closed.push(title))]);
    });
    await ui.type(ui.getByRole("textbox", { name: "One" }), "a");
    await ui.type(ui.getByRole("textbox", { name: "Two" }), "b");
    expect([textsOf(ui, "label"), textsOf(ui, "textbox")]).toEqual([["ab"], ["ab", "ab"]]);
    await ui.requestClose(ui.getByRole("window", { name: "One" }));
    expect([closed, ui.app.isClosed]).toEqual([["One"], false]);
    await ui.requestClose(ui.getByRole("label"));
    expect([closed, ui.app.isClosed]).toEqual([["One", "Two"], true]);
  });

  test("onDelete may veto, also through a dialog", async () => {
    const ui = await show(() => onDelete(() => ask("Quit?")));
    await ui.requestClose();
    await clickButton(ui, "No");
    expect(ui.app.isClosed).toBe(false);
    await ui.requestClose();
    await clickButton(ui, "Yes");
    expect(ui.app.isClosed).toBe(true);
  });

  test("onResize gets the body's size, with or without chrome", async () => {
    const sizes = [];
    const ui = await show(() => [chrome(false), onResize((size) => sizes.push(size))]);
    await ui.resize(500, 200);
    expect(sizes).toEqual([
      { width: 420, height: 320 },
      { width: 500, height: 200 },
    ]);
    expect(ui.app.mainWindow.props.chrome).toBe(false);
  });

  test("a shortcut takes its key before the focused entry, and ruibyExit sets the exit code", async () => {
    const ui = await show(() => [
      entry("").focus(),
      shortcut("q", () => ruibyExit(3)),
      shortcut("Control+b", () => copyText("pasted")),
    ]);
    await ui.press("Control+b");
    await ui.press("Control+v");
    await ui.waitFor(() => expect(textsOf(ui, "textbox")).toEqual(["pasted"]));
    await ui.press("q");
    expect([ui.exitCode, ui.app.isClosed]).toEqual([3, true]);
  });

  test("snapshot writes the window as a PNG", async () => {
    const file = join(scratchFolder(), "shot.png");
    await show(() => label("x", { bg: "lime" }));
    await snapshot(file);
    const { width, height, data } = PNG.sync.read(readFileSync(file));
    expect([width, height, ...data.subarray(0, 3)]).toEqual([420, 320, 0, 255, 0]);
    await expect(snapshot(join(file, "inside.png"))).rejects.toThrow(/cannot write ".*inside.png"/);
  });

  test("the log opens a window, unless the app shows it, and keeps the last 1,000 lines", async () => {
    const plain = await show(() => log("a", { b: 1 }));
    await plain.waitFor(() =>
      expect([textsOf(plain, "window"), textsOf(plain, "textbox")]).toEqual([["Test", "Log"], ["a { b: 1 }"]]),
    );
    await plain.close();
    const ui = await show(() => {
      for (let line = 1; line <= 3000; line++) log(line);
      logAsWidget();
    });
    const lines = textsOf(ui, "textbox")[0].split("\n");
    expect([ui.getAllByRole("window").length, lines.length, lines.at(-1)]).toEqual([1, 1000, "3000"]);
  });
});

onEveryBackend("windows that are open already", (show) => {
  test("onResize starts with the present size", async () => {
    const [isOn, sizes] = [new DynVar(false), [] as unknown[]];
    const ui = await show(() => when(isOn, () => onResize((size) => sizes.push(size))));
    isOn.value = true;
    await ui.settle();
    expect(sizes).toEqual([{ width: 420, height: 320 }]);
  });

  test("one that closes in the middle of a drag leaves the pointer free", async () => {
    const clicked = vi.fn();
    const ui = await show(() => {
      button("Main", clicked);
      openWindow({ width: 300 }, (window) => islider(0, () => window.close()));
    });
    await ui.drag(ui.getByRole("slider"), [14, 17], [200, 17]);
    await ui.click(ui.getByText("Main"));
    expect(clicked).toHaveBeenCalledOnce();
  });
});
