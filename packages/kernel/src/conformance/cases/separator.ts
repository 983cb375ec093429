import type { Cases } from "../stage.js";

export const separator: Cases = {
  async "is one pixel thick, along either axis"(t) {
    await t.lies(t.add("separator"), 0, 0, 400, 1);
    await t.lies(t.add("separator", { axis: "vertical" }, t.fill("box", { axis: "horizontal" })), 0, 1, 1, 299);
  },
};
