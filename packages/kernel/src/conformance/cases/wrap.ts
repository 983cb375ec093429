import type { Cases } from "../stage.js";

export const wrap: Cases = {
  async "breaks into lines, and again at a new width"(t) {
    const lines = t.add("wrap", { spacing: 10 });
    const [first, second, third] = [t.block(150, 20, lines), t.block(200, 30, lines), t.block(100, 25, lines)];
    await t.lies(first, 0, 0, 150, 30);
    await t.lies(second, 160, 0, 200, 30);
    await t.lies(third, 0, 40, 100, 25);
    await t.lies(lines, 0, 0, 400, 65);
    await t.ui.resize(500, 300);
    await t.lies(third, 370, 0, 100, 30);
  },

  async "closes the gap of a child that is hidden, and follows its spacing"(t) {
    const lines = t.add("wrap", { spacing: 10 });
    const [first, hidden, last] = [t.block(50, 20, lines), t.block(50, 20, lines), t.block(50, 20, lines)];
    await t.holds(lines, [first, hidden, last]);
    t.set(hidden, { visible: false });
    await t.lies(last, 60, 0, 50, 20);
    t.set(lines, { spacing: 2 });
    await t.lies(last, 52, 0, 50, 20);
  },
};
