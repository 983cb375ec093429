import assert from "node:assert/strict";
import { RED, countPixels } from "../samples.js";
import type { Cases } from "../stage.js";

export const spinner: Cases = {
  async "keeps its room while it is not active, and takes no focus"(t) {
    const busy = t.add("spinner", { active: true, still: true, halign: "start" });
    await t.shows(busy, { value: true, focused: false });
    await t.lies(busy, 0, 0, 16, 16);
    t.set(busy, { active: false });
    await t.shows(busy, { value: false });
    await t.lies(busy, 0, 0, 16, 16);
  },

  async "shows in the text colour, and only while it is active"(t) {
    const busy = t.add("spinner", { active: true, still: true, fg: "red", width: 48, height: 48, halign: "start" });
    assert.ok(countPixels(await t.picture(busy), RED) > 50);
    t.set(busy, { active: false });
    assert.equal(countPixels(await t.picture(busy), RED), 0);
  },
};
