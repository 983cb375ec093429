import type { Text } from "@ruiby/kernel";
import { clamp } from "../drawing/arguments.js";
import type { Graphics } from "../drawing/graphics.js";
import type { Chart } from "./chart.js";
import { fitText, type Block } from "./fit-text.js";
import { layOutHeading, type Heading } from "./heading.js";
import { reachOf, type Stage } from "./marks.js";
import { barPitch, xAxisFor, yAxisFor } from "./ranges.js";
import { lettering, type Lettering } from "./theme.js";
import { xTicksOf, yTicksOf, type Labelled, type XTick } from "./ticks.js";

/** The name of an axis, and where its middle lies along that axis. */
interface AxisLabel extends Block {
  readonly middle: number;
}

/** Where everything in one frame goes. */
export interface Layout {
  readonly stage: Stage;
  readonly heading: Heading;
  readonly xTicks: readonly XTick[];
  readonly yTicks: readonly Labelled[];
  readonly xLabel: AxisLabel | undefined;
  readonly yLabel: AxisLabel | undefined;
}

export const LABEL_GAP: number = 7;
/** How far a mark may stick out of the area before it comes near a label or the plot's edge. */
const OVERHANG = 4;

/** The least room that texts leave to the curves. */
const leastWidth = (g: Graphics): number => Math.min(48, g.width / 4);
const leastHeight = (g: Graphics): number => Math.min(60, g.height / 4);

function centered(block: Block | undefined, middle: number, from: number, to: number): AxisLabel | undefined {
  return block && { ...block, middle: Math.round(clamp(middle, from + block.width / 2, to - block.width / 2)) };
}

/** `tickHeight` is the room for the labels of the x axis, if one line is not enough. */
function arrange(g: Graphics, chart: Chart, letters: Lettering, tickHeight?: number): Layout {
  const { traces } = chart;
  const margin = Math.min(g.width, g.height) < 120 ? 4 : 12;
  const lineHeight = Math.ceil(g.measureText("0", { font: letters.font }).height);
  const [showsX, showsY] = [chart.x.visible !== false, chart.y.visible !== false];
  const fit = (text: Text, room: number): Block | undefined =>
    text ? fitText(g, text, letters.font, room, letters.lines) : undefined;

  const xLabel = fit(showsX ? chart.x.label : "", g.width - 8);
  const xLabelTop = g.height - margin - (xLabel ? Math.ceil(xLabel.height) + 4 : 0);
  const bottom = xLabelTop - (showsX ? (tickHeight ?? lineHeight) + LABEL_GAP - 2 : 0);
  const headroom = showsY ? lineHeight / 2 : 0;
  const lowest = bottom - leastHeight(g) - headroom - 9;
  const heading = layOutHeading(g, chart.title, chart.legend ? traces : [], letters, margin, lowest);
  const hasHeading = heading.bottom > margin;
  const top = Math.round(heading.bottom + (hasHeading ? 8 : 0) + headroom);

  const [yLabelTop, yLabelBottom] = [hasHeading ? heading.bottom : 2, xLabel ? xLabelTop + 4 : g.height - 2];
  const yLabel = fit(showsY ? chart.y.label : "", yLabelBottom - yLabelTop);
  const yLabelRight = margin + (yLabel ? Math.ceil(yLabel.height) + 6 : 0);
  const right = g.width - margin - (showsX ? 4 : 0);

  const bars = traces.filter(({ style }) => style === "bar");
  const pitch = barPitch(bars, chart.isTime, Number(chart.x.min ?? -Infinity));
  const x = xAxisFor(traces, chart.x, chart.isTime, pitch, chart.reach);
  const y = yAxisFor(traces, chart.y, x);
  const slack = Math.max(1, ...traces.map(reachOf));
  const inset = Math.max(0, slack - OVERHANG);
  const placeInside = (axis: typeof x, from: number, to: number): void => {
    const step = Math.sign(to - from) * Math.min(inset, Math.abs(to - from) * 0.4);
    axis.place(from + step, to - step);
  };
  const count = Math.max(2, Math.round((bottom - top) / 42));
  y.round(count);
  placeInside(y, bottom, top);
  const yTickRoom = showsY ? right - leastWidth(g) - LABEL_GAP - yLabelRight - 1 : Infinity;
  const yTicks = yTicksOf(g, y, count, letters, yTickRoom);
  const left =
    yLabelRight + (showsY ? Math.ceil(Math.max(0, ...yTicks.map(({ label }) => label.width))) + LABEL_GAP : 0);
  placeInside(x, left, right);
  const area = { x: left, y: top, width: right - left, height: bottom - top };

  let xTicks: XTick[] = [];
  if (showsX && area.width > 0) {
    // Ticks between bars would name places where nothing can be.
    const most =
      bars.length > 0 ? Math.min(area.width / 36, x.span / pitch) : x.enoughTicks(Math.floor(area.width / 75));
    xTicks = xTicksOf(g, x, Math.floor(most), letters, yLabel ? yLabelRight - 4 : 4);
  }
  const tallest = Math.ceil(Math.max(0, ...xTicks.map(({ label }) => label.height)));
  if (tallest > (tickHeight ?? lineHeight + 2)) return arrange(g, chart, letters, tallest);
  return {
    stage: { x, y, bars, barPitch: pitch, slack, area },
    heading,
    xTicks,
    yTicks,
    xLabel: centered(xLabel, (left + right) / 2, 4, g.width - 4),
    yLabel: centered(yLabel, (top + bottom) / 2, yLabelTop, yLabelBottom),
  };
}

/**
 * Texts wrap and then get smaller, until all are whole and the curves have their room. Only if that is not enough are
 * they shortened, and in a plot too low even for that they give way to the curves.
 */
export function layOut(g: Graphics, chart: Chart): Layout {
  const hasRoom = ({ stage: { area } }: Layout): boolean =>
    area.width >= leastWidth(g) && area.height >= leastHeight(g);
  const namesAll = ({ heading }: Layout): boolean =>
    !chart.legend || heading.entries.filter(({ trace }) => trace).length === chart.traces.length;
  const isWhole = (layout: Layout): boolean => {
    const { heading, xLabel, yLabel, xTicks, yTicks } = layout;
    const ticks = [...xTicks, ...yTicks].map(({ label }) => label);
    const blocks = [heading.title, xLabel, yLabel, ...ticks, ...heading.entries.map(({ name }) => name)];
    return namesAll(layout) && blocks.every((block) => block?.isWhole ?? true);
  };
  const unnamed = { ...chart, x: { ...chart.x, label: "" }, y: { ...chart.y, label: "" } };
  const untitled = { ...unnamed, title: "", legend: false };
  const attempts: readonly (readonly [Chart, scale: number, lines: number, isGood?: (layout: Layout) => boolean])[] = [
    [chart, 1, 2, isWhole],
    [chart, 0.88, 3, isWhole],
    [chart, 0.76, 4, isWhole],
    [chart, 0.76, 2, namesAll],
    [chart, 0.76, 1],
    [unnamed, 0.76, 1],
    [untitled, 0.76, 1],
  ];
  for (const [shown, scale, lines, isGood = hasRoom] of attempts) {
    const layout = arrange(g, shown, lettering(scale, lines));
    if (hasRoom(layout) && isGood(layout)) return layout;
  }
  return arrange(
    g,
    { ...untitled, x: { ...chart.x, visible: false }, y: { ...chart.y, visible: false } },
    lettering(1, 1),
  );
}
