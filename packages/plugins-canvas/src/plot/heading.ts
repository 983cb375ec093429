import { toText, type Point, type Text } from "@ruiby/kernel";
import type { Graphics } from "../drawing/graphics.js";
import type { Trace } from "./curve.js";
import { fitText, type Block } from "./fit-text.js";
import type { Lettering, Theme } from "./theme.js";

const KEY_WIDTH = 18;
const ENTRY_GAP = 14;
const ROW_GAP = 3;

/** An entry of the legend, at its top left corner. The one without a curve counts those that have no room. */
interface Entry extends Point {
  readonly name: Block;
  readonly trace?: Trace;
}

/** The title, and the legend beside it or in rows below it. */
export interface Heading {
  readonly margin: number;
  readonly title: Block | undefined;
  readonly entries: readonly Entry[];
  readonly bottom: number;
}

const bottomOf = ({ y, name }: Entry): number => y + name.height + ROW_GAP;
const widthOf = (name: Block): number => KEY_WIDTH + name.width;

/** Entries in rows from `start`, each row beginning at `margin`. */
function flow(names: readonly Block[], start: Point, margin: number, right: number): Entry[] {
  let { x, y } = start;
  let rowBottom = y;
  return names.map((name) => {
    if (x > margin && x + widthOf(name) > right + 1) [x, y] = [margin, rowBottom];
    const entry = { name, x, y };
    rowBottom = Math.max(rowBottom, bottomOf(entry));
    x += Math.ceil(widthOf(name)) + ENTRY_GAP;
    return entry;
  });
}

/** The legend reaches no lower than `lowest`. */
export function layOutHeading(
  g: Graphics,
  text: Text,
  traces: readonly Trace[],
  { font, titleFont, lines }: Lettering,
  margin: number,
  lowest: number,
): Heading {
  const right = g.width - margin;
  // A text may run into the right margin to stay on one line. One that wraps keeps to the margin.
  const fit = (value: Text, face: string, indent: number): Block => {
    const line = fitText(g, value, face, g.width - 2 - margin - indent, 1);
    return line.isWhole && !toText(value).includes("\n")
      ? line
      : fitText(g, value, face, right - margin - indent, lines);
  };
  const title = text ? fit(text, titleFont, 0) : undefined;
  const titleBottom = margin + (title?.height ?? 0);
  const names = traces.map(({ name }) => fit(name, font, KEY_WIDTH));
  const total = names.reduce((sum, name) => sum + widthOf(name) + ENTRY_GAP, -ENTRY_GAP);
  const isOneRow = margin + (title?.width ?? 0) + ENTRY_GAP + total <= right;
  const start = isOneRow
    ? { x: Math.floor(right - total), y: margin }
    : { x: margin, y: titleBottom + (title ? 2 : 0) };
  const place = (blocks: readonly Block[]): Entry[] => flow(blocks, start, margin, isOneRow ? Infinity : right);
  const isTooLow = (entry: Entry): boolean => bottomOf(entry) > lowest;

  let entries = place(names);
  let named = entries.some(isTooLow) ? entries.findIndex(isTooLow) + 1 : names.length;
  while (named > 0 && entries.some(isTooLow)) {
    named--;
    entries = named > 0 ? place([...names.slice(0, named), fit(`+${names.length - named} more`, font, KEY_WIDTH)]) : [];
  }
  return {
    margin,
    title,
    entries: entries.map((entry, index) => (index < named ? { ...entry, trace: traces[index]! } : entry)),
    bottom: Math.max(titleBottom, ...entries.map(bottomOf)),
  };
}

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

export function drawHeading(g: Graphics, { margin, title, entries }: Heading, theme: Theme): void {
  if (title) g.drawText(margin, margin, title.text, { font: title.font, fill: theme.text });
  for (const { x, y, name, trace } of entries) {
    const middle = Math.round(y + (name.height + ROW_GAP) / 2);
    if (trace) drawKey(g, trace, x, middle);
    const fill = trace ? theme.text : theme.softText;
    g.drawText(x + KEY_WIDTH, middle, name.text, { font: name.font, fill, valign: "middle" });
  }
}
