import type { Rect } from "@ruiby/kernel";
import { clamp, type XY } from "../drawing/arguments.js";
import { fade } from "../drawing/colors.js";
import type { Graphics } from "../drawing/graphics.js";
import { linearGradient, type Ink } from "../drawing/paint.js";
import { drawBars } from "./bars.js";
import type { CurveStyle, Trace } from "./curve.js";
import { inView, reduce, type Axes, type Run } from "./reduce.js";

/** Where the curves of one frame go. */
export interface Stage extends Axes {
  readonly area: Rect;
  /** The bar curves, which share each place side by side, and the distance between places in `x`. */
  readonly bars: readonly Trace[];
  readonly barPitch: number;
  /** How far ink may reach beyond the axes' ends, so that what lies on an end is whole. */
  readonly slack: number;
}

type Mark = (g: Graphics, trace: Trace, stage: Stage) => void;

const LINE_WIDTH = 2;
const DOT_WIDTH = 6;
/** How much wider than its line a value between two gaps is drawn. */
const LONE_EXTRA = 3;
const MOST_DOTS = 5000;

const baselineOf = ({ y }: Stage): number => y.toPixel(clamp(0, y.min, y.max));

/** How far a curve's ink reaches from its points, in pixels. */
export function reachOf({ style, width }: Trace): number {
  return style === "bar" ? 0 : Math.ceil((width ?? (style === "scatter" ? DOT_WIDTH : LINE_WIDTH)) / 2);
}

/** Cuts off what lies beyond the axes' ends. */
function withinRange(g: Graphics, { x, y, slack }: Stage, draw: () => void): void {
  const [left, right, top, bottom] = [x.toPixel(x.min), x.toPixel(x.max), y.toPixel(y.max), y.toPixel(y.min)];
  g.clip(left - slack, top - slack, right - left + 2 * slack, bottom - top + 2 * slack, draw);
}

/** A dot is whole if its centre is in range, and otherwise left out. */
function drawDot(g: Graphics, { x, y }: Stage, [across, up]: XY, fill: string, width: number): void {
  if (x.holds(across) && y.holds(up)) g.drawPoint(across, up, { fill, width });
}

/** Whether a run is too short to show as a line. */
function isSpeck({ upper, lower }: Run): boolean {
  const [left, level] = upper[0]!;
  const isClose = ([x, y]: XY): boolean => Math.abs(x - left) <= 1 && Math.abs(y - level) <= 1;
  return upper.every(isClose) && lower.every(isClose);
}

function drawRuns(g: Graphics, trace: Trace, stage: Stage, runs: readonly Run[]): void {
  const { color, width = LINE_WIDTH, dash } = trace;
  withinRange(g, stage, () => {
    for (const { upper, lower } of runs.filter((run) => !isSpeck(run))) {
      if (upper === lower)
        g.drawLine(upper, { stroke: color, width, dash, join: "round", cap: dash ? "butt" : "round" });
      else {
        // Round corners on a thousand spikes would take longer than all the rest of the frame.
        const style = { fill: color, stroke: color, width: width * 0.75, join: "bevel", cap: "round" } as const;
        g.drawPolygon([...upper, ...lower.toReversed()], style);
      }
    }
  });
  for (const { upper } of runs.filter(isSpeck)) drawDot(g, stage, upper[0]!, color, width + LONE_EXTRA);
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
  withinRange(g, stage, () => fillToBaseline(g, runs, baseline, fill));
  drawRuns(g, trace, stage, runs);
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
  const [fill, width] = [fade(trace.color, 0.75), trace.width ?? DOT_WIDTH];
  for (let index = from; index < to; index++) {
    drawDot(g, stage, [stage.x.toPixel(trace.xs.at(index)), stage.y.toPixel(trace.ys.at(index))], fill, width);
  }
};

export const MARKS: Readonly<Record<CurveStyle, Mark>> = {
  line: (g, trace, stage) => drawRuns(g, trace, stage, reduce(trace, stage, false)),
  step: (g, trace, stage) => drawRuns(g, trace, stage, reduce(trace, stage, true)),
  area,
  scatter,
  bar: (g, trace, stage) => withinRange(g, stage, () => drawBars(g, trace, stage, Math.round(baselineOf(stage)))),
};
