import { alone, scaling, valueOf, versus, type Runner, type Target } from "./builders.js";
import { gridFigures } from "./grids.js";
import { growthFigures } from "./growth.js";
import { alternating, lowerQuartile, type Figure } from "./measure.js";
import { packingFigures } from "./packing.js";
import {
  browser,
  collecting,
  gjs,
  node,
  oneLiner,
  pygobject,
  run,
  runOnScreen,
  startUp,
  type Command,
} from "./programs.js";
import { webFigures } from "./web.js";

const RIVALS = ["bare node-gtk", "GJS", "PyGObject"] as const;
const FRAME_MS = 1000 / 60;

function startUpFigures(): Figure[] {
  const samples = alternating(17, {
    Ruiby: () => startUp(node("ruiby/hello.js")),
    "bare node-gtk": () => startUp(node("bare/hello.js")),
    "one-liner": () => startUp(oneLiner("-width", "300", "-height", "200", "label(~Hello~); button(~Go~, () => {})")),
    GJS: () => startUp(gjs("hello")),
    PyGObject: () => startUp(pygobject("hello")),
  });
  type Name = Parameters<typeof samples>[0];
  function figure(name: string, target: Target, of: "ms" | "megabytes", rival: Name, ours: Name = "Ruiby"): Figure {
    const typical = async (who: Name): Promise<number> =>
      lowerQuartile((await samples(who)).map((sample) => sample[of]));
    const measure: Figure["measure"] = async () => ({ value: await typical(ours), baseline: await typical(rival) });
    return { name: `${name} / ${rival}`, target, unit: of === "ms" ? "ms" : "MB", measure };
  }
  return [
    ...RIVALS.map((rival, index) => figure("start-up to first frame", index === 0 ? 1.4 : null, "ms", rival)),
    figure("start-up of a one-liner", 1.45, "ms", "bare node-gtk", "one-liner"),
    ...RIVALS.map((rival, index) => figure("start-up peak memory", index === 0 ? 1.2 : null, "megabytes", rival)),
  ];
}

/** Compares one piece of work with each of the other bindings. The target is against the first. */
function againstRivals(name: string, target: number, rounds: number, work: string): Figure[] {
  const samples = alternating(rounds, {
    Ruiby: () => runOnScreen(node("ruiby/work.js", work)),
    "bare node-gtk": () => runOnScreen(node("bare/work.js", work)),
    GJS: () => runOnScreen(gjs(work)),
    PyGObject: () => runOnScreen(pygobject(work)),
  });
  return RIVALS.map((rival, index) => ({
    name: `${name} / ${rival}`,
    target: index === 0 ? target : null,
    unit: "ms",
    measure: async () => ({ value: valueOf(await samples("Ruiby")), baseline: valueOf(await samples(rival)) }),
  }));
}

const onGtk = (work: string): Command => node("ruiby/work.js", work);
const bare = (work: string): Command => node("bare/work.js", work);
const mounted = (...args: string[]): Command => node("ruiby/mounted.js", ...args);
const capturing = (work: string): Command => node("ruiby/capture.js", work);
const fromItsStart: Runner = async (command) => ({ value: (await run(command)).elapsed });

/** Everything that the benchmark measures. */
export const figures: readonly Figure[] = [
  ...startUpFigures(),
  ...againstRivals("1,000 rows of label, entry and button", 1.25, 13, "rows"),
  ...againstRivals("list of 100,000 rows to first frame", 1.5, 5, "list"),
  versus("100,000 writes to a bound label / setText calls", 0.25, 5, runOnScreen, onGtk("writes"), bare("writes")),
  versus(
    "100,000 more writes after those / setText calls",
    null,
    5,
    runOnScreen,
    [...onGtk("writes"), "100000"],
    bare("writes"),
  ),
  alone("idle CPU", 0.5, "%", 3, () => runOnScreen(onGtk("idle"))),
  scaling("scrolling on GTK, 1,000,000 rows / 1,000", 2, runOnScreen, onGtk("scroll"), 1_000_000, 1000),
  scaling("scrolling headless, 1,000,000 rows / 1,000", 2, run, mounted("scroll"), 1_000_000, 1000),
  alone("rows that each() touches when 1 item of 1,000 changes", 1, "", 1, () => run(mounted("each"))),

  versus("frame of 10,000 circles / bare node-gtk with cairo", 1.15, 5, runOnScreen, onGtk("circles"), bare("circles")),
  scaling("plot redraw on GTK, 1,000,000 points / 10,000", 3, runOnScreen, onGtk("plot"), 1_000_000, 10_000),
  scaling("plot redraw headless, 1,000,000 points / 10,000", 3, run, mounted("plot"), 1_000_000, 10_000),
  scaling("plot of new data headless, 1,000,000 points / 10,000", null, run, mounted("replot"), 1_000_000, 10_000),

  versus("form to PNG, warm / Playwright", 0.33, 5, run, capturing("warm"), browser("warm")),
  versus("form to PNG, cold / Playwright", 0.2, 5, fromItsStart, capturing("cold"), browser("cold")),
  scaling("build, lay out and clear headless, 50,000 widgets / 5,000", 12, run, mounted("widgets"), 50_000, 5000),

  alone("stock saves in a burst of 100,000 writes", 3, "", 1, () => run(node("ruiby/stock.js", "burst"))),
  scaling("stock load and save, 100,000 keys / 10,000", 15, run, node("ruiby/stock.js", "keys"), 100_000, 10_000),
  alone("99th-percentile timer delay under 1,000,000 worker writes / a frame", 2, "ms", 5, async () => ({
    value: (await runOnScreen(onGtk("flood"))).value,
    baseline: FRAME_MS,
  })),

  alone("most memory in mounts 1,001 to 2,000 / in the first 1,000", 1.05, "MB", 1, () =>
    run(collecting(capturing("mounts"))),
  ),
  alone("soak on GTK, memory after 10,000 rebuilds / after 5,000", 1.05, "MB", 1, () =>
    run(collecting(mounted("soak", "gtk"))),
  ),
  alone("soak headless, memory after 10,000 rebuilds / after 5,000", 1.05, "MB", 1, () =>
    run(collecting(mounted("soak", "headless"))),
  ),

  ...gridFigures,
  ...growthFigures,
  ...packingFigures,
  ...webFigures,
];
