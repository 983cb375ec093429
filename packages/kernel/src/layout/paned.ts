import type { Axis, Size } from "../values/geometry.js";
import { NOTHING, largest, lineUp, type Layout, type LayoutChild } from "./item.js";

/** The settings of a paned. */
export interface PanedRules {
  readonly axis: Axis;
  readonly fraction: number;
}

/** The thickness of the divider between two panes. */
export const PANED_HANDLE: number = 1;

function divide(children: readonly LayoutChild[], rules: PanedRules, length: number, across: number): number[] {
  if (children.length < 2) return [length];
  const room = Math.max(0, length - PANED_HANDLE);
  const [first = NOTHING, second = NOTHING] = children.map((child) => child.measure(rules.axis, across));
  const position = Math.max(first.minimum, Math.min(Math.round(rules.fraction * room), room - second.minimum));
  return [position, Math.max(0, room - position)];
}

/** The length of the first pane: its fraction of the room, as far as both minimums allow. */
export function panedPosition(children: readonly LayoutChild[], rules: PanedRules, { width, height }: Size): number {
  return (
    rules.axis === "horizontal" ? divide(children, rules, width, height) : divide(children, rules, height, width)
  )[0]!;
}

/** Two children and a divider, as in GtkPaned. A child that is alone gets all the room. */
export const panedLayout: Layout<PanedRules> = {
  measure(children, rules, axis, across) {
    if (axis === rules.axis) {
      const extents = children.map((child) => child.measure(axis, across));
      return lineUp(extents, PANED_HANDLE);
    }
    const lengths = across < 0 ? [] : divide(children, rules, across, -1);
    return largest(children.map((child, index) => child.measure(axis, lengths[index] ?? -1)));
  },

  allocate(children, rules, size) {
    const isRow = rules.axis === "horizontal";
    const position = panedPosition(children, rules, size);
    return children.map((_, index) => {
      const start = index === 0 ? 0 : position + PANED_HANDLE;
      const length = index === 0 ? position : Math.max(0, (isRow ? size.width : size.height) - start);
      return isRow
        ? { x: start, y: 0, width: length, height: size.height }
        : { x: 0, y: start, width: size.width, height: length };
    });
  },
};
