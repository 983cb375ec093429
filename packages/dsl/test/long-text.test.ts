import { expect, test } from "vitest";
import { DynVar, textArea } from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

const LONG = "A line of text\n".repeat(2000);

onEveryBackend("a long text", (show) => {
  test("that grows is checked like any other, and shows", async () => {
    const text = new DynVar(LONG);
    let area;
    const ui = await show(() => (area = textArea(text)));
    for (const more of ["a", "\0", "b"]) {
      text.value += more;
      await Promise.resolve();
    }
    await ui.settle();
    expect(ui.read(area).value).toBe(`${LONG}a\uFFFDb`);
    expect(area.text).toBe(`${LONG}a\uFFFDb`);
  });

  test("loses neither keys nor lines when both come at once", async () => {
    const text = new DynVar(LONG);
    let area;
    const ui = await show(() => (area = textArea(text)));
    let added = "";
    const timer = setInterval(() => {
      if (added.length >= 500) return;
      text.value += "more\n";
      added += "more\n";
    }, 2);
    await ui.type(area, "typed meanwhile").finally(() => clearInterval(timer));
    await ui.settle();
    expect(text.value).toBe(`typed meanwhile${LONG}${added}`);
    expect(ui.read(area).value).toBe(text.value);
  });

  test("takes edits at its end, across its middle and at its start", async () => {
    let area;
    const selection = new DynVar({ start: 0, end: 0 });
    const ui = await show(() => (area = textArea(LONG.repeat(3), { selection })));
    for (const key of ["Control+End", "ArrowUp", "Shift+ArrowUp", "x"]) await ui.press(key);
    selection.value = { start: 150 * 15, end: 450 * 15 };
    for (const key of ["y", "Enter", "ArrowDown", "z", "Control+Home", "Shift+ArrowDown", "Delete"])
      await ui.press(key);
    const lines = (count) => LONG.repeat(3).slice(0, 15 * count);
    expect(area.value).toBe(`${lines(149)}y\n${lines(1)}z${lines(5547)}x${lines(1)}`);
  });

  test("can be edited at the end of one very long line", async () => {
    const line = "0123456789".repeat(6000);
    let area;
    const ui = await show(() => (area = textArea(`${line}\nnext`)));
    await ui.press("End");
    await ui.press("Backspace");
    await ui.type(area, "x");
    await ui.press("Home");
    await ui.press("ArrowDown");
    await ui.type(area, "y");
    expect(area.value).toBe(`${line.slice(0, -1)}x\nynext`);
  });
});
