import { expect, test, vi } from "vitest";
import { DynVar, batch, button, each, entry, sourceEditor, textArea } from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

const range = (start, end = start) => ({ start, end });

onEveryBackend("selection", (show) => {
  test.each([entry, textArea, sourceEditor])("goes both ways, in the offsets of a string (%#)", async (word) => {
    const [text, selection] = [new DynVar("😀 one two"), new DynVar(range(3, 6))];
    const seen = [];
    let field;
    const ui = await show(() => {
      button("First");
      field = word(text, { selection }, (now) => seen.push([now, selection.value]));
      field.focus();
    });
    expect(selection.value).toEqual(range(3, 6));
    await ui.press("x");
    expect(seen).toEqual([["😀 x two", range(4)]]);
    await ui.press("Shift+Home");
    expect(selection.value).toEqual(range(0, 4));
    text.value = `A ${text.value}`;
    await ui.settle();
    expect(selection.value).toEqual(range(2, 6));
    selection.value = range(3, 99);
    await ui.settle();
    expect([selection.value, ui.read(field).caret]).toEqual([range(2, 10), 9]);
    field.insert("é");
    expect([field.value, selection.value, seen.length]).toEqual(["A é", range(3), 1]);
    await ui.press("!");
    await ui.press("Control+z");
    expect(ui.read(field).value).toBe("A é");
    await ui.press("Control+z");
    expect([ui.read(field).value, selection.value]).toEqual(["A 😀 x two", range(2, 10)]);
  });

  test("counts in a text that is written in the same tick, in either order and in a batch", async () => {
    const [text, selection] = [new DynVar(""), new DynVar(range(0))];
    let area;
    const ui = await show(() => (area = textArea(text, { selection })));
    selection.value = range(4, 7);
    text.value = "one two\r\nthree";
    await ui.settle();
    expect(selection.value).toEqual(range(4, 7));
    selection.value = range(8);
    await ui.press("!");
    expect(text.value).toBe("one two!\r\nthree");
    batch(() => {
      text.value = "red green";
      selection.value = range(0, 3);
      area.insert("blue");
    });
    await ui.settle();
    expect([ui.read(area).value, selection.value]).toEqual(["blue green", range(4)]);
  });

  test("that code gives to several texts holds in each", async () => {
    const selections = [0, 1, 2, 3].map(() => new DynVar(range(1, 3)));
    let fields;
    const ui = await show(() => {
      fields = [entry, textArea, entry, textArea].map((word, at) => word("abcd", { selection: selections[at] }));
    });
    expect(selections.map(({ value }) => value)).toEqual(selections.map(() => range(1, 3)));
    for (const field of fields) await ui.type(field, "x");
    expect(fields.map(({ value }) => value)).toEqual(["axd", "axd", "axd", "axd"]);
  });

  test("that one text loses to another is reported, also in an update from a timer", async () => {
    const [own, other] = [new DynVar(range(0)), new DynVar(range(0))];
    const ui = await show(() => [own, other].map((selection) => textArea("text", { selection })));
    await ui.press("Shift+End");
    await new Promise((resolve) => {
      setImmediate(() => {
        other.value = range(0, 2);
        resolve(ui.app.flush());
      });
    });
    await ui.settle();
    expect([own.value, other.value]).toEqual([range(4), range(0, 2)]);
  });

  test("holds in a field that takes over from one that had a selection", async () => {
    const cell = new DynVar(0);
    const fields = [];
    const editor = (number) => (fields[number] = entry("old", { selection: range(0, 3) })).focus();
    const ui = await show(() =>
      each(
        cell.map((number) => [number]),
        String,
        editor,
      ),
    );
    cell.value++;
    await ui.press("x");
    expect(fields[1].value).toBe("x");
  });

  test("of an entry stays the user's through a rebuild, with the history", async () => {
    const tasks = new DynVar([{ id: 1, title: "Milk" }]);
    const row = ({ title }) =>
      entry(title, { selection: range(0, 1) }, (now) => (tasks.value = [{ id: 1, title: now }]));
    const ui = await show(() => each(tasks, "id", row));
    for (const key of ["s", "p", "Control+z"]) await ui.press(key);
    expect(tasks.value[0].title).toBe("silk");
  });

  test("lets an entry insert into a number, on one line, and before it shows", async () => {
    const [amount, onChange] = [new DynVar(15), vi.fn()];
    let name;
    const ui = await show(() => {
      entry(amount, { selection: range(1) }, onChange).insert(0);
      (name = entry("a")).insert("b\nc\n");
    });
    expect([amount.value, ui.read(name).value, onChange.mock.calls]).toEqual([105, "ab c", []]);
  });

  test.each([
    [range(3, 1), /entry\(\): bad "selection": "start" \(3\) is after "end" \(1\)/],
    [range(-1, 1), /"start" is -1. An offset is a whole number/],
    [{ start: 0 }, /"end" is undefined/],
    [[0, 1], /is not an object such as/],
  ])("%j is refused", async (selection, message) => {
    await expect(show(() => entry("text", { selection }))).rejects.toThrow(message);
  });
});
