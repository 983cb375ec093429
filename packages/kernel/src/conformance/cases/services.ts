import assert from "node:assert/strict";
import { BLUE, RED, assertPixel, countPixels } from "../samples.js";
import type { Cases } from "../stage.js";

export const services: Cases = {
  async "captures the body, or an area of it, as opaque RGBA and as a PNG"(t) {
    const block = t.add("box", { width: 30, height: 20, margins: 9, halign: "start", bg: "red" });
    const [whole, part] = [await t.picture(), await t.picture(block)];
    assert.deepEqual([whole.width, whole.height, whole.pixels.length], [400, 300, 400 * 300 * 4]);
    assert.ok(whole.pixels.every((level, at) => at % 4 < 3 || level === 255));
    assertPixel(whole, 9, 9, RED);
    assert.deepEqual([part.width, part.height, countPixels(part, RED)], [30, 20, 30 * 20]);
    assert.equal(part.png().toString("latin1", 1, 4), "PNG");
  },

  async "captures an open popup over the body"(t) {
    const ground = t.fill("box", { bg: "red" });
    t.add("menuItem", { text: "An item" }, t.add("popup", {}, ground));
    await t.click(ground, { button: "right" });
    assert.ok(countPixels(await t.picture(), RED) < 400 * 300 - 1500);
  },

  async "gives the bounds of a widget that has only just been added"(t) {
    t.need("layout");
    const block = t.add("box", { height: 20, margins: 9 });
    t.ui.app.flush();
    assert.deepEqual(await t.backendWith("bounds").bounds(block.peer!), { x: 9, y: 9, width: 382, height: 20 });
  },

  async "applies a style sheet by id and by class, until it is removed"(t) {
    const remove = t.backendWith("addStyle").addStyle("#one { background: red; } box.two, .none { background: blue; }");
    t.add("box", { id: "one", height: 10 });
    const two = t.add("box", { cssClass: "other two", height: 20 });
    const colours = async (): Promise<number[]> => {
      const picture = await t.picture();
      return [countPixels(picture, RED), countPixels(picture, BLUE)];
    };
    assert.deepEqual(await colours(), [4000, 8000]);
    t.set(two, { cssClass: "other" });
    assert.deepEqual(await colours(), [4000, 0]);
    remove();
    assert.deepEqual(await colours(), [0, 0]);
  },

  async "shares its clipboard with entries"(t) {
    t.need("editing");
    const { clipboard } = t.backendWith("clipboard");
    clipboard.write("é <&> 😀");
    assert.equal(await clipboard.read(), "é <&> 😀");
    await t.focus(t.add("entry", { value: "copied" }));
    await t.press("Control+a", "Control+c");
    assert.equal(await clipboard.read(), "copied");
  },

  async "finds the innermost widget under the pointer"(t) {
    t.need("pointer");
    const backend = t.backendWith("widgetAtPointer");
    const holder = t.add("box");
    for (const widget of [t.add("button", { text: "Go" }, holder), t.add("label", { text: "Text" }, holder)]) {
      await t.ui.hover(widget.handle);
      assert.ok(backend.widgetAtPointer(t.window.peer!) === widget, `It did not find the ${widget.kind}.`);
    }
  },
};
