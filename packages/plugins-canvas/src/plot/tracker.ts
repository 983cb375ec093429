import { toText, type Point } from "@ruiby/kernel";
import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import type { Trace } from "./curve.js";
import type { Stage } from "./marks.js";
import { inView } from "./reduce.js";
import { SMALL_FONT, type Theme } from "./theme.js";

const PADDING = 8;
/** A curve with no point this near to the tracked one, in pixels, has nothing to say about it. */
const NEAR = 12;

function nearestPoint(trace: Trace, { x }: Stage, value: number): Point | undefined {
  const [from, to] = inView(trace, x);
  if (from >= to) return undefined;
  const after = clamp(trace.xs.rank(value), from, to - 1);
  const index = after > from && value - trace.xs.at(after - 1) < trace.xs.at(after) - value ? after - 1 : after;
  return Number.isNaN(trace.ys.at(index)) ? undefined : { x: trace.xs.at(index), y: trace.ys.at(index) };
}

/** Marks the points that are nearest to the pointer along `x`, and lists their values. */
export function drawTracker(g: Graphics, pointer: Point, traces: readonly Trace[], stage: Stage, theme: Theme): void {
  const { x, y, area } = stage;
  const [right, bottom] = [area.x + area.width, area.y + area.height];
  if (pointer.x < area.x || pointer.x > right || pointer.y < area.y || pointer.y > bottom) return;
  const found = traces.flatMap((trace) => {
    const point = nearestPoint(trace, stage, x.toValue(pointer.x));
    return point ? [{ trace, point, across: x.toPixel(point.x), value: toText(y.describe(point.y)) }] : [];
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
  for (const { trace, point, across } of rows) {
    const isMarked = trace.style !== "bar" && point.y >= y.min && point.y <= y.max;
    if (isMarked) g.drawCircle(across, y.toPixel(point.y), 4.5, { fill: trace.color, stroke: theme.card, width: 1.5 });
  }

  const [font, bold] = [SMALL_FONT, `bold ${SMALL_FONT}`];
  const heading = x.describe(nearest.point.x);
  const { width: headingWidth, height: textHeight } = g.measureText(heading, { font });
  const widths = rows.map(
    ({ trace, value }) => 26 + g.measureText(trace.name, { font }).width + g.measureText(value, { font: bold }).width,
  );
  const step = Math.round(textHeight) + 3;
  const [width, height] = [
    Math.ceil(Math.max(headingWidth, ...widths)) + 2 * PADDING,
    (rows.length + 1) * step + 2 * PADDING - 3,
  ];
  const left = Math.round(Math.max(1, line + 12 + width <= g.width ? line + 12 : line - 12 - width));
  const top = Math.round(Math.max(1, Math.min(pointer.y - height / 2, g.height - height - 1)));
  g.drawRectangle(left - 0.5, top - 0.5, width, height, { fill: theme.card, stroke: theme.axis, radius: 6 });
  g.drawText(left + PADDING, top + PADDING, heading, { font, fill: theme.softText });
  rows.forEach(({ trace, value }, index) => {
    const rowTop = top + PADDING + (index + 1) * step;
    g.drawPoint(left + PADDING + 4, rowTop + textHeight / 2, { fill: trace.color, width: 8 });
    g.drawText(left + PADDING + 13, rowTop, trace.name, { font, fill: theme.text });
    g.drawText(left + width - PADDING, rowTop, value, { font: bold, fill: theme.text, align: "right" });
  });
}
