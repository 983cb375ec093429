import type { Cases } from "../stage.js";

export const progress: Cases = {
  async "shows its fraction in both looks"(t) {
    for (const look of ["progress", "level"]) {
      const bar = t.add("progress", { look, fraction: 0.25 });
      await t.shows(bar, { value: 0.25 });
      t.set(bar, { fraction: 1 });
      await t.shows(bar, { value: 1 });
    }
  },
};
