import assert from "node:assert/strict";
import { RED, countPixels, showsTextAsGiven } from "../samples.js";
import type { Cases } from "../stage.js";

export const textView: Cases = {
  "shows its value as given": showsTextAsGiven("textView", "value"),

  async "reports each edit once, new lines too"(t) {
    const view = t.fill("textView", { value: "a" });
    await t.type(view, "\nb");
    await t.reported(view, ["change", "a\n"], ["change", "a\nb"]);
  },

  async "moves its caret between lines, and replaces a selection in one edit"(t) {
    t.need("editing");
    const view = t.fill("textView", { value: "one\ntwo" });
    await t.focus(view);
    await t.press("Home", "ArrowUp", "x");
    await t.shows(view, { caret: 1 });
    t.set(view, { value: "XONE\nTWO" });
    await t.shows(view, { caret: 1 });
    await t.press("Control+a", "y");
    await t.reported(view, ["change", "xone\ntwo"], ["change", "y"]);
  },

  async "refuses typing when it is not editable"(t) {
    const view = t.fill("textView", { value: "fixed", editable: false });
    await t.type(view, "x");
    await t.shows(view, { value: "fixed" });
  },

  async "lets Tab move on, unless it is a source editor"(t) {
    const [plain, source] = [t.fill("textView"), t.fill("textView", { language: "js" })];
    await t.focus(plain);
    await t.press("Tab", "Tab");
    await t.reported(plain);
    assert.match(String((await t.read(source)).value), /^\s+$/);
  },

  async "scrolls a long text rather than grow"(t) {
    await t.lies(t.fill("textView", { value: `${"word ".repeat(100)}\n`.repeat(100), wrap: false }), 0, 0, 400, 300);
  },

  async "shows the end of its text when it follows"(t) {
    const lines = `${"\n".repeat(200)}HHHH`;
    const view = t.fill("textView", { follow: true, editable: false, fg: "red", font: "bold 14" });
    await t.ui.settle();
    t.set(view, { value: lines });
    assert.ok(countPixels(await t.picture(view), RED) > 50);
  },

  async "tints its marked line"(t) {
    const view = t.fill("textView", { value: "one\ntwo\nthree", editable: false });
    const look = async (): Promise<Buffer> => Buffer.from((await t.picture(view)).pixels);
    const plain = await look();
    t.set(view, { markedLine: 2 });
    assert.ok(!plain.equals(await look()));
    t.set(view, { markedLine: 0 });
    assert.ok(plain.equals(await look()));
  },
};
