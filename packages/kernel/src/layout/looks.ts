// How the layouts of newer versions of GTK differ from those of 4.8.
import type { Look } from "../backend/appearance.js";
import type { Size } from "../values/geometry.js";
import { boxLayout, divide, extentsAcross, leastThickness, type BoxRules } from "./box.js";
import { firstThat, largest, lineUp, opposite, sideBySide } from "./item.js";
import type { Extent, Layout, LayoutChild, LayoutItem } from "./item.js";
import { panedLayout, type PanedRules } from "./paned.js";
import { tableLayout, type TableRules } from "./table.js";
import { fitWindow } from "./window.js";
import { wrapLayout, type WrapRules } from "./wrap.js";

/** The rules of each container in one look. */
export interface Layouts {
  readonly box: Layout<BoxRules>;
  readonly table: Layout<TableRules>;
  readonly paned: Layout<PanedRules>;
  readonly wrap: Layout<WrapRules>;
  /** The size that a window takes, when its body has `size` and may need more. */
  readonly fitWindow: (body: LayoutItem, size: Size) => Size;
}

/** The height of a row that leaves no room to line up baselines. Its own is the lowest of its children's. */
function unaligned(extents: readonly Extent[], { minimum, natural }: Extent, isCentred: boolean): Extent {
  const written = extents.filter(({ baseline }) => baseline !== undefined);
  if (written.length === 0) return { minimum, natural };
  const aligned = sideBySide(written);
  const spare = isCentred ? Math.max(0, minimum - aligned.minimum) : 0;
  return { minimum, natural, baseline: aligned.baseline! + Math.floor(spare / 2) };
}

/** It leaves room to line up baselines only when it knows its length. */
const box414: Layout<BoxRules> = {
  ...boxLayout,
  measure(children, rules, axis, across) {
    if (axis === rules.axis || across >= 0) return boxLayout.measure(children, rules, axis, across);
    const extents = children.map((child) => child.measure(axis, -1));
    return unaligned(extents, largest(extents), false);
  },
};

/** The least room across a box in which its children fit into `length`. Where it can, it asks without searching. */
function thicknessFor(children: readonly LayoutChild[], rules: BoxRules, length: number): number {
  const [along, across] = [rules.axis, opposite(rules.axis)];
  const thickest = largest(children.map((child) => child.measure(across, -1))).minimum;
  const traders = children.filter(({ trades }) => trades);
  const needs = children.map((child) => child.measure(along, -1));
  const spare = length - lineUp(needs, rules.spacing).minimum;
  const given = (child: LayoutChild, extra: number): number =>
    Math.max(thickest, child.measure(across, child.measure(along, -1).minimum + extra).minimum);
  if (traders.length < 2 || spare <= 0) return Math.max(thickest, ...traders.map((child) => given(child, spare)));
  if (traders.length > 2 || along === "vertical") return Math.max(thickest, leastThickness(children, rules, length));
  const [first, second] = traders as [LayoutChild, LayoutChild];
  const share = firstThat((extra) => given(first, extra) <= given(second, spare - extra), 0, spare);
  const splitAt = (extra: number): number => Math.max(given(first, extra), given(second, spare - extra));
  return Math.min(splitAt(share), splitAt(Math.max(0, share - 1)));
}

/** Its least thickness is the one at which all children fit. For the natural one, it divides as if nothing wrapped. */
const box418: Layout<BoxRules> = {
  ...boxLayout,
  measure(children, rules, axis, across) {
    if (axis === rules.axis || across < 0) return box414.measure(children, rules, axis, across);
    if (rules.homogeneous) {
      const extents = extentsAcross(children, rules, across);
      return unaligned(extents, largest(extents), true);
    }
    const minimum = thicknessFor(children, rules, across);
    const lengths = divide(children, rules, across, (child) => child.measure(rules.axis, -1));
    const extents = children.map((child, index) => child.measure(axis, lengths[index]!));
    return unaligned(extents, { minimum, natural: Math.max(minimum, largest(extents).natural) }, true);
  },
};

/**
 * Makes an item's answers agree with each other, as GTK needs from 4.18: its height for any width is that for its
 * natural one, and its width for a height is the least at which it fits. `item` need only know its height for a width.
 */
export function reconciled(item: LayoutItem): LayoutItem {
  return {
    measure(axis, across) {
      const width = item.measure("horizontal", -1);
      if (axis === "vertical")
        return { ...item.measure(axis, across < 0 ? width.natural : across), baseline: undefined };
      if (across < 0) return width;
      const minimum = firstThat(
        (length) => item.measure("vertical", length).minimum <= across,
        width.minimum,
        width.natural,
      );
      return { minimum, natural: width.natural };
    },
  };
}

function reconciledLayout<R>(layout: Layout<R>): Layout<R> {
  return {
    ...layout,
    measure: (children, rules, axis, across) =>
      reconciled({ measure: (...question) => layout.measure(children, rules, ...question) }).measure(axis, across),
  };
}

const FIRST: Layouts = { box: boxLayout, table: tableLayout, paned: panedLayout, wrap: wrapLayout, fitWindow };

/** The layouts of each look. */
export const LAYOUTS: Readonly<Record<Look, Layouts>> = {
  "gtk-4.8": FIRST,
  "gtk-4.14": { ...FIRST, box: box414 },
  "gtk-4.18": {
    box: box418,
    table: reconciledLayout(tableLayout),
    paned: reconciledLayout(panedLayout),
    wrap: reconciledLayout(wrapLayout),
    fitWindow: (_body, size) => size,
  },
};
