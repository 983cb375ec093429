import assert from "node:assert/strict";
import { RED, countPixels, showsTextAsGiven } from "../samples.js";
import type { Cases } from "../stage.js";

export const label: Cases = {
  "shows its text as given": showsTextAsGiven("label"),

  async "is taller with more lines"(t) {
    const [one, three] = [t.add("label", { text: "a" }), t.add("label", { text: "a\nb\nc" })];
    assert.ok((await t.boundsOf(three)).height > 2.5 * (await t.boundsOf(one)).height);
  },

  async "wraps between words, or inside a long one, rather than widen the window"(t) {
    for (const text of ["some words ".repeat(20), "x".repeat(150)]) {
      const { width, height } = await t.boundsOf(t.add("label", { text, wrap: true }));
      assert.equal(width, 400);
      assert.ok(height > 40);
    }
  },

  async "puts its text at the left, the centre or the right"(t) {
    const text = t.add("label", { text: "HHH", fg: "red", font: "bold 20" });
    for (const [third, align] of ["left", "center", "right"].entries()) {
      t.set(text, { align });
      const { pixels, width } = await t.picture(text);
      const first = pixels.findIndex((level, at) => at % 4 === 1 && level < 50);
      assert.equal(Math.floor((((first >> 2) % width) / width) * 3), third);
    }
  },

  async "styles its runs, and is plain again without them"(t) {
    const runs = [{ text: "<a> & " }, { text: "HHH", bold: true, scale: 2, color: "#ff0000" }];
    const text = t.add("label", { text: "<a> & HHH", runs });
    await t.shows(text, { text: "<a> & HHH" });
    assert.ok(countPixels(await t.picture(text), RED) > 100);
    t.set(text, { runs: null });
    assert.equal(countPixels(await t.picture(text), RED), 0);
  },
};
