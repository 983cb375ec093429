import { expect, test, vi } from "vitest";
import {
  DynVar,
  button,
  buttonIconText,
  buttoni,
  calendar,
  checkButton,
  clickable,
  colorChoice,
  combo,
  entry,
  frame,
  hradioButtons,
  htoolbar,
  ientry,
  islider,
  label,
  labelClickable,
  list,
  properties,
  textArea,
  toggleButton,
  toolbarButton,
  toolbarSeparator,
  vradioButtons,
} from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { clickButton, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

onEveryBackend("controls", (show) => {
  test("everything that acts as a button answers the pointer and the keyboard", async () => {
    const pressed = [];
    const note = (name) => () => pressed.push(name);
    const ui = await show(() => {
      button("button", note("button"));
      buttoni("disabled", { enabled: false }, note("disabled"));
      htoolbar(() => [
        toolbarButton("save", "tool", note("tool")),
        toolbarSeparator(),
        buttonIconText("house", "both", note("both")),
      ]);
      labelClickable("link", note("link"));
      clickable(note("area"), () => label("area"));
    });
    const names = ["button", "tool", "both", "link", "area"];
    for (const name of ["disabled", ...names]) await clickButton(ui, name);
    for (let count = 0; count < names.length; count++) {
      await ui.press("Tab");
      await ui.press(count % 2 ? "space" : "Enter");
    }
    expect(pressed).toEqual([...names, ...names]);
  });

  test("toggles follow a variable both ways, and call back only for the user", async () => {
    const [on, onCheck, onToggle] = [new DynVar(false), vi.fn(), vi.fn()];
    const ui = await show(() => [checkButton("Check", on, onCheck), toggleButton("Off", "On", on, onToggle)]);
    const [check, toggle] = [ui.getByRole("checkbox"), ui.getByRole("button")];
    await ui.click(check);
    expect(ui.read(toggle)).toMatchObject({ text: "On", checked: true });
    await ui.click(toggle);
    expect([ui.read(check).checked, ui.read(toggle).text]).toEqual([false, "Off"]);
    check.value = true;
    await ui.settle();
    expect([on.value, onCheck.mock.calls, onToggle.mock.calls]).toEqual([true, [[true]], [[false]]]);
  });

  test.each([hradioButtons, vradioButtons].map((word) => [word.wordName, word]))(
    "%s keeps one chosen, by pointer, arrows and variable",
    async (_name, word) => {
      const [index, onChange] = [new DynVar(0), vi.fn()];
      const ui = await show(() => word(["a", "b", "c"], index, onChange));
      const checked = () => ui.getAllByRole("radio").map((radio) => ui.read(radio).checked);
      await ui.click(ui.getByText("c"));
      await ui.click(ui.getByText("c"));
      expect(checked()).toEqual([false, false, true]);
      await ui.press("ArrowUp");
      expect([checked(), index.value]).toEqual([[false, true, false], 1]);
      index.value = -1;
      expect([checked(), onChange.mock.calls]).toEqual([
        [false, false, false],
        [[2], [1]],
      ]);
    },
  );

  test("a combo gives the user's own value, and follows its choices", async () => {
    const [choices, speed, onChange] = [new DynVar({ Slow: 1, Fast: 10 }), new DynVar(1), vi.fn()];
    const ui = await show(() => combo(choices, speed, onChange));
    await ui.click(ui.getByRole("option", { name: "Fast" }));
    expect([speed.value, onChange.mock.calls]).toEqual([10, [[10, 1]]]);
    choices.value = { Rapid: 10, Still: 0 };
    expect(textsOf(ui, "combobox")).toEqual(["Rapid"]);
    speed.value = 5;
    await ui.settle();
    expect([textsOf(ui, "combobox"), speed.value, onChange.mock.calls.length]).toEqual([[""], 5, 1]);
  });

  test("a slow click lands where a combo's list has just been", async () => {
    const ticked = new DynVar(false);
    const build = () => [combo(["a", "b", "c"]), checkButton("Under", ticked, { height: 60 })];
    const ui = await show(build, { height: 120 });
    for (const target of [ui.getByRole("option", { name: "a" }), ui.getByRole("checkbox")]) {
      await ui.hover(target);
      await ui.click(target);
    }
    expect(ticked.value).toBe(true);
  });

  test("colorChoice asks the chooser, and keeps its colour on cancel", async () => {
    const ink = new DynVar("red");
    const ui = await show(() => colorChoice(ink));
    for (const answer of ["teal", undefined]) {
      await ui.answer(answer);
      await ui.click(ui.getByRole("button"));
    }
    expect([ink.value, textsOf(ui, "button")]).toEqual(["#008080", ["#008080"]]);
  });

  test("an entry reports Enter, and a text area takes it as a new line", async () => {
    const [onEnter, notes] = [vi.fn(), new DynVar("")];
    const ui = await show(() => [
      entry("", { placeholder: "Word", password: true, onEnter }),
      textArea(notes, { name: "Notes" }),
    ]);
    await ui.type(ui.getByRole("textbox", { name: "Word" }), "sésame\n");
    await ui.type(ui.getByRole("textbox", { name: "Notes" }), "one\ntwo");
    expect([onEnter.mock.calls, notes.value]).toEqual([[["sésame"]], "one\ntwo"]);
    expect(ui.tree()).not.toContain("sésame");
  });

  test("a slider snaps to its step", async () => {
    const value = new DynVar(0);
    const ui = await show(() => islider(value, { max: 100, by: 25 }));
    await ui.click(ui.getByRole("slider"), { x: 220 });
    expect([value.value, ui.read(ui.getByRole("slider")).value]).toEqual([50, 50]);
  });

  test("a calendar starts at the clock's today, and keeps a date's time of day", async () => {
    const date = new DynVar(new Date(2024, 1, 10, 9, 30));
    const ui = await show(() => [calendar(), calendar(date)], { height: 560 });
    const [today, bound] = ui.getAllByRole("grid");
    await ui.click(partOf(bound, "day", 29));
    expect([ui.read(today).value, date.value]).toEqual(["2025-01-15", new Date(2024, 1, 29, 9, 30)]);
    date.value = new Date(1999, 11, 31);
    expect(ui.read(bound).value).toBe("1999-12-31");
  });
});

onEveryBackend("unusual values", (show) => {
  test("a combo with no value starts on the first of choices that arrive late", async () => {
    const choices = new DynVar<string[]>([]);
    const ui = await show(() => combo(choices));
    choices.value = ["a", "b"];
    await ui.settle();
    expect(ui.read(ui.getByRole("combobox")).text).toBe("a");
  });

  test("setting an entry to the number that it has replaces text that is no number", async () => {
    const ui = await show(() => entry(7));
    const field = ui.getByRole("textbox");
    await ui.type(field, "x");
    field.value = 7;
    await ui.settle();
    expect(ui.read(field).text).toBe("7");
  });

  test("properties leaves out methods", async () => {
    const ui = await show(() => properties("Printer", { model: "LP", print() {} }));
    expect(ui.queryByText("print")).toBeNull();
  });

  test.each([
    ["entry", () => entry({ placeholder: "Name" } as never)],
    ["ientry", () => ientry({ min: 1 } as never)],
    ["checkButton", () => checkButton("On", { enabled: false } as never)],
    ["list", () => list({ data: ["a"] } as never)],
    ["frame", () => frame({ bg: "red" } as never, () => {})],
  ])("%s refuses options in the place of its value", async (word, build) => {
    await expect(show(build)).rejects.toThrow(new RegExp(`^${word}\\(\\): got .* first, then the options`));
  });
});
