import { Axis, isTimeAxis, type AxisOptions } from "./axis.js";
import { BAR_SHARE } from "./bars.js";
import type { Extent } from "./column.js";
import type { Trace } from "./curve.js";
import { DAY } from "./labels.js";
import { inView } from "./reduce.js";

/** Looking at more would make a frame's cost grow with the data. */
const PITCH_SAMPLE = 2000;

function union(extents: readonly Extent[]): Extent {
  return { min: Math.min(...extents.map(({ min }) => min)), max: Math.max(...extents.map(({ max }) => max)) };
}

/**
 * The distance between two places for bars, judged from `start` on: the least in a curve, or less if a bar of one curve
 * would then stand in that of another. A lone bar stands for one unit, or for one day.
 */
export function barPitch(bars: readonly Trace[], isTime: boolean, start: number = -Infinity): number {
  const samples = bars.map(({ xs }) => {
    const first = Math.max(0, xs.rank(start) - 1);
    return Array.from({ length: Math.min(xs.length - first, PITCH_SAMPLE) }, (_, index) => xs.at(first + index));
  });
  let least = Infinity;
  for (const xs of samples) {
    for (let index = 1; index < xs.length; index++) least = Math.min(least, xs[index]! - xs[index - 1]! || Infinity);
  }
  if (least === Infinity) least = isTime ? DAY : 1;
  // A later curve's bars are moved to the right, and so towards those of an earlier one at a greater x.
  const jitter = least / 100;
  samples.forEach((xs, later) => {
    bars.slice(0, later).forEach(({ xs: others }, earlier) => {
      for (const x of xs) {
        const next = others.rank(x + jitter, true);
        const distance = next < others.length ? others.at(next) - x : Infinity;
        // Rounding must not narrow bars that share their places.
        if (distance < least * 0.99) least = Math.min(least, (distance * bars.length) / (later - earlier + 1));
      }
    });
  });
  return least;
}

/** It spans the data exactly, and reaches at least to `reach`. Bars and dots get room to stand in. */
export function xAxisFor(
  traces: readonly Trace[],
  options: AxisOptions,
  isTime: boolean,
  pitch: number,
  reach: number,
): Axis {
  const extents = traces
    .filter(({ xs }) => xs.length > 0)
    .map(({ xs, style }) => {
      const [min, max] = [xs.at(0), xs.at(xs.length - 1)];
      const room = style === "bar" ? pitch * 0.6 : style === "scatter" ? max / 40 - min / 40 : 0;
      return { min: min - room, max: Math.max(max + room, reach) };
    });
  const axis = new Axis(options, union(extents), isTime);
  // A fixed end moves out if it would cut through a bar that is in range.
  const half = (pitch * BAR_SHARE) / 2;
  const inRange = traces
    .filter(({ style }) => style === "bar")
    .map((trace) => [trace.xs, ...inView(trace, axis)] as const);
  for (const [xs, from, to] of inRange) if (from < to) axis.include(xs.at(from) - half, xs.at(to - 1) + half);
  return axis;
}

/** It spans the data in view. Bars and areas stand on zero. */
export function yAxisFor(traces: readonly Trace[], options: AxisOptions, x: Axis): Axis {
  const extents = traces.map((trace) => {
    const [from, to] = inView(trace, x);
    // With few points in view, the line to those just outside is much of what shows.
    const { min, max } = trace.ys.extent(...(to - from < 2 ? inView(trace, x, 1) : ([from, to] as const)));
    const isGrounded = (trace.style === "bar" || trace.style === "area") && min <= max;
    return isGrounded ? { min: Math.min(0, min), max: Math.max(0, max) } : { min, max };
  });
  return new Axis(options, union(extents), isTimeAxis(options, false));
}
