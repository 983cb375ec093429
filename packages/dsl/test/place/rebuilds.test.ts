import * as r from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { expect, test, vi } from "vitest";
import { onEveryBackend } from "../../../../test/support/mounting.js";

/** Two rows of `each`. `build` gets a row's value, and the function that writes a new one back to the array. */
function editedRows(first, build) {
  const items = new r.DynVar([1, 2].map((id) => ({ id, value: first, tick: 0 })));
  const change = (id, members) =>
    (items.value = items.value.map((item) => (item.id === id ? { ...item, ...members } : item)));
  return {
    build: () =>
      r.each(items, "id", ({ id, value, tick }) => build(value, (next) => change(id, { value: next }), tick)),
    values: () => items.value.map(({ value }) => value),
    tick: () => change(2, { tick: items.value[1].tick + 1 }),
  };
}

const pressAll = async (ui, ...keys) => {
  for (const key of keys) await ui.press(key);
};

onEveryBackend("a row of each that writes its edit back", (show) => {
  test.each([
    ["entry", r.entry],
    ["textArea", r.textArea],
  ])("goes on taking keys at the caret of its %s, and can undo them", async (_, word) => {
    const rows = editedRows("milk", (value, save) => word(value, save));
    const ui = await show(rows.build);
    ui.getAllByRole("textbox")[1].focus();
    await pressAll(ui, "Home", "ArrowRight", "x", "y");
    expect(rows.values()).toEqual(["milk", "mxyilk"]);
    await ui.press("Control+z");
    expect(rows.values()).toEqual(["milk", "milk"]);
  });

  test("takes the click that ends an edit, and so rebuilds it", async () => {
    const clicked = vi.fn();
    const rows = editedRows(1, (value, save) =>
      r.flowi(() => {
        r.ientry(value, { min: 0, max: 9 }, save);
        r.button("Use", () => clicked(value));
      }),
    );
    const ui = await show(rows.build);
    ui.getAllByRole("spinbutton")[1].focus();
    await pressAll(ui, "End", "7");
    await ui.click(ui.getAllByText("Use")[1]);
    expect(clicked.mock.calls).toEqual([[9]]);
  });

  test("keeps a number as it is being typed", async () => {
    const rows = editedRows(1.05, (value, save) => r.entry(value, save));
    const ui = await show(rows.build);
    ui.getAllByRole("textbox")[1].focus();
    await pressAll(ui, "End", "Backspace", "7");
    expect(rows.values()).toEqual([1.05, 1.07]);
  });

  test("follows a drag of its slider to the end", async () => {
    const rows = editedRows(0, (value, save) => r.islider(value, save));
    const ui = await show(rows.build);
    await ui.drag(partOf(ui.getAllByRole("slider")[1], "knob"), [8, 8], [410, 8]);
    expect(rows.values()).toEqual([0, 100]);
  });

  test("keeps the focus on its control when a widget appears before that", async () => {
    const rows = editedRows(false, (value, save) =>
      r.flow(() => {
        if (value) r.button("Archive");
        r.checkButton(value ? "Done" : "To do", value, save);
      }),
    );
    const ui = await show(rows.build);
    await ui.click(ui.getAllByRole("checkbox")[1]);
    await ui.press("Space");
    expect(rows.values()).toEqual([false, false]);
  });

  test("stays unfolded, and on its page", async () => {
    const rows = editedRows("", (value, save) =>
      r.buttonExpand("More", () => r.notebook(() => [r.page("A"), r.page("B", () => r.entry(value, save))])),
    );
    const ui = await show(rows.build);
    await ui.click(ui.getAllByText("More")[1]);
    await ui.click(ui.getAllByRole("tab", { name: "B" }).at(-1));
    await pressAll(ui, "o", "k");
    expect(rows.values()).toEqual(["", "ok"]);
  });

  test("keeps its drop-down open when code rebuilds it", async () => {
    const rows = editedRows("a", (value, save) => r.combo(["a", "b", "c"], value, save));
    const ui = await show(rows.build);
    await ui.click(ui.getAllByRole("combobox")[1]);
    await ui.press("ArrowDown");
    rows.tick();
    await ui.press("Enter");
    expect(rows.values()).toEqual(["a", "b"]);
  });

  test("keeps the sort, the selection and the view of its grid", async () => {
    const data = Array.from({ length: 200 }, (_, at) => [200 - at]);
    const rows = editedRows(null, () => r.grid(["N"], { data }));
    const ui = await show(rows.build);
    const grid = () => ui.getAllByRole("grid")[1];
    await ui.click(partOf(grid(), "header", 0));
    await ui.click(partOf(grid(), "row", 100));
    const { text } = ui.read(grid());
    rows.tick();
    await ui.settle();
    expect(ui.read(grid()).text).toBe(text);
    await ui.press("ArrowUp");
    expect(grid().selection).toEqual([[100]]);
  });

  test("shows what the builder now says, and no longer what it said", async () => {
    const rows = editedRows("", (_value, _save, tick) =>
      r.entry(`v${tick}`, tick ? {} : { tooltip: "old", enabled: false }),
    );
    const ui = await show(rows.build);
    const old = ui.getAllByRole("textbox")[1];
    rows.tick();
    await ui.settle();
    expect(old.destroyed).toBe(true);
    expect(ui.read(ui.getAllByRole("textbox")[1])).toMatchObject({ text: "v1", tooltip: "", enabled: true });
  });
});

