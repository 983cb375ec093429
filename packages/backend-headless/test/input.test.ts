import * as w from "@ruiby/dsl";
import { partOf } from "@ruiby/kernel/testing";
import { describe, expect, test } from "vitest";
import { show } from "./show.js";

async function press(ui, keys) {
  for (const key of keys.split(" ")) await ui.press(key);
}

describe("editing", () => {
  test.each([
    ["deletes a word", "one two", "Control+Backspace", "one ", 4],
    ["moves by words", "one two three", "Home Control+Right Control+Right Control+Left Delete", "one wo three", 4],
    ["takes a family of emoji as one character", "a👩‍👩‍👧", "Backspace", "a", 1],
    ["steps over a letter with its accent", "e\u0301x", "Home Right Delete", "e\u0301", 2],
    ["undoes a typed word at once", "a", "Space b c d Control+z", "a", 1],
    ["redoes", "a", "b Control+z Shift+Control+z", "ab", 2],
    ["collapses a selection toward the arrow", "abc", "Control+a Left x", "xabc", 1],
  ])("%s", async (_, start, keys, text, caret) => {
    const ui = await show(() => w.entry(start));
    await press(ui, keys);
    expect(ui.read(ui.getByRole("textbox"))).toMatchObject({ text, caret });
  });

  test("a double click selects a word, and a drag what it covers", async () => {
    const ui = await show(() => w.entry("one two three"));
    const box = ui.getByRole("textbox");
    await ui.click(box, { x: 45, count: 2 });
    await ui.type(box, "2");
    expect(box.value).toBe("one 2 three");
    await ui.drag(box, [37, 20], [200, 20]);
    await ui.type(box, "!");
    expect(box.value).toBe("one !");
  });

  test("a password never reaches the clipboard", async () => {
    const ui = await show(() => w.entry("secret", { password: true }));
    await press(ui, "Control+a Control+c Control+x");
    expect([await ui.app.backend.clipboard.read(), ui.getByRole("textbox").value]).toEqual(["", "secret"]);
  });

  test("the caret keeps its column across a short line", async () => {
    const ui = await show(() => w.textArea("12345\n1\n12345"));
    await press(ui, "Left Up Up");
    expect(ui.read(ui.getByRole("textbox")).caret).toBe(4);
  });

  test("a source editor keeps, adds and removes indentation", async () => {
    const ui = await show(() => w.sourceEditor("  a"));
    const editor = ui.getByRole("textbox");
    await press(ui, "Enter b Control+a Tab");
    expect(editor.value).toBe("    a\n    b");
    await press(ui, "Right Shift+Tab");
    expect(editor.value).toBe("    a\n  b");
  });
});

describe("scrolling", () => {
  const longList = () => w.scrolled(100, 60, () => Array.from({ length: 50 }, (_, index) => w.labeli(`Line ${index}`)));
  const topOf = (ui, text) => ui.read(ui.getByText(text)).bounds.y;

  test("a scroll bar drags to the end", async () => {
    const ui = await show(longList);
    await ui.drag(ui.getByRole("region"), [220, 10], [220, 300]);
    expect(topOf(ui, "Line 49")).toBe(96);
  });

  test("a view with no control in it takes the keys itself", async () => {
    const ui = await show(longList);
    await ui.press("End");
    expect(topOf(ui, "Line 49")).toBe(96);
    await ui.press("Home");
    expect(topOf(ui, "Line 0")).toBe(8);
  });

  test("columns that do not fit scroll sideways", async () => {
    const ui = await show(() => w.grid(Array.from("abcdefghij"), { data: [Array.from("0123456789")] }));
    const last = ui.getByRole("columnheader", { name: "j" });
    await ui.hover(last);
    expect(ui.read(last).bounds).toMatchObject({ x: 191, width: 40 });
  });
});

test("F8 gives a divider the keys, and Escape puts it back", async () => {
  let paned;
  const ui = await show(() => void (paned = w.flowPaned(100, 0.5, () => [w.button("L"), w.button("R")])));
  const divider = () => ui.read(partOf(paned, "knob")).bounds.x;
  const start = divider();
  await press(ui, "F8 Right Right");
  expect(divider()).toBe(start + 2);
  await ui.press("Escape");
  expect([divider(), ui.read(ui.getByText("L")).focused]).toEqual([start, true]);
});

test("arrow keys move the focus to the nearest control in line", async () => {
  const ui = await show(() => ["ab", "cd"].map((row) => w.flow(() => Array.from(row, (text) => w.button(text)))));
  await press(ui, "Down Right");
  expect(ui.read(ui.getByText("d")).focused).toBe(true);
});

test("a click outside an open list closes it, and reaches nothing under it", async () => {
  let clicks = 0;
  const ui = await show(() => [w.buttoni("Go", () => clicks++), w.sloti(w.combo(["a", "b"], "a"))], {
    height: 300,
  });
  await ui.click(ui.getByRole("combobox"));
  await ui.click(ui.getByRole("button"));
  expect([clicks, ui.read(ui.getByRole("option", { name: "b" })).visible]).toEqual([0, false]);
});

test("a button that the pointer leaves before the release is not clicked", async () => {
  let clicks = 0;
  const ui = await show(() => [w.button("Go", () => clicks++), w.label("")]);
  await ui.drag(ui.getByRole("button"), [5, 5], [5, 100]);
  expect(clicks).toBe(0);
});

test("wrapping text nested as deep as a tree may go is laid out", async () => {
  const nest = (depth) =>
    (depth % 2 ? w.flow : w.stack)(() => [
      w.label(`text that wraps ${depth}`, { wrap: true }),
      depth > 0 && nest(depth - 1),
    ]);
  const ui = await show(() => nest(240));
  expect(ui.read(ui.getByText("text that wraps 0")).bounds.width).toBeGreaterThan(0);
});
