import assert from "node:assert/strict";
import type { Cases } from "../stage.js";

const CONTROLS = {
  spin: { value: 50 },
  slider: { value: 50 },
  calendar: {},
  combo: { choices: ["a", "b"], index: 0 },
  tabs: {},
  drawing: { focusable: true, height: 50 },
};

export const scroll: Cases = {
  async "holds a larger child without growing, and scrolls it with the wheel"(t) {
    const view = t.fill("scroll");
    const child = t.block(900, 2000, view);
    await t.lies(view, 0, 0, 400, 300);
    await t.lies(child, 0, 0, 900, 2000);
    await t.wheel(view, 3);
    assert.ok((await t.boundsOf(child)).y < -30);
    await t.wheel(view, -5);
    await t.lies(child, 0, 0, 900, 2000);
  },

  async "gives its child its own width when it does not scroll sideways"(t) {
    const lines = t.add("wrap", {}, t.fill("scroll", { horizontal: false }));
    const blocks = [1, 2, 3].map(() => t.block(300, 200, lines));
    await t.lies(blocks[2]!, 0, 400, 300, 200);
  },

  async "lets a test click what is out of view"(t) {
    const column = t.add("box", {}, t.fill("scroll"));
    t.block(10, 1500, column);
    const far = t.add("button", { text: "Far" }, column);
    await t.click(far);
    await t.reported(far, ["click"]);
  },

  async "follows the focus"(t) {
    const column = t.add("box", {}, t.fill("scroll"));
    const near = t.add("button", { text: "Near" }, column);
    t.block(10, 1500, column);
    const far = t.add("button", { text: "Far" }, column);
    await t.focus(near);
    await t.press("Tab");
    const { y, height } = await t.boundsOf(far);
    assert.ok(y >= 0 && y + height <= 300, `The focused button is at ${y}.`);
  },

  ...Object.fromEntries(
    (["spin", "slider", "calendar", "combo", "tabs", "drawing"] as const).map((kind): [string, Cases[string]] => [
      `takes the wheel over a ${kind} that lacks the focus`,
      async (t) => {
        const column = t.add("box", {}, t.fill("scroll"));
        await t.focus(t.add("button", {}, column));
        const control = t.add(kind, CONTROLS[kind], column);
        if (kind === "tabs") for (const title of ["A", "B"]) t.block(10, 1, control, { title });
        t.block(10, 1500, column);
        await t.wheel(control, 1);
        assert.deepEqual(await t.heard(control, "change"), []);
        assert.ok((await t.boundsOf(column)).y < -10);
      },
    ]),
  ),

  async "leaves the wheel to a control that has the focus"(t) {
    const column = t.add("box", {}, t.fill("scroll"));
    await t.focus(t.add("button", {}, column));
    const field = t.add("spin", { value: 5 }, column);
    t.block(10, 1500, column);
    await t.wheel(field, -1);
    await t.focus(field);
    await t.wheel(field, 1);
    await t.reported(field, ["change", 4]);
    assert.equal((await t.boundsOf(column)).y, 0);
  },

  async "scrolls to the end, to a widget and to the start"(t) {
    const view = t.fill("scroll", { scrollTo: { goal: "end" } });
    const column = t.add("box", {}, view);
    const blocks = [500, 100, 500].map((height) => t.block(10, height, column));
    await t.lies(column, 0, -800, 400, 1100);
    for (const [goal, y] of [
      [blocks[1], -500],
      ["start", 0],
      [blocks[1], -300],
      [blocks[2], -600],
    ] as const) {
      t.set(view, { scrollTo: { goal } });
      await t.lies(column, 0, y, 400, 1100);
    }
  },

  async "follows the end, except while the user has scrolled away from it"(t) {
    const view = t.fill("scroll", { follow: true });
    const column = t.add("box", {}, view);
    const grow = async (): Promise<number> => {
      t.block(10, 400, column);
      return (await t.boundsOf(column)).y;
    };
    assert.deepEqual([await grow(), await grow()], [-100, -500]);
    await t.wheel(view, -1);
    const { y } = await t.boundsOf(column);
    assert.ok(y > -500);
    assert.equal(await grow(), y);
    await t.wheel(view, 12);
    assert.equal(await grow(), -1300);
  },
};
