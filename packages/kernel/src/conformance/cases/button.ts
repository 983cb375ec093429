import assert from "node:assert/strict";
import { endsItsPress } from "../presses.js";
import { RED, countPixels, showsTextAsGiven, swatch } from "../samples.js";
import type { Cases } from "../stage.js";

export const button: Cases = {
  "shows its text as given": showsTextAsGiven("button"),

  async "reports each click once"(t) {
    const pushed = t.add("button", { text: "Go" });
    await t.click(pushed);
    await t.reported(pushed, ["click"]);
    await t.click(pushed, { count: 2 });
    await t.reported(pushed, ["click"], ["click"]);
  },

  async "ignores the right button, and a press that is released elsewhere"(t) {
    const pushed = t.add("button", { text: "Go" });
    await t.click(pushed, { button: "right" });
    await t.drag(pushed, [10, 10], [10, 200]);
    await t.reported(pushed);
  },

  async "is pressed by Space and by Enter"(t) {
    const pushed = t.add("button", { text: "Go" });
    await t.focus(pushed);
    await t.press("Space", "Enter");
    await t.reported(pushed, ["click"], ["click"]);
  },

  async "shows an icon beside its text, above it, or not at all"(t) {
    const pushed = t.add("button", { text: "Go", icon: swatch(8, 8, "red") });
    assert.equal(countPixels(await t.picture(pushed), RED), 16 * 16);
    t.set(pushed, { iconAbove: true, text: "Stop" });
    assert.equal(countPixels(await t.picture(pushed), RED), 24 * 24);
    await t.shows(pushed, { text: "Stop" });
    t.set(pushed, { icon: null });
    assert.equal(countPixels(await t.picture(pushed), RED), 0);
    await t.shows(pushed, { text: "Stop" });
  },

  async "may be destroyed by its own click"(t) {
    const pushed = t.add("button", { text: "Go" });
    pushed.on("click" as never, () => pushed.destroy());
    await t.click(pushed);
    await t.holds(t.window.body, []);
  },

  ...endsItsPress((t, around) => ({ widget: t.add("button", { text: "Go" }, around) })),
};
