import { showsTextAsGiven, wrapsItsText } from "../samples.js";
import type { Cases } from "../stage.js";

export const switchButton: Cases = {
  "shows its text as given": showsTextAsGiven("switchButton"),
  "wraps its text on request": wrapsItsText("switchButton"),

  async "shows what it is told, and reports nothing"(t) {
    const control = t.add("switchButton", { checked: true, halign: "start" });
    await t.shows(control, { checked: true, value: true });
    t.set(control, { checked: false });
    await t.shows(control, { checked: false });
    await t.reported(control);
    await t.lies(control, 0, 0, 50, 26);
  },

  async "flips once on a click on its knob, its track or its text, and takes the focus"(t) {
    t.add("button");
    const control = t.add("switchButton", { text: "Wireless" });
    for (const x of [15, 15, 80]) await t.click(control, { x });
    await t.click(control, { button: "right" });
    await t.reported(control, ["change", true], ["change", false], ["change", true]);
    await t.shows(control, { focused: true });
  },

  async "flips on Space and on Enter"(t) {
    const control = t.add("switchButton");
    await t.focus(control);
    await t.press("Space", "Enter");
    await t.reported(control, ["change", true], ["change", false]);
  },

  async "goes to the end that its knob is dragged to, and takes a slight move for a click"(t) {
    const control = t.add("switchButton");
    await t.drag(control, [12, 12], [100, 60]);
    await t.drag(control, [36, 12], [100, 12]);
    await t.reported(control, ["change", true]);
    await t.drag(control, [36, 12], [8, 12]);
    await t.drag(control, [12, 12], [14, 12]);
    await t.reported(control, ["change", false], ["change", true]);
  },

  async "stays as it is when a press ends beside it, or while it is disabled"(t) {
    const control = t.add("switchButton", { text: "Wireless" });
    await t.drag(control, [80, 12], [80, 100]);
    t.set(control, { enabled: false });
    await t.click(control, { x: 15 });
    await t.reported(control);
  },
};
