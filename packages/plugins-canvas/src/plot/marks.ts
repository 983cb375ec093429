import type { Rect } from "@ruiby/kernel";
import { clamp, type XY } from "../drawing/arguments.js";
import { fade } from "../drawing/colors.js";
import type { Graphics } from "../drawing/graphics.js";
import { linearGradient, type Ink } from "../drawing/paint.js";
import type { CurveStyle, Trace } from "./curve.js";
import { inView, isDense, reduce, type Axes, type Run } from "./reduce.js";

/** Where the curves of one frame go. */
export interface Stage extends Axes {
  readonly area: Rect;
  /** The bar curves, which share each place side by side, and the distance between places in `x`. */
  readonly bars: readonly Trace[];
  readonly barPitch: number;
}

type Mark = (g: Graphics, trace: Trace, stage: Stage) => void;

const LINE_WIDTH = 2;
const DOT_WIDTH = 6;
const MOST_DOTS = 5000;

const baselineOf = ({ y }: Stage): number => y.toPixel(clamp(0, y.min, y.max));

function drawRuns(g: Graphics, { color, width = LINE_WIDTH, dash }: Trace, runs: readonly Run[]): void {
  for (const { upper, lower } of runs) {
    if (upper.length === 1 && upper === lower) g.drawPoint(...upper[0]!, { fill: color, width: width + 3 });
    else if (upper === lower)
      g.drawLine(upper, { stroke: color, width, dash, join: "round", cap: dash ? "butt" : "round" });
    else {
      // Round corners on a thousand spikes would take longer than all the rest of the frame.
      const style = { fill: color, stroke: color, width: width * 0.75, join: "bevel", cap: "round" } as const;
      g.drawPolygon([...upper, ...lower.toReversed()], style);
    }
  }
}

function fillToBaseline(g: Graphics, runs: readonly Run[], baseline: number, fill: Ink): void {
  for (const { upper, lower } of runs) {
    const above = upper.map(([x, y]): XY => [x, upper === lower ? y : Math.min(y, baseline)]);
    const below =
      upper === lower
        ? [upper[0]!, upper.at(-1)!].map(([x]): XY => [x, baseline])
        : lower.map(([x, y]): XY => [x, Math.max(y, baseline)]);
    g.drawPolygon([...above, ...below.reverse()], { fill });
  }
}

const area: Mark = (g, trace, stage) => {
  const runs = reduce(trace, stage, false);
  const [baseline, { y, height }] = [baselineOf(stage), stage.area];
  const [strong, faint] = [fade(trace.color, 0.42), fade(trace.color, 0.04)];
  const fill = linearGradient(
    [0, y],
    [0, y + height],
    [
      [0, strong],
      [(baseline - y) / height, faint],
      [1, baseline < y + height ? strong : faint],
    ],
  );
  fillToBaseline(g, runs, baseline, fill);
  drawRuns(g, trace, runs);
};

/** Too many dots to draw one by one: each column of pixels becomes the stretches of it that hold any. */
function drawCloud(g: Graphics, trace: Trace, { x, y, area: { x: left, y: top, width, height } }: Stage): void {
  const [columns, rows] = [Math.ceil(width / 2) + 1, Math.ceil(height / 2) + 2];
  const taken = new Uint8Array(columns * rows);
  const [first, end] = inView(trace, x);
  for (let index = first; index < end; index++) {
    const row = Math.round((y.toPixel(trace.ys.at(index)) - top) / 2);
    if (row >= 0 && row < rows - 1) taken[Math.round((x.toPixel(trace.xs.at(index)) - left) / 2) * rows + row] = 1;
  }
  g.drawPath(
    (path) => {
      for (let start = taken.indexOf(1); start >= 0;) {
        const stop = taken.indexOf(0, start);
        path.rect(left + 2 * Math.floor(start / rows) - 1, top + 2 * (start % rows) - 1, 2, 2 * (stop - start));
        start = taken.indexOf(1, stop);
      }
    },
    { fill: fade(trace.color, 0.85) },
  );
}

const scatter: Mark = (g, trace, stage) => {
  const [from, to] = inView(trace, stage.x);
  if (to - from > MOST_DOTS) return drawCloud(g, trace, stage);
  const style = { fill: fade(trace.color, 0.75), width: trace.width ?? DOT_WIDTH };
  for (let index = from; index < to; index++) {
    g.drawPoint(stage.x.toPixel(trace.xs.at(index)), stage.y.toPixel(trace.ys.at(index)), style);
  }
};

const bar: Mark = (g, trace, stage) => {
  const { x, y, bars, barPitch } = stage;
  const baseline = Math.round(baselineOf(stage));
  if (isDense(trace, x)) {
    const runs = reduce(trace, stage, false);
    fillToBaseline(g, runs, baseline, trace.color);
    return drawRuns(g, { ...trace, width: 1 }, runs);
  }
  const pitch = x.toPixel(x.min + barPitch) - x.toPixel(x.min);
  const slot = Math.min(72, (pitch * 0.76) / bars.length);
  const offset = (bars.indexOf(trace) - bars.length / 2) * slot;
  const gap = slot > 8 && bars.length > 1 ? 1 : 0;
  const width = Math.max(1, Math.round(slot) - 2 * gap);
  const [first, end] = inView(trace, x, 1);
  for (let index = first; index < end; index++) {
    const [left, tip] = [Math.round(x.toPixel(trace.xs.at(index)) + offset) + gap, y.toPixel(trace.ys.at(index))];
    const [radius, outward] = [Math.min(3, width / 4, Math.abs(tip - baseline)), Math.sign(tip - baseline)];
    if (Number.isNaN(tip)) continue;
    const shoulder = tip - outward * radius;
    g.drawPath(
      (path) => {
        path
          .moveTo(left, baseline)
          .lineTo(left, shoulder)
          .quadTo(left, tip, left + radius, tip);
        path
          .lineTo(left + width - radius, tip)
          .quadTo(left + width, tip, left + width, shoulder)
          .lineTo(left + width, baseline);
      },
      { fill: trace.color },
    );
  }
};

export const MARKS: Readonly<Record<CurveStyle, Mark>> = {
  line: (g, trace, stage) => drawRuns(g, trace, reduce(trace, stage, false)),
  step: (g, trace, stage) => drawRuns(g, trace, reduce(trace, stage, true)),
  area,
  scatter,
  bar,
};
