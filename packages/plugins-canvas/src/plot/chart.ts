import type { Point, Text } from "@ruiby/kernel";
import type { Graphics } from "../drawing/graphics.js";
import { linearGradient, type Ink } from "../drawing/paint.js";
import type { AxisOptions } from "./axis.js";
import type { Trace } from "./curve.js";
import { drawHeading } from "./heading.js";
import { LABEL_GAP, layOut, type Layout } from "./layout.js";
import { MARKS } from "./marks.js";
import { themeFor, type Theme } from "./theme.js";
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

function drawYAxis(g: Graphics, { stage, yTicks, yLabel, heading }: Layout, grid: boolean, theme: Theme): void {
  const { y, area } = stage;
  for (const { value, label } of yTicks) {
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
      g.drawText(area.x - LABEL_GAP, level, label.text, {
        font: label.font,
        fill: theme.softText,
        align: "right",
        valign: "middle",
      });
  }
  if (!yLabel) return;
  const style = { font: yLabel.font, fill: theme.softText, align: "center" } as const;
  g.translate(heading.margin - 1, yLabel.middle, () =>
    g.rotate(-Math.PI / 2, () => g.drawText(0, 0, yLabel.text, style)),
  );
}

function drawXAxis(g: Graphics, { stage, xTicks, xLabel, heading }: Layout, grid: boolean, theme: Theme): void {
  const { x, area, bars } = stage;
  if (x.options.visible === false) return;
  const base = area.y + area.height + 0.5;
  g.drawLine(
    [
      [area.x, base],
      [area.x + area.width, base],
    ],
    { stroke: theme.axis },
  );
  for (const { across, left, label } of xTicks) {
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
    g.drawText(left, area.y + area.height + LABEL_GAP, label.text, { font: label.font, fill: theme.softText });
  }
  if (!xLabel) return;
  const style = { font: xLabel.font, fill: theme.softText, align: "center", valign: "bottom" } as const;
  g.drawText(xLabel.middle, g.height - heading.margin + 2, xLabel.text, style);
}

export function drawChart(g: Graphics, chart: Chart): void {
  const { traces, grid } = chart;
  const theme = themeFor(g.foreground);
  drawBackground(g, chart.background ?? theme.ground, chart.radius);
  const layout = layOut(g, chart);
  const { stage } = layout;
  if (stage.area.width < 2 || stage.area.height < 2) return;
  drawHeading(g, layout.heading, theme);
  drawYAxis(g, layout, grid, theme);
  drawXAxis(g, layout, grid, theme);
  for (const trace of [...stage.bars, ...traces.filter(({ style }) => style !== "bar")])
    MARKS[trace.style](g, trace, stage);
  if (chart.pointer) drawTracker(g, chart.pointer, traces, stage, theme);
}
