import type { Point, Rect } from "@ruiby/kernel";
import { runsIn, type RunStyle, type TextRange } from "@ruiby/kernel/editing";
import { relative, shift } from "../geometry.js";
import { fillRect } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { EditorLayout } from "../text/editor-layout.js";
import { paintText } from "../text/paint-text.js";
import type { Line } from "../text/text-layout.js";

/** How a text that is being edited shows. */
export interface EditedLook {
  /** Where the layout's corner is. */
  readonly origin: Point;
  readonly exposed: Rect;
  readonly selection: TextRange;
  readonly color: string;
  /** The colour of the selection. */
  readonly tint: string;
  readonly hasCaret: boolean;
}

/** What a range covers of a line. Where directions mix, that may be several pieces. */
export function areasOf(line: Line, { start, end }: TextRange): Rect[] {
  const y = Math.round(line.y);
  const height = Math.round(line.y + line.height) - y;
  const between = (from: number, to: number): Rect => ({
    x: Math.min(from, to),
    y,
    width: Math.abs(to - from),
    height,
  });
  if (line.placed.every(({ rightToLeft }) => rightToLeft === line.rightToLeft))
    return [between(line.xOf(Math.max(start, line.start)), line.xOf(Math.min(end, line.end)))];
  return line.placed.flatMap(({ cluster, x, rightToLeft }) => {
    const xOf = (offset: number): number => {
      const share = Math.max(0, Math.min(1, (offset - line.offset - cluster.start) / Math.max(1, cluster.text.length)));
      return Math.round(x + cluster.width * (rightToLeft ? 1 - share : share));
    };
    return xOf(start) === xOf(end) ? [] : [between(xOf(start), xOf(end))];
  });
}

/** Paints a text with its marks, and its selection or its caret. */
export function paintEdited(g: Context, layout: EditorLayout, look: EditedLook): void {
  const { origin, exposed, selection, color } = look;
  const { start, end } = selection;
  const lines = layout.linesIn(relative(exposed, origin));
  const fill = (line: Line, range: TextRange, paint: string): void => {
    for (const area of areasOf(line, range)) fillRect(g, shift(area, origin), paint);
  };
  for (const line of lines) {
    for (const run of runsIn(layout.runs, line)) if (run.style.bg) fill(line, run, run.style.bg);
    if (start < end && line.end >= start && line.start < end) fill(line, selection, look.tint);
  }
  const markAt = (offset: number): RunStyle | undefined => {
    const style = runsIn(layout.runs, { start: offset, end: offset + 1 })[0]?.style;
    // As in GTK, selected text has its usual colour.
    return style && start <= offset && offset < end ? { underline: style.underline } : style;
  };
  paintText(g, { lines, width: layout.width }, origin, color, { exposed, ...(layout.runs.length > 0 && { markAt }) });
  if (look.hasCaret && start === end && lines.some((line) => line.start <= start && start <= line.end))
    fillRect(g, shift(layout.caretAt(start), origin), color);
}
