import { expect, test, vi } from "vitest";
import { DynVar, button, clearAppendTo, computed, sourceEditor, stack, textArea } from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

const range = (start, end = start) => ({ start, end });
const lines = (from, to) => Array.from({ length: to - from }, (_, at) => `line ${from + at}\n`).join("");

/** How many bands of pure red a widget shows, one above the other. */
async function redBands(ui, widget) {
  const { pixels, width, height } = await ui.screenshot(widget);
  const isRed = (at) => pixels[at] > 240 && pixels[at + 1] < 20;
  const rows = Array.from({ length: height }, (_, y) => [12, 13, 14, 15].some((x) => isRed(4 * (y * width + x))));
  return rows.filter((red, y) => red && !rows[y - 1]).length;
}

onEveryBackend("the handle of a text area", (show) => {
  test.each([textArea, sourceEditor])("shares one history with the keys (%#)", async (word) => {
    const [text, onChange] = [new DynVar("a"), vi.fn()];
    let area;
    const ui = await show(() => (area = word(text, onChange)));
    const state = () => [text.value, area.canUndo.value, area.canRedo.value];
    await ui.type(area, "b");
    area.insert("c");
    expect(state()).toEqual(["abc", true, false]);
    await ui.type(area, "d");
    area.undo();
    area.undo();
    expect(state()).toEqual(["ab", true, true]);
    await ui.press("Control+z");
    expect(state()).toEqual(["a", false, true]);
    area.undo();
    area.redo();
    area.append("!");
    await ui.press("Control+y");
    expect([ui.read(area).value, ...state()]).toEqual(["abc!", "abc!", true, true]);
    text.value = "new";
    expect(state()).toEqual(["new", false, false]);
    expect(onChange.mock.calls.flat()).toEqual(["ab", "abcd", "a", "abc!"]);
    expect(() => (area.canUndo.value = true)).toThrow(/Cannot write/);
  });

  test("works inside the builder, in order", async () => {
    let area;
    const ui = await show(() => {
      area = textArea("one", { selection: range(0, 1) });
      area.insert("O");
      area.append(" two");
      area.insert("-");
      area.undo();
      expect(area.value).toBe("One two");
    });
    await ui.press("Control+z");
    expect(ui.read(area).value).toBe("one two");
  });

  test("refuses a computed text, a bad style and a widget that has gone, and changes nothing", async () => {
    let [fixed, area, box] = [];
    await show(() => {
      fixed = textArea(computed(() => "fixed"));
      box = stack(() => (area = textArea("a")));
    });
    expect(() => fixed.append("x")).toThrow(/is computed/);
    expect(() => area.append("x", { colour: "red" })).toThrow(/bad style: unknown member "colour"/);
    expect(() => area.append("x", { fg: "rde" })).toThrow(/"fg": "rde" is not a colour/);
    expect([fixed.text, area.text]).toEqual(["fixed", "a"]);
    clearAppendTo(box, () => {});
    expect(() => area.insert("x")).toThrow(/was destroyed/);
  });
});