onEveryBackend("a container that is cleared and built again", (show) => {
  test("keeps the focus with its thing, when the thing moves", async () => {
    const dropped = vi.fn();
    let box;
    const fill = (...names) =>
      r.clearAppendTo(box, () =>
        names.forEach((name) => r.flowi(() => [r.label(name), r.button("Drop", () => dropped(name))])),
      );
    const ui = await show(() => (box = r.stack()));
    fill("a", "b");
    ui.getAllByText("Drop")[1].focus();
    await ui.settle();
    fill("x", "y", "a", "b");
    await ui.press("Enter");
    expect(dropped.mock.calls).toEqual([["b"]]);
  });

  test("keeps the scroll position of the same contents, and starts other contents at the top", async () => {
    let box;
    const fill = (prefix) =>
      r.clearAppendTo(box, () =>
        r.scrolled(100, 100, () => Array.from({ length: 60 }, (_, at) => r.labeli(prefix + at))),
      );
    const ui = await show(() => (box = r.stack()));
    const topOf = async (text) => (await ui.settle(), ui.read(ui.getByText(text)).bounds.y);
    fill("a");
    const top = await topOf("a0");
    await ui.scroll(box.children[0], 4);
    const scrolled = await topOf("a0");
    expect(scrolled).toBeLessThan(top);
    fill("a");
    expect(await topOf("a0")).toBe(scrolled);
    fill("b");
    expect(await topOf("b0")).toBe(top);
  });

  test("gives a field with another text no history of the old one", async () => {
    let box;
    const ui = await show(() => (box = r.stack(() => r.entry(""))));
    await ui.type(box.children[0], "secret");
    r.clearAppendTo(box, () => r.entry(""));
    await pressAll(ui, "Control+z", "x");
    expect(box.children[0].value).toBe("x");
  });

  test("radio buttons keep the focus on their text", async () => {
    const texts = new r.DynVar(["a", "b"]);
    const ui = await show(() => r.vradioButtons(texts));
    await ui.click(ui.getByText("b"));
    texts.value = ["x", "a", "b"];
    await ui.settle();
    expect(ui.read(ui.getByText("b")).focused).toBe(true);
  });

  test("the focus of a row that goes passes to the next row", async () => {
    const names = new r.DynVar(["a", "b", "c"]);
    const drop = (name) => (names.value = names.value.filter((other) => other !== name));
    const ui = await show(() => r.each(names, String, (name) => r.flow(() => r.button(name, () => drop(name)))));
    await ui.click(ui.getByText("b"));
    expect(ui.read(ui.getByText("c")).focused).toBe(true);
  });
});
