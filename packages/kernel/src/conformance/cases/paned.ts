import assert from "node:assert/strict";
import { endsItsPress } from "../presses.js";
import { assertNear } from "../samples.js";
import type { Cases } from "../stage.js";

export const paned: Cases = {
  async "divides its length by its fraction, also after a resize"(t) {
    const panes = t.fill("paned", { axis: "horizontal", fraction: 0.25 });
    const [first, second] = [t.block(0, 0, panes), t.block(0, 0, panes)];
    await t.holds(panes, [first, second]);
    await t.lies(first, 0, 0, 100, 300);
    await t.lies(second, 101, 0, 299, 300);
    await t.ui.resize(601, 300);
    await t.lies(first, 0, 0, 150, 300);
    t.set(panes, { fraction: 0.5 });
    await t.lies(first, 0, 0, 300, 300);
    await t.reported(panes);
  },

  async "keeps a child's minimum, and its fraction for when there is room"(t) {
    const panes = t.fill("paned", { fraction: 0.2 });
    const first = t.block(0, 100, panes);
    t.block(0, 0, panes);
    await t.lies(first, 0, 0, 400, 100);
    await t.ui.resize(400, 701);
    await t.lies(first, 0, 0, 400, 140);
    await t.reported(panes);
  },

  async "reports a drag of its divider"(t) {
    const panes = t.fill("paned", { axis: "horizontal" });
    const first = t.block(0, 0, panes);
    t.block(0, 0, panes);
    await t.drag(t.part(panes, "knob"), [0, 50], [100, 50]);
    // GTK takes hold of a divider up to 6 px away from the pointer.
    assertNear((await t.boundsOf(first)).width, 300, 8);
    const heard = await t.heard(panes);
    assert.ok(heard.every(([event]) => event === "change"));
    assertNear(heard.at(-1)?.[1], 0.75, 0.02);
    assertNear((await t.read(panes)).value, 0.75, 0.02);
  },

  ...endsItsPress((t, around) => {
    const widget = t.add("paned", { axis: "horizontal", height: 80 }, around);
    for (const side of [0, 1]) t.block(side, 0, widget);
    return { widget, part: t.part(widget, "knob") };
  }),
};
