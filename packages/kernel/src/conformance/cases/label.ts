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

  async "shrinks when it is ellipsized, and keeps its text whole"(t) {
    const text = `${"some words ".repeat(200)}\nand a second line`;
    const lines = t.add("label", { text: "a\nb" });
    const cut = t.add("label", { text, wrap: true, ellipsize: "start" });
    const { width, height } = await t.boundsOf(cut);
    assert.deepEqual([width, height], [400, (await t.boundsOf(lines)).height]);
    await t.shows(cut, { text });
  },

  async "cuts its text at the start, the middle or the end"(t) {
    const [red, filler] = [{ text: "HHH", color: "#ff0000" }, { text: "o".repeat(40) }];
    const label = t.add("label", { font: "bold 20", ellipsize: "end" });
    const showsRed = async (runs: { text: string }[]): Promise<boolean> => {
      t.set(label, { runs, text: runs.map(({ text }) => text).join("") });
      return countPixels(await t.picture(label), RED) > 100;
    };
    for (const [ellipsize, expected] of Object.entries({
      start: [false, true],
      middle: [true, true],
      end: [true, false],
    })) {
      t.set(label, { ellipsize });
      assert.deepEqual([await showsRed([red, filler]), await showsRed([filler, red])], expected);
    }
  },

  async "is a stop for Tab only while it is selectable"(t) {
    const [first, text, last] = [t.add("button"), t.add("label", { text: "Read", selectable: true }), t.add("button")];
    await t.focus(first);
    await t.press("Tab");
    await t.shows(text, { focused: true });
    t.set(text, { selectable: false });
    await t.shows(last, { focused: true });
    await t.focus(first);
    await t.press("Tab");
    await t.shows(last, { focused: true });
  },

  async "copies what is selected by a double click, a drag or Ctrl+A"(t) {
    const { clipboard } = t.backendWith("clipboard");
    const text = t.add("label", { text: "alpha beta\ngamma ", align: "left", wrap: true, selectable: true });
    const copied = async (): Promise<string> => {
      await t.press("Control+c");
      return clipboard.read();
    };
    await t.click(text, { x: 10, y: 8, count: 2 });
    assert.equal(await copied(), "alpha");
    await t.drag(text, [300, 8], [1, 8]);
    assert.equal(await copied(), "alpha beta");
    await t.press("Control+a");
    assert.equal(await copied(), "alpha beta\ngamma ");
  },
};
