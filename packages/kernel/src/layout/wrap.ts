import type { Rect } from "../values/geometry.js";
import { largest, lineUp, type Layout, type LayoutChild } from "./item.js";

/** The settings of a wrap. */
export interface WrapRules {
  readonly spacing: number;
}

function breakLines(children: readonly LayoutChild[], spacing: number, room: number): Rect[] {
  const rects: Rect[] = [];
  let line: { x: number; width: number }[] = [];
  let [x, y, height] = [0, 0, 0];
  const endLine = (): void => {
    for (const place of line) rects.push({ ...place, y, height });
    [line, x, y, height] = [[], 0, y + height + spacing, 0];
  };
  for (const child of children) {
    const { minimum, natural } = child.measure("horizontal", -1);
    const width = Math.max(minimum, Math.min(natural, room));
    if (line.length > 0 && x + width > room) endLine();
    line.push({ x, width });
    x += width + spacing;
    height = Math.max(height, child.measure("vertical", width).natural);
  }
  endLine();
  return rects;
}

/** Children at their natural width that break into lines. With no width given, it measures one line. */
export const wrapLayout: Layout<WrapRules> = {
  measure(children, { spacing }, axis, across) {
    if (axis === "horizontal") {
      const extents = children.map((child) => child.measure(axis, -1));
      return { minimum: largest(extents).minimum, natural: lineUp(extents, spacing).natural };
    }
    const last = breakLines(children, spacing, across < 0 ? Infinity : across).at(-1);
    const height = last ? last.y + last.height : 0;
    return { minimum: height, natural: height };
  },

  allocate: (children, { spacing }, { width }) => breakLines(children, spacing, width),
};
