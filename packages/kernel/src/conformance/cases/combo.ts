import { AWKWARD_TEXTS } from "../samples.js";
import type { Cases } from "../stage.js";

const choices = ["Red", "Green", "Blue"];

export const combo: Cases = {
  async "shows the choice that it is told to, or none, and reports nothing"(t) {
    const list = t.add("combo", { choices });
    await t.shows(list, { text: "", value: undefined });
    t.set(list, { index: 2 });
    await t.shows(list, { text: "Blue", value: "Blue" });
    t.set(list, { choices: ["One", "Two", "Three"] });
    await t.shows(list, { text: "Three" });
    t.set(list, { index: -1 });
    await t.shows(list, { text: "" });
    await t.reported(list);
  },

  async "shows its choices as given"(t) {
    const list = t.add("combo", { choices: AWKWARD_TEXTS });
    for (const [index, text] of AWKWARD_TEXTS.entries()) {
      t.set(list, { index });
      await t.shows(list, { text });
    }
  },

  async "drops down on a click, and reports a new choice once"(t) {
    const list = t.add("combo", { choices, index: 0 });
    const green = t.part(list, "option", 1);
    await t.shows(green, { visible: false });
    await t.click(list);
    await t.shows(green, { visible: true, text: "Green" });
    await t.click(green);
    await t.shows(green, { visible: false, checked: true });
    await t.click(green);
    await t.reported(list, ["change", 1]);
  },

  async "reports the first choice when it showed none"(t) {
    const list = t.add("combo", { choices });
    await t.click(t.part(list, "option", 0));
    await t.reported(list, ["change", 0]);
  },

  async "scrolls to a far choice"(t) {
    const list = t.add("combo", { choices: Array.from({ length: 500 }, (_, index) => `Choice ${index}`), index: 0 });
    await t.click(t.part(list, "option", 420));
    await t.reported(list, ["change", 420]);
  },

  async "is worked by the keyboard, and closes on Escape"(t) {
    const list = t.add("combo", { choices, index: 0 });
    await t.focus(list);
    await t.press("Space", "ArrowDown", "Escape");
    await t.shows(t.part(list, "option", 0), { visible: false });
    await t.reported(list);
    t.set(list, { index: 1 });
    await t.press("Space", "ArrowDown", "Enter");
    await t.reported(list, ["change", 2]);
  },

  async "drops down with the keyboard on its choice, or on the first if it has none"(t) {
    const list = t.add("combo", { choices: Array.from({ length: 500 }, (_, index) => `Choice ${index}`), index: 400 });
    await t.focus(list);
    await t.press("Space", "ArrowUp", "Enter");
    await t.reported(list, ["change", 399]);
    t.set(list, { index: -1 });
    await t.press("Space", "Enter");
    await t.reported(list, ["change", 0]);
  },
};
