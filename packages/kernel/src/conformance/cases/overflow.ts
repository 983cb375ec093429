import assert from "node:assert/strict";
import { NOMINAL_SCREEN } from "../../layout/screen.js";
import type { Cases } from "../stage.js";

export const overflow: Cases = {
  async "adds no size and no stop for Tab to a child that fits"(t) {
    const around = t.add("overflow", { halign: "start" });
    const child = t.block(50, 20, around);
    const [first, second] = [t.add("button"), t.add("button")];
    await t.lies(around, 0, 0, 50, 20);
    await t.lies(child, 0, 0, 50, 20);
    await t.focus(second);
    await t.press("Tab");
    await t.shows(first, { focused: true });
  },

  async "stays within the screen, and scrolls a child that does not"(t) {
    const around = t.add("overflow");
    const child = t.block(3000, 3000, around);
    const { width, height } = await t.boundsOf(t.window);
    assert.ok(width < NOMINAL_SCREEN.width && height < NOMINAL_SCREEN.height, `The window is ${width}×${height}.`);
    await t.wheel(around, 3);
    assert.ok((await t.boundsOf(child)).y < -30);
  },

  async "keeps the focus and the caret when its child outgrows the screen"(t) {
    t.need("editing");
    const column = t.add("box", {}, t.add("overflow"));
    t.add("entry", {}, column);
    const field = t.add("entry", { value: "ac" }, column);
    await t.focus(field);
    await t.press("ArrowLeft");
    t.block(10, 3000, column);
    await t.press("b");
    await t.shows(field, { text: "abc", focused: true });
  },
};
