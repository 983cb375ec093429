import type { Cases } from "../stage.js";

export const box: Cases = {
  async "holds its children in order as they come, go and move"(t) {
    const holder = t.add("box");
    const [a, b, c] = ["a", "b", "c"].map((text) => t.add("label", { text }, holder));
    await t.holds(holder, [a!, b!, c!]);
    holder.reorder([c!, a!, b!]);
    await t.holds(holder, [c!, a!, b!]);
    a!.destroy();
    const d = t.add("label", { text: "d" }, holder);
    holder.reorder([d, b!, c!]);
    await t.holds(holder, [d, b!, c!]);
    holder.clear();
    await t.holds(holder, []);
  },

  async "shares spare room among the children that expand"(t) {
    const line = t.fill("box", { axis: "horizontal" });
    const [fixed, narrow, wide] = [
      t.block(40, 0, line),
      t.block(20, 0, line, { expand: true }),
      t.block(60, 0, line, { expand: true }),
    ];
    await t.lies(fixed, 0, 0, 40, 300);
    await t.lies(narrow, 40, 0, 160, 300);
    await t.lies(wide, 200, 0, 200, 300);
    narrow.place({ expand: false });
    await t.lies(wide, 60, 0, 340, 300);
  },

  async "does not expand because its children do"(t) {
    const compact = t.add("box");
    t.block(0, 30, compact, { expand: true });
    await t.lies(compact, 0, 0, 400, 30);
  },

  async "keeps spacing and padding, and gives hidden children neither"(t) {
    const holder = t.add("box", { spacing: 5, padding: 10 });
    const [first, hidden, last] = [t.block(0, 20, holder), t.block(0, 20, holder), t.block(0, 30, holder)];
    t.set(hidden, { visible: false });
    await t.lies(first, 10, 10, 380, 20);
    await t.lies(last, 10, 35, 380, 30);
    await t.lies(holder, 0, 0, 400, 75);
  },

  async "gives all children the same room when homogeneous"(t) {
    const line = t.fill("box", { axis: "horizontal", homogeneous: true });
    t.block(10, 0, line);
    await t.lies(t.block(150, 0, line), 200, 0, 200, 300);
  },

  async "changes its axis"(t) {
    const holder = t.fill("box");
    t.block(50, 20, holder);
    const rest = t.block(0, 0, holder, { expand: true });
    await t.lies(rest, 0, 20, 400, 280);
    t.set(holder, { axis: "horizontal" });
    await t.lies(rest, 50, 0, 350, 300);
  },
};
