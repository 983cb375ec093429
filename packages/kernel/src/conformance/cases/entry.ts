import assert from "node:assert/strict";
import { showsTextAsGiven } from "../samples.js";
import type { Cases } from "../stage.js";

export const entry: Cases = {
  "shows its value as given": showsTextAsGiven("entry", "value"),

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
    const [one, other] = ["iiii", "WWWW"].map((value) => t.add("entry", { value, password: true }));
    await t.focus(t.add("button"));
    assert.ok(Buffer.from((await t.picture(one)).pixels).equals((await t.picture(other)).pixels));
    await t.shows(one!, { value: "iiii" });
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
