import type { Point, Text } from "@ruiby/kernel";
import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import { linearGradient, type Ink } from "../drawing/paint.js";
import type { Axis, AxisOptions, Tick } from "./axis.js";
import type { Trace } from "./curve.js";
import { drawHeading } from "./heading.js";
import { MARKS, type Stage } from "./marks.js";
import { barPitch, xAxisFor, yAxisFor } from "./ranges.js";
import { SMALL_FONT, themeFor, type Theme } from "./theme.js";
import { drawTracker } from "./tracker.js";

/** All that one frame of a plot shows. */
export interface Chart {
  readonly traces: readonly Trace[];
  readonly title: Text;
  readonly x: AxisOptions;
  readonly y: AxisOptions;
  readonly isTime: boolean;
  /** The least value that an automatic x axis reaches. */
  readonly reach: number;
  readonly grid: boolean;
  readonly legend: boolean;
  readonly background: Ink | readonly string[] | undefined;
  readonly radius: number | undefined;
  /** Where the tracker is. */
  readonly pointer: Point | undefined;
}

const font = SMALL_FONT;
const LABEL_GAP = 7;

function drawBackground(g: Graphics, background: Ink | readonly string[], radius: number | undefined): void {
  const blend = (colors: readonly string[]): Ink =>
    linearGradient(
      [0, 0],
      [0, g.height],
      colors.map((color, index) => [index / (colors.length - 1), color]),
    );
  g.drawRectangle(0, 0, g.width, g.height, {
    radius,
    fill: Array.isArray(background) ? blend(background) : (background as Ink),
  });
}

/** As many ticks, up to about `most`, as have room for their labels. */
function ticksThatFit(g: Graphics, axis: Axis, most: number): Tick[] {
  for (let count = Math.max(1, most); ; count = Math.floor(count * 0.75)) {
    const ticks = axis.ticks(count);
    if (ticks.length < 2) return ticks;
    const widest = Math.max(...ticks.map(({ text }) => g.measureText(text, { font }).width));
    if (widest + 12 <= axis.toPixel(ticks[1]!.value) - axis.toPixel(ticks[0]!.value)) return ticks;
    if (count === 1) return ticks.slice(0, 1);
  }
}

function drawYAxis(g: Graphics, { y, area }: Stage, ticks: readonly Tick[], grid: boolean, theme: Theme): void {
  for (const { value, text } of ticks) {
    const level = Math.round(y.toPixel(value));
    const stroke = value === 0 && y.min < 0 ? theme.axis : theme.grid;
    if (grid && level < area.y + area.height)
      g.drawLine(
        [
          [area.x, level + 0.5],
          [area.x + area.width, level + 0.5],
        ],
        { stroke },
      );
    if (y.options.visible !== false)
      g.drawText(area.x - LABEL_GAP, level, text, { font, fill: theme.softText, align: "right", valign: "middle" });
  }
}

function drawXAxis(g: Graphics, { x, area, bars, barPitch: pitch }: Stage, grid: boolean, theme: Theme): void {
  if (x.options.visible === false) return;
  const base = area.y + area.height + 0.5;
  g.drawLine(
    [
      [area.x, base],
      [area.x + area.width, base],
    ],
    { stroke: theme.axis },
  );
  // Ticks between bars would name places where nothing can be.
  const most =
    bars.length > 0 ? Math.min(area.width / 36, (x.max - x.min) / pitch) : x.enoughTicks(Math.floor(area.width / 75));
  for (const { value, text } of ticksThatFit(g, x, Math.floor(most))) {
    const across = Math.min(Math.floor(x.toPixel(value)), area.x + area.width - 1) + 0.5;
    if (grid && bars.length === 0)
      g.drawLine(
        [
          [across, area.y],
          [across, base],
        ],
        { stroke: theme.grid },
      );
    g.drawLine(
      [
        [across, base + 0.5],
        [across, base + 4.5],
      ],
      { stroke: theme.axis },
    );
    const { width } = g.measureText(text, { font });
    const left = Math.round(clamp(across - width / 2, 4, g.width - width - 6));
    g.drawText(left, area.y + area.height + LABEL_GAP, text, { font, fill: theme.softText });
  }
}

export function drawChart(g: Graphics, chart: Chart): void {
  const { traces, grid } = chart;
  const theme = themeFor(g.foreground);
  drawBackground(g, chart.background ?? theme.ground, chart.radius);

  const margin = Math.min(g.width, g.height) < 120 ? 4 : 12;
  const lineHeight = Math.ceil(g.measureText("0", { font }).height);
  const [showsX, showsY] = [chart.x.visible !== false, chart.y.visible !== false];
  const [xLabel, yLabel] = [showsX && chart.x.label, showsY && chart.y.label];
  const headingEnd = drawHeading(g, chart.title, chart.legend ? traces : [], theme, margin);
  const top = Math.round(headingEnd + (headingEnd > margin ? 8 : 0) + (showsY ? lineHeight / 2 : 0));
  const bottom = g.height - margin - (showsX ? lineHeight + LABEL_GAP - 2 : 0) - (xLabel ? lineHeight + 4 : 0);

  const bars = traces.filter(({ style }) => style === "bar");
  const pitch = barPitch(bars, chart.isTime);
  const x = xAxisFor(traces, chart.x, chart.isTime, pitch, chart.reach);
  const y = yAxisFor(traces, chart.y, x);
  const count = Math.max(2, Math.round((bottom - top) / 42));
  y.round(count);
  const yTicks = y.ticks(y.enoughTicks(count));
  const tickWidth = Math.max(0, ...yTicks.map(({ text }) => g.measureText(text, { font }).width));
  const left = margin + Math.ceil((showsY ? tickWidth + LABEL_GAP : 0) + (yLabel ? lineHeight + 6 : 0));
  const right = g.width - margin - (showsX ? 4 : 0);
  if (right - left < 2 || bottom - top < 2) return;
  x.place(left, right);
  y.place(bottom, top);
  const stage: Stage = {
    x,
    y,
    bars,
    barPitch: pitch,
    area: { x: left, y: top, width: right - left, height: bottom - top },
  };

  drawYAxis(g, stage, yTicks, grid, theme);
  drawXAxis(g, stage, grid, theme);
  const labelStyle = { font, fill: theme.softText, align: "center" } as const;
  if (xLabel)
    g.drawText(Math.round((left + right) / 2), g.height - margin + 2, xLabel, { ...labelStyle, valign: "bottom" });
  if (yLabel)
    g.translate(margin - 1, Math.round((top + bottom) / 2), () =>
      g.rotate(-Math.PI / 2, () => g.drawText(0, 0, yLabel, labelStyle)),
    );

  // The slack keeps a line or a dot on the edge whole.
  const slack = traces.some(({ style }) => style === "scatter") ? 3 : 1;
  g.clip(left - slack, top - slack, right - left + 2 * slack, bottom - top + 2 * slack, () => {
    for (const trace of [...bars, ...traces.filter(({ style }) => style !== "bar")])
      MARKS[trace.style](g, trace, stage);
  });
  if (chart.pointer) drawTracker(g, chart.pointer, traces, stage, theme);
}
