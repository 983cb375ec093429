import type { Axis } from "../values/geometry.js";
import { distribute, largest, lineUp, opposite, shareOf, sideBySide } from "./item.js";
import type { Extent, Layout, LayoutChild } from "./item.js";

/** The settings of a box. */
export interface BoxRules {
  readonly axis: Axis;
  readonly spacing: number;
  readonly homogeneous: boolean;
}

const THICKEST = 2 ** 20;

function divide(
  children: readonly LayoutChild[],
  { spacing, homogeneous }: BoxRules,
  length: number,
  extentOf: (child: LayoutChild) => Extent,
): number[] {
  const room = Math.max(0, length - spacing * (children.length - 1));
  if (homogeneous) return children.map((_, index) => shareOf(room, children.length, index));
  return distribute(children.map(extentOf), room, (index) => children[index]!.placement.expand);
}

/** The least room across a box in which its children fit into `length` along it, or -1 if that makes no difference. */
function leastThickness(children: readonly LayoutChild[], { axis, spacing }: BoxRules, length: number): number {
  const traders = children.filter(({ trades }) => trades);
  if (traders.length === 0) return -1;
  const fits = (thickness: number): boolean =>
    lineUp(
      children.map((child) => child.measure(axis, thickness)),
      spacing,
    ).minimum <= length;
  let low = largest(traders.map((child) => child.measure(opposite(axis), -1))).minimum;
  let high = low;
  while (!fits(high)) {
    if (high > THICKEST) return -1;
    [low, high] = [high + 1, high * 2 + 1];
  }
  while (low < high) {
    const half = (low + high) >> 1;
    if (fits(half)) high = half;
    else low = half + 1;
  }
  return high;
}

/** Children in a line, as in GtkBox. */
export const boxLayout: Layout<BoxRules> = {
  measure(children, rules, axis, across) {
    if (axis === rules.axis) {
      const extents = children.map((child) => child.measure(axis, across));
      return lineUp(rules.homogeneous ? extents.fill(largest(extents)) : extents, rules.spacing);
    }
    if (across < 0) return largest(children.map((child) => child.measure(axis, -1)));
    const thickness = rules.homogeneous ? -1 : leastThickness(children, rules, across);
    const lengths = divide(children, rules, across, (child) => child.measure(rules.axis, thickness));
    return sideBySide(children.map((child, index) => child.measure(axis, lengths[index]!)));
  },

  allocate(children, rules, { width, height }) {
    const isRow = rules.axis === "horizontal";
    const length = isRow ? width : height;
    const across = isRow ? height : width;
    let next = 0;
    return divide(children, rules, length, (child) => child.measure(rules.axis, across)).map((share) => {
      const start = next;
      next += share + rules.spacing;
      return isRow ? { x: start, y: 0, width: share, height } : { x: 0, y: start, width, height: share };
    });
  },
};
