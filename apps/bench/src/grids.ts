import { scaling, valueOf } from "./builders.js";
import { alternating, type Figure } from "./measure.js";
import { gjs, node, run, runOnScreen, type Command } from "./programs.js";

const onGtk = (...args: string[]): Command => node("ruiby/grid.js", ...args);
const mounted = (...args: string[]): Command => node("ruiby/mounted-grid.js", ...args);

const firstFrames = alternating(9, {
  Ruiby: () => runOnScreen(onGtk("fill", "100000")),
  GJS: () => runOnScreen(gjs("model", "gjs-grid.js")),
  "GJS with a ListStore": () => runOnScreen(gjs("store", "gjs-grid.js")),
});

/** The figures of a grid with eight columns of all kinds. */
export const gridFigures: readonly Figure[] = [
  ...(["GJS", "GJS with a ListStore"] as const).map((rival, index): Figure => ({
    name: `grid of 100,000 rows by 8 columns to first frame / ${rival}`,
    target: index === 0 ? 1 : null,
    unit: "ms",
    measure: async () => ({ value: valueOf(await firstFrames("Ruiby")), baseline: valueOf(await firstFrames(rival)) }),
  })),
  scaling("grid scrolling on GTK, 1,000,000 rows / 1,000", 2, runOnScreen, onGtk("scroll"), 1_000_000, 1000),
  scaling("grid scrolling headless, 1,000,000 rows / 1,000", 2, run, mounted("scroll", "headless"), 1_000_000, 1000),
  ...Object.entries({ gtk: "on GTK", headless: "headless" }).flatMap(([backend, where]) =>
    Object.entries({ commit: "grid", sortedCommit: "sorted grid" }).map(([work, what]) =>
      scaling(`commit in a ${what} ${where}, 100,000 rows / 1,000`, 1.5, run, mounted(work, backend), 100_000, 1000),
    ),
  ),
];
