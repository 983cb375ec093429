import assert from "node:assert/strict";
import type { Widget } from "../../tree/widget.js";
import type { Cases } from "../stage.js";

export const place: Cases = {
  async "the focus of a widget that goes passes to the next, or else to the one before"(t) {
    t.backendWith("liveFocus");
    const [first, second, third, fourth] = ["a", "b", "c", "d"].map((text) => t.add("button", { text }));
    await t.focus(third!);
    third!.destroy();
    await t.shows(fourth!, { focused: true });
    t.set(fourth!, { visible: false });
    await t.shows(second!, { focused: true });
    await t.shows(first!, { focused: false });
  },

  async "a field that inherits the focus has nothing selected, though Tab once selected all of it"(t) {
    t.backendWith("liveFocus");
    t.need("editing");
    const before = t.add("button");
    const entry = t.add("entry", { value: "keep" });
    const after = t.add("button");
    await t.focus(before);
    await t.press("Tab", "Tab");
    after.destroy();
    await t.press("x");
    assert.match((await t.read(entry)).text!, /keep/);
  },

  async "a field that is disabled for a while gets its focus back, and no other takes its keys meanwhile"(t) {
    t.backendWith("liveFocus");
    t.need("editing");
    const [entry, other] = [t.add("entry"), t.add("entry")];
    await t.type(entry, "a");
    t.set(entry, { enabled: false });
    await t.press("b");
    t.set(entry, { enabled: true });
    await t.press("c");
    await t.shows(entry, { text: "ac" });
    await t.shows(other, { text: "" });
  },

  async "a click on a tab focuses the page's first field, and selects nothing"(t) {
    t.need("editing");
    await t.focus(t.add("button"));
    const tabs = t.fill("tabs");
    const [, second] = ["A", "B"].map((title) => t.add("box", {}, tabs, { title }));
    const entry = t.add("entry", { value: "keep" }, second);
    await t.click(t.part(tabs, "tab", 1));
    await t.press("x");
    await t.shows(entry, { text: "keepx" });
  },

  async "the pointer passing over a menu bar leaves the focus alone"(t) {
    t.need("pointer");
    const menu = t.add("menu", { text: "File" }, t.add("menuBar"));
    const entry = t.add("entry");
    await t.focus(entry);
    await t.ui.hover(menu.handle);
    await t.shows(entry, { focused: true });
  },

  async "an open menu stays open, on the same item, while others come and go"(t) {
    const menu = t.add("menu", { text: "File" }, t.add("menuBar"));
    const [first, second] = ["a", "b"].map((text) => t.add("menuItem", { text }, menu));
    await t.press("F10", "ArrowDown");
    first!.destroy();
    const third = t.add("menuItem", { text: "c" }, menu);
    await t.shows(third, { visible: true, text: "c" });
    await t.press("Enter");
    await t.reported(second!, ["click"]);
  },

  async "an open list stays open, on the same choice, when its choices change"(t) {
    const combo = t.add("combo", { choices: ["a", "b", "c"], index: 0 });
    await t.click(combo);
    await t.press("ArrowDown");
    t.set(combo, { choices: ["x", "y", "a", "b"], index: 2 });
    await t.press("Enter");
    await t.reported(combo, ["change", 3]);
  },

  async "an open list or menu lets go of the window when it is removed or disabled"(t) {
    const button = t.add("button");
    const openers = [
      (box: Widget) => t.add("combo", { choices: ["a", "b"] }, box),
      (box: Widget) => t.add("menuItem", {}, t.add("menu", { text: "File" }, t.add("menuBar", {}, box))).parent!,
    ];
    for (const addOpener of openers) {
      for (const end of [(box: Widget) => box.destroy(), (box: Widget) => t.set(box, { enabled: false })]) {
        const box = t.add("box");
        await t.click(addOpener(box));
        end(box);
        await t.click(button);
        await t.reported(button, ["click"]);
      }
    }
  },

  async "a menu or a list that opens in a scrolled view does not scroll it"(t) {
    const box = t.add("box", {}, t.fill("scroll"));
    t.block(20, 500, box);
    const combo = t.add("combo", { choices: ["a", "b", "c", "d"], index: 0 }, box);
    const menu = t.add("menu", { text: "File" }, t.add("menuBar", {}, box));
    for (const text of ["a", "b", "c"]) t.add("menuItem", { text }, menu);
    t.block(20, 500, box);
    for (const opener of [combo, menu]) {
      await t.click(opener);
      const where = await t.boundsOf(opener);
      await t.press("ArrowDown", "ArrowDown", "Enter");
      assert.deepEqual(await t.boundsOf(opener), where);
    }
  },

  async "a scrolled view goes on showing the same widgets while others come and go above them"(t) {
    const scroll = t.fill("scroll");
    const box = t.add("box", {}, scroll);
    const blocks = Array.from({ length: 30 }, () => t.block(20, 40, box));
    await t.wheel(scroll, 10);
    const where = await t.boundsOf(blocks[14]!);
    const changes = [
      () => box.reorder([t.block(20, 170, box), ...blocks]),
      () => t.set(blocks[0]!, { height: 90 }),
      () => box.destroyChildren(blocks.slice(0, 8)),
    ];
    for (const change of changes) {
      change();
      assert.deepEqual(await t.boundsOf(blocks[14]!), where);
    }
  },

  async "a peer goes on for the widget that is built in its place"(t) {
    t.need("editing");
    const box = t.add("box");
    const build = (tooltip: string): Widget => t.add("entry", { value: "milk", tooltip }, box);
    const old = build("old");
    await t.focus(old);
    await t.press("Home", "Shift+ArrowRight");
    box.clear();
    const entry = build("new");
    await t.press("s");
    await t.shows(entry, { text: "silk", tooltip: "new" });
    await t.reported(entry, ["change", "silk"]);
  },
};
