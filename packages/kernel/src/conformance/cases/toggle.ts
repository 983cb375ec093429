import { showsTextAsGiven, wrapsItsText } from "../samples.js";
import type { Cases } from "../stage.js";

export const toggle: Cases = {
  "shows its text as given": showsTextAsGiven("toggle"),
  "wraps its text on request": wrapsItsText("toggle"),

  async "shows what it is told in each look, and reports nothing"(t) {
    for (const look of ["check", "radio", "button"]) {
      const control = t.add("toggle", { look, text: look, checked: true });
      await t.shows(control, { text: look, checked: true });
      t.set(control, { checked: false });
      await t.shows(control, { checked: false });
      await t.reported(control);
    }
  },

  async "flips on a click"(t) {
    for (const look of ["check", "button"]) {
      const control = t.add("toggle", { look, text: look });
      await t.click(control);
      await t.shows(control, { checked: true });
      await t.click(control);
      await t.reported(control, ["change", true], ["change", false]);
    }
  },

  async "flips on Space"(t) {
    const control = t.add("toggle", { text: "On" });
    await t.focus(control);
    await t.press("Space");
    await t.reported(control, ["change", true]);
  },

  async "is only turned on by the user when it is a radio"(t) {
    const [other, radio] = [
      t.add("toggle", { look: "radio", checked: true }),
      t.add("toggle", { look: "radio", text: "B" }),
    ];
    await t.click(radio);
    await t.click(radio);
    await t.reported(radio, ["change", true]);
    await t.shows(radio, { checked: true });
    await t.shows(other, { checked: true });
  },

  async "passes the focus on at an arrow key, and stays as it is"(t) {
    const [check, radio] = ["check", "radio"].map((look) => t.add("toggle", { look, text: look }));
    await t.focus(check!);
    await t.press("ArrowDown");
    await t.shows(radio!, { focused: true, checked: false });
    await t.press("ArrowUp");
    await t.shows(check!, { focused: true, checked: false });
  },
};
