import assert from "node:assert/strict";
import { createHash } from "node:crypto";
import { setImmediate as nextTurn } from "node:timers/promises";
import type { Widget } from "../../tree/widget.js";
import { RED, countPixels, showsTextAsGiven } from "../samples.js";
import type { Cases, Stage, Values } from "../stage.js";
import { textDocument } from "./text-document.js";
import { undoesByWords } from "./undo.js";

const numbered = (from: number, to: number): string =>
  Array.from({ length: to - from }, (_, at) => `${from + at} line`).join("\n");

/** The strip of a view that holds the numbers of those lines. */
async function numbersIn(t: Stage, view: Widget): Promise<string> {
  const { pixels, width, height } = await t.picture(view);
  const rows = Array.from({ length: height }, (_, y) => pixels.subarray(y * width * 4, (y * width + 32) * 4));
  return createHash("sha1").update(Buffer.concat(rows)).digest("hex");
}

/** Presses keys at the end of a text, and asserts on what the text becomes. */
const keysMake =
  (values: Values<"textView">, keys: string[], value: string) =>
  async (t: Stage): Promise<void> => {
    t.need("editing");
    const view = t.fill("textView", values);
    await t.focus(view);
    await t.press("Control+End", ...keys);
    await t.shows(view, { value });
  };

export const textView: Cases = {
  ...textDocument,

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

  async "keeps the caret and the selection with their text when the value is set"(t) {
    t.need("editing");
    const view = t.fill("textView", { value: "😀 one\ntwo words\nthree" });
    await t.focus(view);
    await t.press("Home", "ArrowUp", "Control+Shift+ArrowRight");
    t.set(view, { value: "zero\n😀 one\ntwo words\nthree\nfour" });
    await t.shows(view, { caret: 14 });
    t.set(view, { value: "ZERO\n😀 ONE\nTWO WORDS\nTHREE\nFOUR", wrap: false });
    await t.type(view, "2");
    await t.shows(view, { value: "ZERO\n😀 ONE\n2 WORDS\nTHREE\nFOUR" });
  },

  async "takes a write around its selection that is flushed from a timer"(t) {
    t.need("editing");
    const view = t.fill("textView", { value: "a\nAda\n\n-\n 7 \na" });
    await t.focus(view);
    await t.press("Control+a");
    await new Promise((resolve) => {
      setImmediate(() => {
        t.set(view, { value: "1,5\n 7 \n-" });
        resolve(t.ui.app.flush());
      });
    });
    await t.shows(view, { value: "1,5\n 7 \n-" });
    await t.reported(view);
  },

  async "starts a loaded text with the caret where the view is"(t) {
    t.need("editing");
    const value = numbered(0, 100);
    const [made, loaded, following] = [{ value }, {}, { follow: true }].map((values) => t.fill("textView", values));
    await t.ui.settle();
    for (const view of [loaded!, following!]) t.set(view, { value });
    await t.shows(made!, { caret: 0 });
    await t.shows(loaded!, { caret: 0 });
    await t.shows(following!, { caret: value.length });
  },

  async "keeps its view on the same lines when the value is set"(t) {
    const view = t.fill("textView", { value: numbered(200, 300), editable: false });
    await t.wheel(view, 10);
    const seen = await numbersIn(t, view);
    const longer = numbered(100, 400);
    const changed = longer.replace("150", "\n\n");
    for (const value of [numbered(200, 301), longer, changed, numbered(210, 900)]) {
      t.set(view, { value });
      assert.equal(await numbersIn(t, view), seen);
    }
    // Capitals look different, so the view is compared once they have gone again.
    for (const value of [numbered(210, 900).toUpperCase(), numbered(210, 900)]) {
      t.set(view, { value });
      await t.ui.settle();
    }
    assert.equal(await numbersIn(t, view), seen);
  },

  async "follows quick writes, lets go when it is scrolled up, and takes hold again at the end"(t) {
    const view = t.fill("textView", { follow: true, editable: false });
    let count = 600;
    const log = async (lines: number, kept: number): Promise<void> => {
      for (const last = count + lines; count < last; await nextTurn())
        t.set(view, { value: numbered(Math.max(0, ++count - kept), count) });
    };
    const assertAtEnd = async (): Promise<void> => {
      const seen = await numbersIn(t, view);
      await t.focus(view);
      await t.press("PageDown");
      assert.equal(await numbersIn(t, view), seen);
    };
    await log(60, Infinity);
    await assertAtEnd();
    await t.wheel(view, -3);
    const read = await numbersIn(t, view);
    await log(20, Infinity);
    await log(40, 200);
    assert.equal(await numbersIn(t, view), read);
    await t.press("Control+End");
    assert.notEqual(await numbersIn(t, view), read);
    await log(40, 200);
    await assertAtEnd();
  },

  "undoes and redoes word by word": undoesByWords("textView"),
  "undoes and redoes word by word as a source editor": undoesByWords("textView", { language: "js" }),

  "ends a selection at Up in the first line": keysMake({ value: "a\nb" }, ["Control+a", "ArrowUp", "7"], "7a\nb"),
  "ends a selection at Down in the last line": keysMake({ value: "a\nb" }, ["Shift+Home", "ArrowDown", "7"], "a\nb7"),
  "erases only the selection with Ctrl+Delete": keysMake(
    { value: "ab cd" },
    ["Shift+ArrowLeft", "Control+Delete"],
    "ab c",
  ),
  "erases nothing after the caret with Ctrl+Shift+Backspace": keysMake(
    { value: "a\nb" },
    ["Home", "Control+Shift+Backspace"],
    "ab",
  ),
  "types over after Insert": keysMake({ value: "ab\nc" }, ["Control+Home", "Insert", "1", "2", "3"], "123\nc"),
  "keeps a Windows line end whole": keysMake({ value: "a\r\nb" }, ["Home", "Backspace"], "ab"),
  "indents and moves lines of source": keysMake(
    { value: "a\n b", language: "js" },
    ["Enter", "c", "Shift+ArrowUp", "Tab", "Alt+ArrowUp", "Control+End", "Tab"],
    "   b\n   c\na ",
  ),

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
