import assert from "node:assert/strict";
import { addShortcut } from "../../tree/window.js";
import { parseChord } from "../../values/keys.js";
import { BLUE, RED, countPixels } from "../samples.js";
import type { Cases } from "../stage.js";

export const common: Cases = {
  async "hides a widget with all that is in it"(t) {
    const holder = t.add("box", { visible: false });
    const text = t.add("label", { text: "In" }, holder);
    await t.shows(text, { visible: false, bounds: { x: 0, y: 0, width: 0, height: 0 } });
    t.set(holder, { visible: true });
    await t.shows(text, { visible: true });
  },

  async "disables a widget with all that is in it"(t) {
    const holder = t.add("box", { enabled: false });
    const pushed = t.add("button", { text: "Go" }, holder);
    await t.shows(pushed, { enabled: false });
    await t.click(pushed);
    await t.reported(pushed);
    t.set(holder, { enabled: true });
    await t.click(pushed);
    await t.reported(pushed, ["click"]);
  },

  async "keeps margins around a minimum size"(t) {
    const block = t.add("box", { width: 50, height: 40, margins: [1, 2, 3, 4] });
    await t.lies(block, 4, 1, 394, 40);
    await t.lies(t.block(0, 10), 0, 44, 400, 10);
  },

  async "aligns a widget in its room"(t) {
    const block = t.fill("box", { width: 100, height: 50, halign: "center", valign: "end" });
    await t.lies(block, 150, 250, 100, 50);
    t.set(block, { halign: "end", valign: "fill" });
    await t.lies(block, 300, 0, 100, 300);
  },

  async "shows a tooltip as given"(t) {
    const pushed = t.add("button", { tooltip: "a < b & c_d" });
    await t.shows(pushed, { tooltip: "a < b & c_d" });
    t.set(pushed, { tooltip: "" });
    await t.shows(pushed, { tooltip: "" });
  },

  async "colours a background, padding included, until it is taken away"(t) {
    const block = t.add("box", { bg: "red", padding: 5, margins: 7, halign: "start" });
    t.block(20, 10, block);
    assert.equal(countPixels(await t.picture(), RED), 30 * 20);
    t.set(block, { bg: null });
    assert.equal(countPixels(await t.picture(), RED), 0);
  },

  async "colours the background of controls"(t) {
    for (const kind of ["button", "entry", "combo", "textView", "rows"] as const) {
      const picture = await t.picture(t.add(kind, { bg: "blue", height: 40 }));
      assert.ok(countPixels(picture, BLUE) > (picture.width * picture.height) / 2, `The ${kind} is not blue.`);
    }
  },

  async "hands its text colour and font down"(t) {
    const holder = t.add("box");
    const text = t.add("label", { text: "HHH" }, holder);
    const { height } = await t.boundsOf(text);
    t.set(holder, { fg: "red", font: "bold 30" });
    assert.ok((await t.boundsOf(text)).height > 2 * height);
    assert.ok(countPixels(await t.picture(text), RED) > 500);
  },

  async "moves the focus by Tab, past what is hidden or disabled"(t) {
    const first = t.add("button", { text: "First", name: "The first" });
    t.add("button", { enabled: false });
    t.add("button", { visible: false });
    t.add("label", { text: "Text" });
    const last = t.add("toggle", { text: "Last" });
    await t.focus(first);
    await t.press("Tab");
    await t.shows(last, { focused: true });
    await t.shows(first, { focused: false });
    await t.press("Shift+Tab");
    await t.shows(first, { focused: true });
  },

  async "passes the focus to the first control in a container"(t) {
    await t.focus(t.add("button"));
    const holder = t.add("box");
    t.add("label", { text: "Name" }, holder);
    const field = t.add("entry", {}, holder);
    await t.focus(holder);
    await t.shows(field, { focused: true });
  },

  async "takes a shortcut before the focused widget, and only with the focus inside"(t) {
    const holder = t.add("box");
    const [inside, outside] = [t.add("entry", {}, holder), t.add("entry")];
    const taken: string[] = [];
    t.set(holder, { shortcuts: [] });
    for (const key of ["x", "Control+Shift+s", "F5"]) addShortcut(holder, parseChord(key), () => taken.push(key));
    await t.focus(inside);
    await t.press("x", "Control+s", "Control+Shift+s", "F5");
    await t.type(outside, "x");
    assert.deepEqual(taken, ["x", "Control+Shift+s", "F5"]);
    await t.shows(inside, { value: "" });
  },

  async "takes a fallback shortcut only when the focused widget has no use for the key"(t) {
    const [field, pushed, scale] = [t.add("entry"), t.add("button"), t.add("slider")];
    const taken: string[] = [];
    t.set(t.window, { shortcuts: [] });
    for (const key of ["x", "Enter", "Escape"]) addShortcut(t.window, parseChord(key), () => taken.push(key), true);
    await t.focus(field);
    await t.press("x", "Enter", "Escape");
    await t.focus(pushed);
    await t.press("Enter", "x");
    await t.focus(scale);
    await t.press("Enter");
    assert.deepEqual(taken, ["Escape", "x", "Enter"]);
  },
};
