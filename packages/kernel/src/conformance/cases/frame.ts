import assert from "node:assert/strict";
import { showsTextAsGiven } from "../samples.js";
import type { Cases } from "../stage.js";

export const frame: Cases = {
  "shows its title as given": showsTextAsGiven("frame", "title"),

  async "puts its child inside a border, and under its title if it has one"(t) {
    const border = t.fill("frame");
    const child = t.block(10, 10, border);
    await t.lies(child, 1, 1, 398, 298);
    t.set(border, { title: "Title" });
    assert.ok((await t.boundsOf(child)).y > 15);
  },

  async "takes another child in place of the first"(t) {
    const border = t.add("frame");
    t.add("label", { text: "old" }, border);
    await t.ui.settle();
    border.clear();
    await t.holds(border, [t.add("label", { text: "new" }, border)]);
  },
};
