import type { XY } from "../drawing/arguments.js";
import type { Axis } from "./axis.js";
import type { Sorted } from "./series.js";

/** An unbroken stretch of a curve, in pixels. Where a pixel column holds many points, it has a thickness. */
export interface Run {
  readonly upper: XY[];
  /** As many points as `upper`, or the same array if it is a plain line. */
  readonly lower: XY[];
}

/** The axes of a plot, laid on its pixels. */
export interface Axes {
  readonly x: Axis;
  readonly y: Axis;
}

/** The indices of the points in view, and of `beyond` more on each side. */
export function inView({ xs }: Sorted, x: Axis, beyond: number = 0): [from: number, to: number] {
  return [Math.max(0, xs.rank(x.min) - beyond), Math.min(xs.length, xs.rank(x.max, true) + beyond)];
}

/** Whether there are more points in view than can be told apart. */
export function isDense(points: Sorted, x: Axis): boolean {
  const [from, to] = inView(points, x);
  return to - from > 2 * (x.toPixel(x.max) - x.toPixel(x.min));
}

function everyPoint(points: Sorted, { x, y }: Axes, isStep: boolean): Run[] {
  const lines: XY[][] = [[]];
  const [first, end] = inView(points, x, 1);
  for (let index = first; index < end; index++) {
    const line = lines.at(-1)!;
    const [across, up] = [x.toPixel(points.xs.at(index)), y.toPixel(points.ys.at(index))];
    if (isStep && line.length > 0) line.push([across, line.at(-1)![1]]);
    if (!Number.isNaN(up)) line.push([across, up]);
    else if (line.length > 0) lines.push([]);
  }
  return lines.filter((line) => line.length > 0).map((line) => ({ upper: line, lower: line }));
}

/** The least and greatest value of each pixel column. It costs the same for a thousand points and for millions. */
function envelope(points: Sorted, { x, y }: Axes, isStep: boolean): Run[] {
  const { xs, ys } = points;
  const runs: Run[] = [];
  let run: Run | undefined;
  const add = (across: number, max: number, min: number = max): void => {
    if (Number.isNaN(max)) return void (run = undefined);
    if (!run) runs.push((run = { upper: [], lower: [] }));
    run.upper.push([across, y.toPixel(max)]);
    run.lower.push([across, y.toPixel(min)]);
  };
  let previous = NaN;
  const [first, end] = inView(points, x, 1);
  for (let index = first; index < end;) {
    const column = Math.floor(x.toPixel(xs.at(index)));
    const next = Math.min(end, Math.max(index + 1, xs.rank(x.toValue(column + 1))));
    // Across empty columns, the line runs from the last point before them to the first one after.
    if (column - previous > 1) {
      add(previous + 0.5, ys.at(index - 1));
      if (isStep) add(column + 0.5, ys.at(index - 1));
      add(column + 0.5, ys.at(index));
    }
    const { min, max } = ys.extent(index, next);
    add(column + 0.5, min <= max ? max : NaN, min);
    [previous, index] = [column, next];
  }
  return runs;
}

/** What is in view of a curve, as few enough pixels to draw in one frame. */
export function reduce(points: Sorted, axes: Axes, isStep: boolean): Run[] {
  return (isDense(points, axes.x) ? envelope : everyPoint)(points, axes, isStep);
}
