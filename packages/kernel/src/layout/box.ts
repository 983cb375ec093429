import type { Axis } from "../values/geometry.js";
import { distribute, largest, lineUp, opposite, shareOf } from "./item.js";
import type { Extent, Layout, LayoutChild } from "./item.js";

/** The settings of a box. */
export interface BoxRules {
  readonly axis: Axis;
  readonly spacing: number;
  readonly homogeneous: boolean;
}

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

/** Children in a line, as in GtkBox. */
export const boxLayout: Layout<BoxRules> = {
  measure(children, rules, axis, across) {
    if (axis === rules.axis) {
      const extents = children.map((child) => child.measure(axis, across));
      return lineUp(rules.homogeneous ? extents.fill(largest(extents)) : extents, rules.spacing);
    }
    if (across < 0) return largest(children.map((child) => child.measure(axis, -1)));
    const lengths = divide(children, rules, across, (child) => {
      // Wrapping text has a use for more than its natural height: with it, it can be narrower.
      const { minimum, natural } = child.measure(opposite(axis), -1);
      const squeezed = child.measure(opposite(axis), child.measure(axis, -1).minimum);
      return { minimum, natural: Math.max(natural, squeezed.natural) };
    });
    return largest(children.map((child, index) => child.measure(axis, lengths[index]!)));
  },

  allocate(children, rules, { width, height }) {
    const isRow = rules.axis === "horizontal";
    const [length, across] = isRow ? [width, height] : [height, width];
    let next = 0;
    return divide(children, rules, length, (child) => child.measure(rules.axis, across)).map((share) => {
      const start = next;
      next += share + rules.spacing;
      return isRow ? { x: start, y: 0, width: share, height } : { x: 0, y: start, width, height: share };
    });
  },
};