onEveryBackend("maxLines", (show) => {
  test("takes the oldest lines from appends, writes and typing, and from the variable", async () => {
    const [text, selection, most] = [new DynVar(lines(0, 5)), new DynVar(range(28, 32)), new DynVar(3)];
    let area;
    const ui = await show(() => (area = textArea(text, { maxLines: most, selection })));
    expect([text.value, selection.value]).toEqual([lines(2, 5), range(14, 18)]);
    area.append("line 5\n");
    expect([text.value, selection.value]).toEqual([lines(3, 6), range(7, 11)]);
    text.value += "line 6\n";
    expect([area.value, selection.value]).toEqual([lines(4, 7), range(0, 4)]);
    await ui.press("Control+End");
    await ui.press("x");
    expect([ui.read(area).value, text.value]).toEqual([`${lines(5, 7)}x`, `${lines(5, 7)}x`]);
    area.undo();
    most.value = 1;
    await ui.settle();
    expect([ui.read(area).value, text.value]).toEqual(["line 6\n", "line 6\n"]);
  });

  test("shows the end of a computed text, in which the offsets still count", async () => {
    const [text, selection] = [new DynVar(lines(0, 4)), new DynVar(range(21, 25))];
    let area;
    const ui = await show(() => (area = textArea(text.map(String), { maxLines: 2, selection })));
    text.value += "line 4\n";
    await ui.settle();
    expect([ui.read(area).value, ui.read(area).caret, selection.value]).toEqual([lines(3, 5), 4, range(21, 25)]);
  });

  test("keeps styles with their lines in a long log whose lines are all alike", async () => {
    let area;
    const ui = await show(() => (area = textArea("", { maxLines: 600, follow: true, editable: false })));
    for (const count of [700, 1, 3]) {
      for (let at = 0; at < count; at++) area.append("    the same\n", at === count - 1 ? { bg: "red" } : undefined);
      area.append("    the same\n");
      await ui.settle();
    }
    expect([await redBands(ui, area), ui.read(area).value]).toEqual([3, "    the same\n".repeat(600)]);
  });

  test.each([0, -1, 2.5, "9"])("refuses %j", async (maxLines) => {
    await expect(show(() => textArea("", { maxLines }))).rejects.toThrow(/bad "maxLines": .* whole number above 0/);
  });
});

onEveryBackend("marks", (show) => {
  test("follow a variable, and count in a text that is written after them", async () => {
    const [text, marks] = [new DynVar(""), new DynVar([{ ...range(0, 2), bg: "red" }])];
    let area;
    const ui = await show(() => (area = textArea(text, { marks })));
    text.value = "    a";
    expect(await redBands(ui, area)).toBe(1);
    marks.value = [range(3, 6), range(10, 999)].map((where) => ({ ...where, bg: "red" }));
    text.value = "😀\n   \nb\n\n    c";
    expect(await redBands(ui, area)).toBe(2);
    marks.value = [];
    expect(await redBands(ui, area)).toBe(0);
  });

  test.each([
    [[{ start: 0, end: 1 }, range(2, 1)], /textArea\(\): bad "marks": mark 1: "start" \(2\) is after "end" \(1\)/],
    [[{ ...range(0, 1), blod: true }], /mark 0: unknown member "blod". Did you mean "bold"/],
    [[{ ...range(0, 1), bg: "nope" }], /mark 0: "bg": "nope" is not a colour/],
    [[range(0.5, 1)], /"start" is 0.5/],
    [range(0, 1), /is not an array of marks/],
  ])("%j are refused", async (marks, message) => {
    await expect(show(() => textArea("text", { marks }))).rejects.toThrow(message);
  });
});

onEveryBackend("tabs", (show) => {
  test("makes Tab insert one, and leaves Ctrl+Tab and Shift+Tab to move on", async () => {
    let [area, source, last] = [];
    const ui = await show(() => {
      area = textArea("a", { tabs: true });
      source = sourceEditor("b", { tabs: true });
      last = button("Last");
    });
    for (const key of ["Tab", "Control+Tab", "Tab", "Control+a", "Tab"]) await ui.press(key);
    expect([area.value, source.value]).toEqual(["a\t", "\tb\t"]);
    area.focus();
    await ui.press("Shift+Tab");
    expect(ui.read(last).focused).toBe(true);
  });
});

onEveryBackend("the room below the last line", (show) => {
  test.each([
    ["textArea", textArea],
    ["sourceEditor", sourceEditor],
  ])("stands for the end of the text in a %s, for a click and for a drop", async (_, word) => {
    const text = new DynVar("first\nthe second line goes on past the middle");
    const ui = await show(() => word(text, { width: 300, height: 200 }));
    const area = ui.getByRole("textbox");
    await ui.click(area, { x: 60, y: 150 });
    expect(ui.read(area).caret).toBe(text.value.length);
    await ui.press("Control+Home");
    await ui.drop(area, { text: "!" });
    expect(text.value).toBe("first\nthe second line goes on past the middle!");
  });
});
