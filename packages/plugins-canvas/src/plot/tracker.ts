import type { Point } from "@ruiby/kernel";
import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import { drawCard, layOutCard, placeCard } from "./card.js";
import type { Trace } from "./curve.js";
import type { Stage } from "./marks.js";
import { inView } from "./reduce.js";
import type { Theme } from "./theme.js";

/** A curve with no point this near to the tracked one, in pixels, has nothing to say about it. */
const NEAR = 12;

/** Of the indices from `start` to `end`, in either direction, the first whose value is no gap. */
function firstValue({ ys }: Trace, start: number, end: number): number | undefined {
  const reaches = (index: number): boolean =>
    ys.extent(Math.min(start, index), Math.max(start, index) + 1).min < Infinity;
  if (!reaches(end)) return undefined;
  let [low, high] = [0, Math.abs(end - start)];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (reaches(start + Math.sign(end - start) * middle)) high = middle;
    else low = middle + 1;
  }
  return start + Math.sign(end - start) * low;
}

function nearestPoint(trace: Trace, { x }: Stage, pixel: number): Point | undefined {
  const { xs, ys } = trace;
  const [from, to] = inView(trace, x);
  if (from >= to) return undefined;
  const after = clamp(xs.rank(x.toValue(pixel)), from, to - 1);
  const distance = (index: number): number => Math.abs(x.toPixel(xs.at(index)) - pixel);
  let index = after > from && distance(after - 1) < distance(after) ? after - 1 : after;
  if (Number.isNaN(ys.at(index))) {
    // Among many gaps, the pointer could never hit a lone value exactly.
    const [near] = [firstValue(trace, index, from), firstValue(trace, index, to - 1)]
      .filter((found) => found !== undefined)
      .sort((a, b) => distance(a) - distance(b));
    if (near === undefined || distance(near) > NEAR) return undefined;
    index = near;
  }
  return { x: xs.at(index), y: ys.at(index) };
}

/** Marks the points that are nearest to the pointer along `x`, and lists their values. */
export function drawTracker(g: Graphics, pointer: Point, traces: readonly Trace[], stage: Stage, theme: Theme): void {
  const { x, y, area } = stage;
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  if (pointer.x < area.x || pointer.x > right || pointer.y < area.y || pointer.y > bottom) return;
  const found = traces.flatMap((trace) => {
    const point = nearestPoint(trace, stage, pointer.x);
    return point ? [{ trace, point, across: x.toPixel(point.x), value: y.describe(point.y) }] : [];
  });
  const [nearest] = found.toSorted((a, b) => Math.abs(a.across - pointer.x) - Math.abs(b.across - pointer.x));
  if (!nearest) return;
  const rows = found.filter(({ across }) => Math.abs(across - nearest.across) <= NEAR);

  const line = Math.floor(nearest.across) + 0.5;
  g.drawLine(
    [
      [line, area.y],
      [line, bottom],
    ],
    { stroke: theme.axis, dash: [3, 3] },
  );
  const marks = rows
    .filter(({ trace, point }) => trace.style !== "bar" && point.y >= y.min && point.y <= y.max)
    .map(({ trace, point, across }) => ({ x: across, y: y.toPixel(point.y), fill: trace.color }));
  for (const mark of marks) g.drawCircle(mark.x, mark.y, 4.5, { fill: mark.fill, stroke: theme.card, width: 1.5 });

  const readings = rows.map(({ trace: { name, color }, value }) => ({ name, color, value }));
  const card = layOutCard(g, x.describe(nearest.point.x), readings);
  drawCard(g, card, placeCard(g, card, area, pointer, line, marks), theme);
}
