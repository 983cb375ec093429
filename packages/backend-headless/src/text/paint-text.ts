import type { Point, Rect } from "@ruiby/kernel";
import type { RunStyle } from "@ruiby/kernel/editing";
import { isMirrored, mirrorRect, mirroring } from "../mirror.js";
import type { Context } from "../paint/skia.js";
import type { Motif } from "../paint/stamp.js";
import type { Cluster } from "./shape.js";
import type { Line, TextLayout } from "./text-layout.js";

/** How to paint a layout. */
export interface TextOptions {
  /** The area that shows. Text outside it is skipped. */
  readonly exposed?: Rect;
  /** Where shorter lines sit: 0 where they are read from, 0.5 in the middle and 1 at the other side. */
  readonly justify?: number;
  /** The style that marks give to the character at an offset. */
  readonly markAt?: (offset: number) => RunStyle | undefined;
}

function paintMissing(g: Context, { width, style }: Cluster, x: number, baseline: number): void {
  const height = Math.max(3, Math.round(style.font.size * 0.85));
  const top = baseline + 1 - height;
  for (const y of [top, top + height - 1]) g.fillRect(x + 1, y, width - 2, 1);
  for (const side of [x + 1, x + width - 2]) g.fillRect(side, top + 1, 1, height - 2);
}

/** How far from the layout's left a line starts. */
export const justifiedLeft = (layout: Pick<TextLayout, "width">, line: Line, justify: number): number =>
  Math.round((layout.width - line.width) * (line.rightToLeft ? 1 - justify : justify));

/** Paints a layout with its corner at `at`. Each cluster is drawn by itself, at the place that GTK would give it. */
export function paintText(
  g: Context,
  layout: Pick<TextLayout, "lines" | "width">,
  at: Point,
  fill: Context["fillStyle"],
  { exposed, justify, markAt }: TextOptions = {},
): void {
  let last: Cluster | undefined;
  let lastMark: RunStyle | undefined;
  for (const line of layout.lines) {
    const top = at.y + line.y;
    if (exposed && (top + line.height < exposed.y || top > exposed.y + exposed.height)) continue;
    const baseline = at.y + Math.round(line.y + line.ascent);
    const left = at.x + (justify === undefined ? 0 : justifiedLeft(layout, line, justify));
    for (const { cluster, x: offset } of line.placed) {
      const { face, style, width } = cluster;
      const { size } = style.font;
      const x = left + offset;
      if (exposed && (x + width + size < exposed.x || x - size > exposed.x + exposed.width)) continue;
      const mark = markAt?.(line.offset + cluster.start);
      if (style !== last?.style || mark !== lastMark) g.fillStyle = mark?.fg ?? style.color ?? fill;
      if (face && (face !== last?.face || size !== last.style.font.size)) g.font = face.css(size);
      last = cluster;
      lastMark = mark;
      if (!face) paintMissing(g, cluster, x, baseline);
      else if (!cluster.blank) g.fillText(cluster.text, x, baseline);
      const thickness = Math.max(1, Math.round(size / 20));
      if (mark?.underline ?? style.underline) g.fillRect(x, baseline + thickness, width, thickness);
      if (style.strike) g.fillRect(x, baseline - Math.round(size * 0.3), width, thickness);
    }
    if (line.segment.hyphenated && last?.face?.covers("-")) {
      const end = line.placed.at(-1)!;
      g.fillText("-", left + end.x + end.cluster.width, baseline);
    }
  }
}

/** Where the corner of a layout is, centred vertically in `room`. */
export function cornerIn(layout: TextLayout, room: Rect, align: number): Point {
  return {
    x: room.x + Math.floor((room.width - layout.width) * align),
    y: room.y + Math.floor(Math.max(0, room.height - layout.height) / 2),
  };
}

/** Paints a layout in `room`, centred vertically. `align` is 0 for the start, 0.5 for the middle and 1 for the end. */
export function paintTextIn(
  g: Context,
  layout: TextLayout,
  room: Rect,
  color: string,
  align: number,
  exposed?: Rect,
): void {
  if (!isMirrored(g)) return paintText(g, layout, cornerIn(layout, room, align), color, { exposed, justify: align });
  const options = { exposed: exposed && mirrorRect(exposed, room), justify: align };
  mirroring(g, room, () => paintText(g, layout.mirrored, cornerIn(layout, room, 1 - align), color, options));
}

/** What `paintTextIn` paints of a layout that is one line of the paragraph called `name`. */
export function captionMotif(name: string, layout: TextLayout, room: Rect, color: string, align: number): Motif {
  const at = cornerIn(layout, room, align);
  // Accents and slanted letters reach out of their line, but never by as much as its height.
  const { width, height } = layout;
  const area = { x: at.x - height, y: at.y - height, width: width + 2 * height, height: 3 * height };
  return { name: `${color} ${name}`, area, paint: (g) => paintText(g, layout, at, color) };
}
