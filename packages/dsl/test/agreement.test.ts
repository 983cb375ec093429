// Small orders of events, and places, in which backends are apt to differ.
import { expect, test } from "vitest";
import { DynVar, buttoni, each, entry, ientry, list, textArea } from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("every backend", (show) => {
  test("leaves a list at its end where a taller window has moved it", async () => {
    let rows;
    const data = Array.from({ length: 100 }, (_, row) => `Row ${row}`);
    const ui = await show(() => (rows = list("", { data })), { height: 200 });
    const firstRow = () => ui.read(rows).text.split("\n")[0];
    await ui.press("End");
    await ui.resize(800, 400);
    const moved = firstRow();
    await ui.resize(800, 200);
    expect(firstRow()).toBe(moved);
  });

  test("reports a number's last edit before it says that the focus has left", async () => {
    const calls = [];
    const ui = await show(() => {
      ientry(4, { max: 12, onFocus: (focused) => calls.push(focused) }, (value) => calls.push(value));
      entry("");
    });
    for (const key of ["End", "0", "Tab"]) await ui.press(key);
    expect(calls).toEqual([true, 12, false]);
  });

  test("keeps the caret of a text whose row moves", async () => {
    const rows = new DynVar(["one", "two", "three"]);
    const ui = await show(() => each(rows, String, (text) => textArea(text, { name: text })));
    await ui.press("Control+End");
    for (const order of [
      ["three", "one", "two"],
      ["two", "three", "one"],
      ["one", "two", "three"],
    ]) {
      rows.value = order;
      await ui.press("!");
    }
    expect(ui.getByRole("textbox", { name: "one" }).value).toBe("one!!!");
  });

  test("keeps to a column of text while the focus is away", async () => {
    let area;
    const ui = await show(() => [(area = textArea("first\nsecond line")), buttoni("Away")]);
    for (const key of ["Control+End", "ArrowUp"]) await ui.press(key);
    await ui.click(ui.getByText("Away"));
    area.focus();
    await ui.press("ArrowDown");
    expect(ui.read(area).caret).toBe(17);
  });
});
