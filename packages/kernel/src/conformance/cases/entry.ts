import assert from "node:assert/strict";
import { setTimeout as sleep } from "node:timers/promises";
import { showsTextAsGiven } from "../samples.js";
import type { Cases } from "../stage.js";
import { sharesSelection } from "./text-document.js";
import { undoesByWords } from "./undo.js";

export const entry: Cases = {
  "shows its value as given": showsTextAsGiven("entry", "value"),
  "shares its selection and its history with a document": sharesSelection("entry"),

  async "reports each typed character once"(t) {
    const field = t.add("entry", { value: "a" });
    await t.type(field, "B é😀");
    await t.reported(field, ["change", "aB"], ["change", "aB "], ["change", "aB é"], ["change", "aB é😀"]);
    await t.shows(field, { value: "aB é😀", focused: true });
  },

  async "reports Enter"(t) {
    const field = t.add("entry");
    await t.type(field, "\n");
    await t.reported(field, ["activate"]);
  },

  async "edits at the caret"(t) {
    t.need("editing");
    const field = t.add("entry", { value: "a😀cd" });
    await t.focus(field);
    await t.shows(field, { caret: 4 });
    await t.press("ArrowLeft", "Backspace", "Home", "Delete", "End");
    await t.reported(field, ["change", "a😀d"], ["change", "😀d"]);
    await t.shows(field, { caret: 2 });
  },

  async "reports once when typing replaces a selection"(t) {
    t.need("editing");
    const field = t.add("entry", { value: "old text" });
    await t.focus(field);
    await t.press("Shift+ArrowLeft", "x", "Control+a", "y");
    await t.reported(field, ["change", "old texx"], ["change", "y"]);
  },

  async "keeps the caret where it is when the value is set"(t) {
    t.need("editing");
    const field = t.add("entry", { value: "ad" });
    field.on("change" as never, (text) => t.set(field, { value: String(text as unknown as string).toUpperCase() }));
    await t.focus(field);
    await t.press("ArrowLeft");
    await t.type(field, "bc");
    await t.shows(field, { value: "ABCD", caret: 3 });
    await t.press("End");
    t.set(field, { value: "a longer text" });
    await t.shows(field, { caret: 13 });
  },

  async "keeps the caret and the selection with their text when the value is set"(t) {
    t.need("editing");
    const field = t.add("entry", { value: "😀 pay 1234 now" });
    await t.focus(field);
    await t.press("Control+ArrowLeft", "ArrowLeft", "ArrowLeft");
    t.set(field, { value: "😀 pay 1,234 now!" });
    await t.shows(field, { caret: 10 });
    await t.press("End", "Control+ArrowLeft", "Control+Shift+ArrowRight");
    t.set(field, { value: "PLEASE 😀 PAY 1,234 NOW!" });
    await t.type(field, "x");
    await t.shows(field, { value: "PLEASE 😀 PAY 1,234 x!" });
  },

  async "loses no key of fast typing that code corrects, with 200 ms of lag"(t) {
    t.need("keyboard", "editing");
    const field = t.add("entry", { value: "!" });
    field.on("change" as never, (text) => t.set(field, { value: String(text as unknown as string).toUpperCase() }));
    await t.focus(field);
    await t.press("Home");
    t.probe.setLag?.(200);
    for (const character of "the quick brown fox") {
      await t.probe.send(t.window.peer!, { type: "character", character });
      await sleep(25);
    }
    await t.shows(field, { value: "THE QUICK BROWN FOX!", caret: 19 });
    assert.equal((await t.heard(field, "change")).length, 19);
  },
  async "takes pasted lines as one, in one edit"(t) {
    t.need("editing");
    const [source, field] = [t.add("textView", { value: "\na\r\nb\rc\u2028d\n" }), t.add("entry", { value: "<>" })];
    await t.focus(source);
    await t.press("Control+a", "Control+c");
    await t.focus(field);
    await t.press("ArrowLeft", "Control+v");
    await t.ui.waitFor(() => t.showsNow(field, { value: "<a b c d>", caret: 8 }));
    await t.reported(field, ["change", "<a b c d>"]);
    await t.press("Control+z");
    await t.shows(field, { value: "<>", caret: 1 });
  },

  async "takes the lines that the middle button pastes as one"(t) {
    t.need("editing");
    const [source, field] = [t.add("textView", { value: "a\nb\n" }), t.add("entry")];
    await t.focus(source);
    await t.press("Control+a");
    await t.click(field, { button: 2 });
    await t.ui.waitFor(() => t.showsNow(field, { value: "a b" }));
  },

  async "moves its caret as the text shows, where that runs from right to left"(t) {
    t.need("editing");
    const [hebrew, mixed] = ["שלום", "ab אבג cd"].map((value) => t.add("entry", { value }));
    await t.focus(hebrew!);
    await t.press("Home", "ArrowLeft");
    await t.shows(hebrew!, { caret: 1 });
    await t.focus(mixed!);
    await t.press("Home");
    for (const caret of [1, 2, 3, 5, 4, 6, 7]) {
      await t.press("ArrowRight");
      await t.shows(mixed!, { caret });
    }
  },

  async "gives up its selection when another text gets one"(t) {
    t.need("editing");
    const [first, second] = ["ab", "cd"].map((value) => t.add("entry", { value }));
    await t.focus(first!);
    await t.press("Shift+Home", "Tab");
    await t.shows(second!, { focused: true });
    await t.type(first!, "x");
    await t.shows(first!, { value: "abx" });
  },

  "undoes and redoes word by word": undoesByWords("entry"),

  async "goes back to its value when an edit is undone by code"(t) {
    const field = t.add("entry", { value: "fixed" });
    field.on("change" as never, () => t.set(field, { value: "fixed" }));
    await t.type(field, "!");
    await t.shows(field, { value: "fixed" });
  },

  async "has all its text selected by Tab"(t) {
    t.need("editing");
    const [first, second] = [t.add("entry"), t.add("entry", { value: "old" })];
    await t.focus(first);
    await t.press("Tab", "x");
    await t.shows(second, { value: "x" });
  },

  async "copies, cuts and pastes"(t) {
    t.need("editing");
    const field = t.add("entry", { value: "ab" });
    await t.focus(field);
    await t.press("Control+a", "Control+x", "Control+v", "Control+v");
    await t.ui.waitFor(() => assert.equal(t.ui.read(field.handle).value, "abab"));
  },

  async "refuses typing when it is not editable"(t) {
    const field = t.add("entry", { value: "fixed", editable: false });
    await t.type(field, "x");
    await t.shows(field, { value: "fixed" });
    await t.reported(field);
  },

  async "hides a password"(t) {
    // One field, because a rasteriser may round the corners of two differently.
    const field = t.add("entry", { value: "WWWW", password: true });
    await t.focus(t.add("button"));
    const wide = Buffer.from((await t.picture(field)).pixels);
    t.set(field, { value: "iiii" });
    assert.ok(wide.equals((await t.picture(field)).pixels));
    await t.shows(field, { value: "iiii" });
  },

  async "shows a placeholder that is not its value"(t) {
    const [plain, hinted] = [t.add("entry"), t.add("entry", { placeholder: "Search" })];
    await t.focus(t.add("button"));
    assert.ok(!Buffer.from((await t.picture(plain)).pixels).equals((await t.picture(hinted)).pixels));
    await t.shows(hinted, { value: "" });
  },

  async "is as wide as its size in characters"(t) {
    const [short, long] = [4, 30].map((size) => t.add("entry", { size, halign: "start" }));
    assert.ok((await t.boundsOf(short!)).width < 70 && (await t.boundsOf(long!)).width > 200);
  },
};
