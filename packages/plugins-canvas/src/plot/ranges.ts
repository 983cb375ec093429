import { Axis, isTimeAxis, type AxisOptions } from "./axis.js";
import type { Extent } from "./column.js";
import type { Trace } from "./curve.js";
import { DAY } from "./labels.js";
import { inView } from "./reduce.js";

/** Looking at more would make a frame's cost grow with the data. */
const PITCH_SAMPLE = 2000;

function union(extents: readonly Extent[]): Extent {
  return { min: Math.min(...extents.map(({ min }) => min)), max: Math.max(...extents.map(({ max }) => max)) };
}

/** The least distance between two bars. A lone bar stands for one unit, or for one day. */
export function barPitch(bars: readonly Trace[], isTime: boolean): number {
  let least = Infinity;
  for (const { xs } of bars) {
    for (let index = 1; index < Math.min(xs.length, PITCH_SAMPLE); index++) {
      least = Math.min(least, xs.at(index) - xs.at(index - 1) || Infinity);
    }
  }
  return least < Infinity ? least : isTime ? DAY : 1;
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
  return new Axis(options, union(extents), isTime);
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
