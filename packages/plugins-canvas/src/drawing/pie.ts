import { checkKeys, misuse, quote, type Text } from "@ruiby/kernel";
import { areFinite, checkList, clamp } from "./arguments.js";
import { seriesColor } from "./colors.js";
import type { Graphics } from "./graphics.js";
import type { Ink } from "./paint.js";
import { TURN } from "./path.js";

/** One slice of a pie. A value that is not above 0 takes no room. */
export interface Slice {
  value: number;
  label?: Text;
  /** By default, the next colour of the palette. */
  fill?: Ink;
}

/** How a pie is drawn. */
export interface PieStyle {
  /** The radius of a hole in the middle, as a fraction of the pie's. */
  hole?: number;
  /** The lines around the slices. None by default. */
  stroke?: Ink;
  width?: number;
  /** Whether labels and shares are listed to its right. They are, by default, if a slice has a label. */
  legend?: boolean;
  /** Of the legend. */
  font?: string;
}

const SWATCH = 10;

export function drawPie(
  g: Graphics,
  x: number,
  y: number,
  radius: number,
  given: readonly (Slice | number)[],
  style: PieStyle,
): void {
  const caller = "drawPie";
  checkKeys(style, ["hole", "stroke", "width", "legend", "font"], caller);
  const slices = checkList(caller, given, "slices").map((item, index) => {
    const slice = typeof item === "number" ? { value: item } : item;
    if (typeof slice?.value !== "number")
      throw misuse(`a slice is a number or { value, label, fill }, not ${quote(item)}.`, caller);
    checkKeys(slice, ["value", "label", "fill"], caller);
    const value = slice.value > 0 && slice.value < Infinity ? slice.value : 0;
    return { label: slice.label, value, fill: slice.fill ?? seriesColor(index, g.foreground) };
  });
  if (!areFinite(caller, x, y, radius) || radius <= 0) return;
  const { hole = 0, stroke, width, font, legend = slices.some(({ label }) => label !== undefined) } = style;
  const total = slices.reduce((sum, { value }) => sum + value, 0) || 1;
  const inner = radius * clamp(hole || 0, 0, 1);

  let end = -TURN / 4;
  for (const { value, fill } of slices.filter((slice) => slice.value > 0)) {
    const start = end;
    end += (value / total) * TURN;
    g.drawPath((path) => path.arc(x, y, radius, start, end).arc(x, y, inner, end, start).close(), {
      fill,
      stroke,
      width,
      join: "round",
    });
  }
  if (!legend) return;
  const step = g.measureText("X", { font }).height + 4;
  slices.forEach(({ value, label, fill }, index) => {
    const [left, middle] = [Math.round(x + radius + 14), Math.round(y + (index - (slices.length - 1) / 2) * step)];
    const share = `${Math.round((value / total) * 100)}%`;
    g.drawRectangle(left, middle - SWATCH / 2, SWATCH, SWATCH, { fill, radius: 2 });
    g.drawText(left + SWATCH + 6, middle, label === undefined ? share : `${String(label)}  ${share}`, {
      font,
      valign: "middle",
    });
  });
}
