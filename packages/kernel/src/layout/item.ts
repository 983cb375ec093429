import type { Align, Axis, Rect, Size } from "../values/geometry.js";
import type { Placement } from "../widgets/common.js";

/** How much room something needs along one axis, and how much it would like. */
export interface Extent {
  readonly minimum: number;
  readonly natural: number;
  /** In a height, how far down the first line of text stands, if there is one. */
  readonly baseline?: number;
}

/** Something that takes room. */
export interface LayoutItem {
  /** Its extent along `axis`, with its margins, when it gets `across` on the other axis. -1 means any length. */
  measure(axis: Axis, across: number): Extent;
}

/** A visible child of a container. */
export interface LayoutChild extends LayoutItem {
  readonly placement: Placement;
  /** Whether its height depends on its width, as that of wrapping text does. */
  readonly trades?: boolean;
}

/** The rules of one kind of container. `R` holds its settings. */
export interface Layout<R> {
  /** The container's extent along `axis`, when it gets `across` on the other axis. -1 means any length. */
  measure(children: readonly LayoutChild[], rules: R, axis: Axis, across: number): Extent;
  /** The room of each child, in their order, relative to a container of this size. */
  allocate(children: readonly LayoutChild[], rules: R, size: Size): Rect[];
}

export const NOTHING: Extent = { minimum: 0, natural: 0 };

export const opposite = (axis: Axis): Axis => (axis === "horizontal" ? "vertical" : "horizontal");

export const total = (lengths: readonly number[]): number => lengths.reduce((sum, length) => sum + length, 0);

/** The extent that holds any one of `extents`. */
export function largest(extents: readonly Extent[]): Extent {
  let minimum = 0;
  let natural = 0;
  for (const extent of extents) {
    minimum = Math.max(minimum, extent.minimum);
    natural = Math.max(natural, extent.natural);
  }
  return { minimum, natural };
}

/** The height of a row. GTK leaves room to line up the baselines in it, though it does not line them up. */
export function sideBySide(extents: readonly Extent[]): Extent {
  const written = extents.filter(({ baseline }) => baseline !== undefined);
  if (written.length === 0) return largest(extents);
  const above = written.reduce((most, { baseline }) => Math.max(most, baseline!), 0);
  const aligned = largest(
    written.map(({ minimum, natural, baseline }) => ({
      minimum: above + minimum - baseline!,
      natural: above + natural - baseline!,
    })),
  );
  const { minimum, natural } = largest([...extents, aligned]);
  return { minimum, natural, baseline: above + Math.floor((minimum - aligned.minimum) / 2) };
}

/** The extent that holds all of `extents` in a line. */
export function lineUp(extents: readonly Extent[], spacing: number): Extent {
  let minimum = Math.max(0, extents.length - 1) * spacing;
  let natural = minimum;
  for (const extent of extents) {
    minimum += extent.minimum;
    natural += extent.natural;
  }
  return { minimum, natural };
}

/** One of `count` whole shares of `length`. The first ones get the odd pixels. */
export function shareOf(length: number, count: number, index: number): number {
  return Math.floor(length / count) + (index < length % count ? 1 : 0);
}

/**
 * Divides `length`. Each gets its minimum; then all grow evenly, each stopping at its natural size; and those that
 * expand share what is left.
 */
export function distribute(extents: readonly Extent[], length: number, expands: (index: number) => boolean): number[] {
  const lengths = extents.map(({ minimum }) => minimum);
  let spare = Math.max(0, length - total(lengths));
  const gaps = extents.map(({ minimum, natural }) => Math.max(0, natural - minimum));
  if (spare >= total(gaps)) {
    gaps.forEach((gap, index) => (lengths[index]! += gap));
    spare -= total(gaps);
  } else {
    // Those that want least go first, so that what they leave of an even share passes to the others.
    const order = [...gaps.keys()].sort((a, b) => gaps[a]! - gaps[b]! || a - b);
    order.forEach((index, served) => {
      const growth = Math.min(gaps[index]!, Math.ceil(spare / (order.length - served)));
      lengths[index]! += growth;
      spare -= growth;
    });
  }
  const takers = lengths.map((_, index) => index).filter(expands);
  takers.forEach((index, rank) => (lengths[index]! += shareOf(spare, takers.length, rank)));
  return lengths;
}

/** Where an item sits in `room`. Its width is settled first, and then its height for that width. */
export function alignIn(item: LayoutItem, room: Rect, halign: Align, valign: Align): Rect {
  const offset = (align: Align, spare: number): number =>
    align === "end" ? spare : align === "center" ? Math.floor(spare / 2) : 0;
  const tall = valign === "fill" ? room.height : -1;
  const width = halign === "fill" ? room.width : Math.min(room.width, item.measure("horizontal", tall).natural);
  const height = valign === "fill" ? room.height : Math.min(room.height, item.measure("vertical", width).natural);
  return {
    x: room.x + offset(halign, room.width - width),
    y: room.y + offset(valign, room.height - height),
    width,
    height,
  };
}

/** The least whole number from `low` up to `high` that passes, or else `high`. What passes must pass further up too. */
export function firstThat(passes: (length: number) => boolean, low: number, high: number): number {
  while (low < high) {
    const half = (low + high) >> 1;
    if (passes(half)) high = half;
    else low = half + 1;
  }
  return high;
}
