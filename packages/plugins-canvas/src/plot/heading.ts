import type { Text } from "@ruiby/kernel";
import type { Graphics } from "../drawing/graphics.js";
import type { Trace } from "./curve.js";
import { SMALL_FONT, TITLE_FONT, type Theme } from "./theme.js";

const KEY_WIDTH = 18;
const ENTRY_GAP = 14;

function drawKey(g: Graphics, { style, color, dash }: Trace, left: number, middle: number): void {
  if (style === "scatter") g.drawPoint(left + 8, middle, { fill: color, width: 8 });
  else if (style === "bar" || style === "area")
    g.drawRectangle(left + 3, middle - 5, 10, 10, { fill: color, radius: 2 });
  else
    g.drawLine(
      [
        [left, middle],
        [left + 13, middle],
      ],
      { stroke: color, width: 2, dash: dash && [5, 3] },
    );
}

/** Draws the title, and the legend beside it or in rows below it. Returns where they end. */
export function drawHeading(g: Graphics, title: Text, traces: readonly Trace[], theme: Theme, margin: number): number {
  const right = g.width - margin;
  const heading = title ? g.measureText(title, { font: TITLE_FONT }) : { width: 0, height: 0 };
  if (title) g.drawText(margin, margin, title, { font: TITLE_FONT, fill: theme.text });
  if (traces.length === 0) return margin + heading.height;

  const sizes = traces.map(({ name }) => g.measureText(name, { font: SMALL_FONT }));
  const rowHeight = sizes[0]!.height + 3;
  const total = sizes.reduce((sum, { width }) => sum + KEY_WIDTH + width + ENTRY_GAP, -ENTRY_GAP);
  const isOneRow = margin + heading.width + ENTRY_GAP + total <= right;
  let [left, top] = isOneRow
    ? [Math.floor(right - total), margin]
    : [margin, margin + heading.height + (title ? 2 : 0)];
  for (const [index, trace] of traces.entries()) {
    const width = KEY_WIDTH + sizes[index]!.width;
    if (left > margin && left + width > right + 1) {
      // The curves matter more than the last of their names.
      if (top + 2 * rowHeight > g.height / 3) break;
      [left, top] = [margin, top + rowHeight];
    }
    const middle = Math.round(top + rowHeight / 2);
    drawKey(g, trace, left, middle);
    g.drawText(left + KEY_WIDTH, middle, trace.name, { font: SMALL_FONT, fill: theme.text, valign: "middle" });
    left += Math.ceil(width) + ENTRY_GAP;
  }
  return Math.max(top + rowHeight, margin + heading.height);
}
