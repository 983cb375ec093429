import assert from "node:assert/strict";
import { endsItsPress } from "../presses.js";
import { assertNear } from "../samples.js";
import type { Cases } from "../stage.js";

export const slider: Cases = {
  async "shows its value, also in a new range, and reports nothing"(t) {
    const scale = t.add("slider", { value: 30 });
    await t.shows(scale, { value: 30 });
    t.set(scale, { range: { min: 200, max: 300, step: 1, digits: 0 }, value: 250 });
    await t.shows(scale, { value: 250 });
    await t.reported(scale);
  },

  async "moves by its keys"(t) {
    const scale = t.add("slider", { range: { min: 0, max: 5, step: 0.1, digits: 1 }, value: 0.2 });
    await t.focus(scale);
    await t.press("ArrowRight", "ArrowLeft", "End", "ArrowRight", "Home");
    await t.reported(scale, ...[0.3, 0.2, 5, 0].map((value) => ["change", value] as const));
  },

  async "jumps to a click on its track"(t) {
    t.need("layout");
    const scale = t.add("slider");
    await t.click(scale);
    const heard = await t.heard(scale);
    assert.equal(heard.length, 1);
    assertNear(heard[0]![1], 50, 2);
  },

  async "follows a drag of its knob, in whole steps"(t) {
    const scale = t.add("slider");
    await t.drag(t.part(scale, "knob"), [8, 8], [450, 8]);
    const values = (await t.heard(scale)).map(([, value]) => value);
    assert.ok(values.length > 1 && values.every(Number.isInteger));
    await t.shows(scale, { value: 100 });
  },

  async "has its maximum at the top when vertical"(t) {
    const scale = t.fill("slider", { axis: "vertical", value: 100, halign: "start" });
    assert.ok((await t.boundsOf(t.part(scale, "knob"))).y < 30);
    await t.focus(scale);
    await t.press("ArrowDown");
    await t.reported(scale, ["change", 99]);
  },

  ...endsItsPress((t, around) => ({ widget: t.add("slider", { value: 50 }, around) })),
};
