import { checkKeys, misuse, quote, type Rect } from "@ruiby/kernel";
import { areFinite, clamp } from "./arguments.js";
import { fade, seriesColor } from "./colors.js";
import type { Graphics } from "./graphics.js";
import type { Ink } from "./paint.js";

/** How a value bar is drawn. */
export interface VarbarStyle {
  /** The value of an empty bar. 0 by default. */
  min?: number;
  /** The value of a full bar. 1 by default. */
  max?: number;
  fill?: Ink;
  /** The part that is not filled. */
  track?: Ink;
  /** Of its corners. */
  radius?: number;
  /** Whether it fills upward. By default one bar does if it is taller than wide, and several bars always do. */
  vertical?: boolean;
  /** The room between several bars. 2 by default. */
  gap?: number;
}

export function drawVarbar(g: Graphics, area: Rect, value: number | readonly number[], style: VarbarStyle): void {
  const caller = "drawVarbar";
  checkKeys(style, ["min", "max", "fill", "track", "radius", "vertical", "gap"], caller);
  const values: readonly number[] = Array.isArray(value) ? value : [value];
  const { min = 0, max = 1, radius = 0, gap = 2, vertical = Array.isArray(value) || area.height > area.width } = style;
  const { fill = seriesColor(0, g.foreground), track = fade(g.foreground, 0.12) } = style;
  if (min > max) throw misuse(`"min" (${quote(min)}) is above "max" (${quote(max)}).`, caller);
  if (!areFinite(caller, area.x, area.y, area.width, area.height, min, max, gap)) return;

  const pitch = ((vertical ? area.width : area.height) + gap) / values.length;
  const thickness = pitch > gap ? pitch - gap : pitch;
  values.forEach((each, index) => {
    if (typeof each !== "number") throw misuse(`a value must be a number, not ${quote(each)}.`, caller);
    const share = clamp((each - min) / (max - min) || 0, 0, 1);
    const { x, y, width, height } = vertical
      ? { ...area, x: area.x + index * pitch, width: thickness }
      : { ...area, y: area.y + index * pitch, height: thickness };
    g.drawRectangle(x, y, width, height, { fill: track, radius });
    const drawFill = (): void =>
      vertical
        ? g.drawRectangle(x, y + height, width, -height * share, { fill, radius })
        : g.drawRectangle(x, y, width * share, height, { fill, radius });
    // A sliver has tighter corners than its track, and would stick out of it.
    const isSliver = (vertical ? height : width) * share < 2 * radius;
    if (isSliver) g.clip((path) => path.rect(x, y, width, height, radius), drawFill);
    else drawFill();
  });
}
