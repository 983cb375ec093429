import type { Axis } from "../values/geometry.js";
import { distribute, firstThat, largest, lineUp, opposite, shareOf, sideBySide } from "./item.js";
import type { Extent, Layout, LayoutChild } from "./item.js";

/** The settings of a box. */
export interface BoxRules {
  readonly axis: Axis;
  readonly spacing: number;
  readonly homogeneous: boolean;
}

const THICKEST = 2 ** 20;

/** The length that each child gets along the box. */
export function divide(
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
export function leastThickness(children: readonly LayoutChild[], { axis, spacing }: BoxRules, length: number): number {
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
  return firstThat(fits, low, high);
}

/** The extents across a box of its children, when it gets `length` along its axis. */
export function extentsAcross(children: readonly LayoutChild[], rules: BoxRules, length: number): Extent[] {
  const thickness = rules.homogeneous ? -1 : leastThickness(children, rules, length);
  const lengths = divide(children, rules, length, (child) => child.measure(rules.axis, thickness));
  return children.map((child, index) => child.measure(opposite(rules.axis), lengths[index]!));
}

/** Children in a line, as in the GtkBox of GTK 4.8. */
export const boxLayout: Layout<BoxRules> = {
  measure(children, rules, axis, across) {
    if (axis === rules.axis) {
      const extents = children.map((child) => child.measure(axis, across));
      return lineUp(rules.homogeneous ? extents.fill(largest(extents)) : extents, rules.spacing);
    }
    if (across < 0) return largest(children.map((child) => child.measure(axis, -1)));
    return sideBySide(extentsAcross(children, rules, across));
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
