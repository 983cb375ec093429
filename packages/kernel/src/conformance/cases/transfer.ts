import assert from "node:assert/strict";
import type { Widget } from "../../tree/widget.js";
import { parseColor } from "../../values/color.js";
import { DROP_SIGN_COLOR } from "../../values/dropped.js";
import { Unsupported } from "../ability.js";
import { countPixels } from "../samples.js";
import type { Cases, Stage } from "../stage.js";

const FILE = { files: ["/tmp/a b%.txt"] };

function needDrags(t: Stage): void {
  t.need("pointer", "layout");
  if (!t.probe.startDrag) throw new Unsupported("it has no startDrag");
}

function dropsOn(widget: Widget): unknown[] {
  const drops: unknown[] = [];
  widget.on("droppedOn", (dropped) => drops.push(dropped));
  return drops;
}

export const transfer: Cases = {
  async "gives a drop to the innermost enabled widget that takes drops, but text to a field"(t) {
    needDrags(t);
    const outer = t.add("box", { takesDrops: true });
    const [inner, field] = [t.add("button", { takesDrops: true }, outer), t.add("entry", {}, outer)];
    const drops = [dropsOn(inner), dropsOn(outer)];
    await t.ui.drop(inner.handle, { text: "first" });
    t.set(inner, { enabled: false });
    await t.ui.drop(inner.handle, { text: "second" });
    await t.ui.drop(field.handle, FILE);
    await t.ui.drop(field.handle, { text: "third" });
    assert.deepEqual(drops, [
      [{ files: [], text: "first" }],
      [
        { files: [], text: "second" },
        { ...FILE, text: "" },
      ],
    ]);
    await t.reported(field, ["change", "third"]);
  },

  async "lets no field under a dialog take a drop"(t) {
    needDrags(t);
    const field = t.add("entry");
    t.openWindow({ owner: t.window });
    await t.ui.drop(field.handle, { text: "no" });
    await t.reported(field);
  },

  async "outlines the widget that would take a drag"(t) {
    needDrags(t);
    const block = t.add("box", { width: 30, height: 20, halign: "start", takesDrops: true });
    const { r, g, b } = parseColor(DROP_SIGN_COLOR);
    const counts: number[] = [];
    const count = async (): Promise<number> => counts.push(countPixels(await t.picture(), [r, g, b]));
    await t.ui.drop(block.handle, FILE, { whileOver: count });
    await count();
    assert.deepEqual(counts, [30 * 20 - 26 * 16, 0]);
  },

  async "asks for a look when the focus has moved, and knows which window is active"(t) {
    t.need("keyboard");
    if (!t.backendWith("liveFocus").liveFocus.watch) throw new Unsupported("it has no liveFocus.watch");
    const calls: string[] = [];
    for (const name of ["a", "b"])
      t.add("entry").handle.options({ onFocus: (focused) => calls.push((focused ? "+" : "-") + name) });
    await t.focus(t.window.body);
    await t.press("Tab");
    const other = t.openWindow({ width: 100, height: 100 });
    await t.ui.settle();
    other.destroy();
    await t.ui.settle();
    assert.deepEqual(calls, ["+a", "-a", "+b", "-b", "+b"]);
  },
};
