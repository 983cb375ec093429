import assert from "node:assert/strict";
import { TextDocument } from "../../editing/document.js";
import { parseMarks } from "../../editing/marks.js";
import type { Widget } from "../../tree/widget.js";
import { BLUE, RED, countPixels } from "../samples.js";
import type { Cases, Stage, Values } from "../stage.js";

type TextKind = "entry" | "textView";

interface Documented {
  readonly widget: Widget;
  readonly document: TextDocument;
  /** Changes the document, and tells the peer as a word would. */
  readonly change: (action: () => void) => void;
}

function add<K extends TextKind>(t: Stage, kind: K, value: string, values?: Values<K>): Documented {
  const widget = t.add(kind, { ...values, value } as Values<K>, undefined, { expand: true });
  const document = new TextDocument(kind === "textView" ? (widget.props as never) : undefined);
  document.needs = ["document"];
  document.write(value);
  t.set(widget, { document });
  const change = (action: () => void): void => {
    action();
    t.set(widget, { value: document.text });
    widget.resend("document" as never);
  };
  return { widget, document, change };
}

/** The case that a selection goes both ways. */
export const sharesSelection =
  (kind: TextKind) =>
  async (t: Stage): Promise<void> => {
    t.need("editing");
    const { widget, document, change } = add(t, kind, "😀 one two");
    change(() => document.select({ start: 3, end: 6 }));
    await t.focus(widget);
    await t.press("Shift+ArrowRight");
    await t.reported(widget, ["select"]);
    assert.deepEqual(document.selection, { start: 3, end: 7 });
    change(() => document.insert("1"));
    await t.shows(widget, { value: "😀 1two", caret: 3 });
    await t.press("Control+z", "x");
    assert.deepEqual(await t.heard(widget, "change"), [
      ["change", "😀 one two"],
      ["change", "😀 xtwo"],
    ]);
  };

const GAP = "\n".repeat(300);
const pixelsOf = async (t: Stage, widget: Widget): Promise<Buffer> => Buffer.from((await t.picture(widget)).pixels);
const redIn = async (t: Stage, widget: Widget): Promise<number> => countPixels(await t.picture(widget), RED);

export const textDocument: Cases = {
  "shares its selection and its history with a document": sharesSelection("textView"),

  async "draws each member of a mark, with later marks on top"(t) {
    const { widget, document, change } = add(t, "textView", "😀 HHHH", { editable: false, font: "20" });
    const marked = (...styles: object[]): Promise<Buffer> => {
      change(() => document.mark(parseMarks(styles.map((style) => ({ start: 3, end: 7, ...style })))));
      return pixelsOf(t, widget);
    };
    const looks = [await marked()];
    for (const name of ["bold", "italic", "underline"]) looks.push(await marked({ [name]: true }));
    assert.equal(new Set(looks.map((look) => look.toString("latin1"))).size, 4);
    await marked({ fg: "lime", bg: "red" }, { fg: "blue" });
    const picture = await t.picture(widget);
    assert.ok(countPixels(picture, RED) > 500 && countPixels(picture, BLUE) > 100);
    assert.ok(looks[0]!.equals(await marked({ bold: true }, { bold: false })));
  },

  async "marks what is typed inside a mark, and not what is typed or pasted beside it"(t) {
    t.need("editing");
    const { widget, document, change } = add(t, "textView", "    ", { monospace: true });
    change(() => document.mark(parseMarks([{ start: 0, end: 4, bg: "red" }])));
    await t.focus(widget);
    await t.press("Control+a", "Control+c", "End", "Enter");
    const before = await redIn(t, widget);
    await t.press("Control+v", "Control+Home", "Enter", "Control+End");
    assert.equal(await redIn(t, widget), before);
    await t.press("Control+Home", "ArrowRight", "ArrowRight", "Control+v", "Control+End");
    assert.ok(Math.abs((await redIn(t, widget)) / before - 2) < 0.1);
  },

  async "draws marks over the colours of source"(t) {
    const { widget, document, change } = add(t, "textView", "const HHHH", { language: "js", font: "bold 20" });
    change(() => document.mark(parseMarks([{ start: 0, end: 5, fg: "blue" }])));
    assert.ok(countPixels(await t.picture(widget), BLUE) > 200);
  },

  async "scrolls a selection from code into view: down, across, up, and away from an end that it follows"(t) {
    const [head, wide] = [`    ${GAP}`, "wide ".repeat(200)];
    const { widget, document, change } = add(t, "textView", `${head}${wide}    ${GAP}`, { wrap: false, follow: true });
    for (const start of [head.length + wide.length, 0, head.length + wide.length]) {
      change(() => document.mark(parseMarks([{ start, end: start + 4, bg: "red" }])));
      assert.equal(await redIn(t, widget), 0);
      change(() => document.select({ start: start + 2, end: start + 2 }));
      assert.ok((await redIn(t, widget)) > 50);
      change(() => document.append("more\n"));
      assert.ok((await redIn(t, widget)) > 50);
    }
  },

  async "shows a selection that it was given while it was hidden"(t) {
    const head = `${"word ".repeat(30)}\n`.repeat(500);
    const { widget, document, change } = add(t, "textView", `${head}    ${GAP}`, { visible: false });
    change(() => {
      document.mark(parseMarks([{ start: head.length, end: head.length + 4, bg: "red" }]));
      document.select({ start: head.length, end: head.length });
    });
    await t.ui.settle();
    t.set(widget, { visible: true });
    assert.ok((await redIn(t, widget)) > 50);
  },

  async "draws thousands of marks wherever it is scrolled to"(t) {
    const { widget, document, change } = add(t, "textView", "😀    \n".repeat(3000), { editable: false });
    const marks = Array.from({ length: 3000 }, (_, line) => ({ start: 7 * line + 2, end: 7 * line + 6, bold: true }));
    change(() => document.mark(parseMarks(marks.map((mark) => ({ ...mark, bg: "red" })))));
    const atTop = await redIn(t, widget);
    await t.focus(widget);
    await t.press("Control+End");
    assert.ok(atTop > 1000 && (await redIn(t, widget)) > 0.8 * atTop);
    change(() => document.mark(parseMarks(marks)));
    change(() => document.select({ start: 0, end: 0 }));
    assert.equal(await redIn(t, widget), 0);
  },

  async "inserts a tab when it has tabs"(t) {
    const view = t.fill("textView", { tabs: true });
    await t.type(view, "\t");
    await t.reported(view, ["change", "\t"]);
  },
};
