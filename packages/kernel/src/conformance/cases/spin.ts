import assert from "node:assert/strict";
import { REPEAT_DELAY_MS, endsItsPress } from "../presses.js";
import type { Cases } from "../stage.js";

const range = { min: -5, max: 50, step: 0.5, digits: 1 };

export const spin: Cases = {
  async "shows its value with its digits, and reports nothing"(t) {
    const field = t.add("spin", { range, value: 7 });
    await t.shows(field, { value: 7, text: "7.0" });
    t.set(field, { range: { min: 100, max: 200, step: 1, digits: 0 }, value: 150 });
    await t.shows(field, { value: 150, text: "150" });
    await t.reported(field);
  },

  async "steps by its keys and its buttons, within its range"(t) {
    const field = t.add("spin", { range, value: 44 });
    await t.focus(field);
    await t.press("ArrowUp");
    await t.click(t.part(field, "step", 1));
    await t.click(t.part(field, "step", -1));
    await t.press("PageUp", "PageUp", "ArrowUp");
    await t.reported(field, ...[44.5, 45, 44.5, 49.5, 50].map((value) => ["change", value] as const));
  },

  async "reports a number as it is typed, and leaves the text alone"(t) {
    t.need("editing");
    const field = t.add("spin", { range, value: 7 });
    await t.focus(field);
    await t.press("Control+a");
    await t.type(field, "-1,5");
    await t.reported(field, ["change", -1], ["change", -1.5]);
    await t.shows(field, { text: "-1,5", value: -1.5 });
    await t.press("ArrowUp");
    await t.shows(field, { text: "-1.0", value: -1 });
  },

  async "fits a typed number to its range on Enter"(t) {
    t.need("editing");
    const field = t.add("spin", { range, value: 7 });
    await t.focus(field);
    await t.press("Control+a");
    await t.type(field, "99\n");
    await t.reported(field, ["change", 9], ["change", 50], ["activate"]);
    await t.shows(field, { text: "50.0" });
  },

  async "goes back to its last value on leaving a text that is no number"(t) {
    t.need("editing");
    const field = t.add("spin", { range, value: 7 });
    t.add("button");
    await t.focus(field);
    await t.press("Control+a", "x", "Tab");
    await t.shows(field, { text: "7.0", value: 7 });
    await t.reported(field);
  },

  async "does not round a value that the user only passed through"(t) {
    const field = t.add("spin", { range, value: 3.14159 });
    await t.focus(field);
    await t.focus(t.add("button"));
    await t.reported(field);
  },

  async "reads thousands marks, and holds on to a text that could be either"(t) {
    t.need("editing");
    const field = t.add("spin", { range: { min: 0, max: 9999, step: 1, digits: 2 }, value: 7 });
    t.add("button");
    await t.focus(field);
    await t.press("Control+a");
    await t.type(field, "1,234\n\t");
    await t.shows(field, { text: "1,234", value: 7 });
    assert.deepEqual(await t.heard(field, "refusal"), [
      ["refusal", "“1,234” could be 1234 or 1.23. Type the one that you mean."],
    ]);
    await t.focus(field);
    await t.press("End");
    await t.type(field, ".5\n");
    await t.shows(field, { text: "1234.50", value: 1234.5 });
    assert.deepEqual((await t.heard(field, "refusal")).at(-1), ["refusal", ""]);
  },

  async "has its caret at the end after a click on a button"(t) {
    t.need("editing");
    const field = t.add("spin", { range, value: 7 });
    await t.focus(field);
    await t.press("Home");
    await t.click(t.part(field, "step", 1));
    await t.shows(field, { text: "7.5", caret: 3 });
  },

  async "is finished before the widget that is clicked next reports"(t) {
    t.need("editing");
    const [field, scale] = [t.add("spin", { range, value: 7 }), t.add("slider")];
    const seen: unknown[] = [];
    scale.on("change" as never, () => seen.push((field.props as { value?: number }).value));
    await t.focus(field);
    await t.press("Control+a");
    await t.type(field, "99");
    await t.click(scale);
    assert.deepEqual(seen, [50]);
  },

  async "is finished when the focus moves in its window, and not when another window gets the keyboard"(t) {
    t.need("editing");
    const [field, next] = [t.add("spin", { range, value: 7 }), t.add("button")];
    await t.focus(field);
    await t.press("Control+a", "x");
    await t.click(t.add("button", {}, t.openWindow({ width: 100, height: 60 }).body));
    await t.shows(field, { text: "x" });
    await t.focus(next);
    await t.shows(field, { text: "7.0" });
  },

  async "is finished when code takes the focus from it"(t) {
    const spin = t.add("spin", { range: { min: 0, max: 20, step: 1, digits: 0 }, value: 7 });
    await t.type(spin, "5");
    t.set(spin, { enabled: false });
    assert.deepEqual(await t.heard(spin, "change"), [["change", 20]]);
  },

  async "steps from a typed number that is out of its range"(t) {
    t.need("editing");
    const field = t.add("spin", { range, value: 7 });
    await t.focus(field);
    await t.press("Control+a");
    await t.type(field, "99");
    await t.click(t.part(field, "step", -1));
    await t.reported(field, ["change", 9], ["change", 49.5]);
  },

  ...endsItsPress((t, around) => {
    const widget = t.add("spin", { range, value: 7 }, around);
    return { widget, part: t.part(widget, "step", 1), waitMs: REPEAT_DELAY_MS };
  }),
};
