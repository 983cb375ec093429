import type { Axis } from "../values/geometry.js";
import { distribute, largest, lineUp, shareOf, sideBySide, total } from "./item.js";
import type { Extent, Layout, LayoutChild } from "./item.js";

/** The settings of a table. */
export interface TableRules {
  readonly spacing: number;
  readonly homogeneous: boolean;
}

/** A column or a row. One that no child covers has no entry, and takes neither room nor spacing. */
interface Track {
  minimum: number;
  natural: number;
  baseline?: number;
  expand: boolean;
}

/** Where a child lies along one axis. */
interface Stretch {
  readonly start: number;
  readonly length: number;
}

function reachOf({ placement }: LayoutChild, axis: Axis): { first: number; span: number; expand: boolean } {
  const { column = 0, row = 0, hspan = 1, vspan = 1, vexpand = false } = placement.cell ?? {};
  return axis === "horizontal"
    ? { first: column, span: hspan, expand: placement.expand }
    : { first: row, span: vspan, expand: vexpand };
}

/** Grows `tracks` until together they reach `needed`. Expanding ones take it all, if there are any. */
function widen(tracks: readonly Track[], field: "minimum" | "natural", needed: number, homogeneous: boolean): void {
  const missing = needed - total(tracks.map((track) => track[field]));
  if (missing <= 0) return;
  if (homogeneous) {
    for (const track of tracks) track[field] = Math.max(track[field], Math.ceil(needed / tracks.length));
    return;
  }
  const takers = tracks.some(({ expand }) => expand) ? tracks.filter(({ expand }) => expand) : tracks;
  takers.toReversed().forEach((track, rank) => (track[field] += shareOf(missing, takers.length, rank)));
}

/** The tracks along `axis`, in a sparse array. `others` says where the children lie on the other axis. */
function request(children: readonly LayoutChild[], rules: TableRules, axis: Axis, others?: Stretch[]): Track[] {
  const tracks: Track[] = [];
  const needs = children.map((child, index) => {
    const { first, span, expand } = reachOf(child, axis);
    const covered = Array.from({ length: span }, (_, step) => {
      return (tracks[first + step] ??= { minimum: 0, natural: 0, expand: false });
    });
    return { covered, expand, extent: child.measure(axis, others?.[index]!.length ?? -1) };
  });
  const equalize = (): void => {
    const common = largest(Object.values(tracks));
    tracks.forEach((track) => Object.assign(track, common));
  };

  const held = new Map<Track, Extent[]>();
  for (const { covered, expand, extent } of needs) {
    if (covered.length > 1) continue;
    const track = covered[0]!;
    if (!held.has(track)) held.set(track, []);
    held.get(track)!.push(extent);
    track.expand ||= expand;
  }
  for (const [track, extents] of held) Object.assign(track, sideBySide(extents));
  if (rules.homogeneous) equalize();
  const spanning = needs.filter(({ covered }) => covered.length > 1);
  for (const { covered, extent } of spanning) {
    const gaps = rules.spacing * (covered.length - 1);
    widen(covered, "minimum", extent.minimum - gaps, rules.homogeneous);
    widen(covered, "natural", extent.natural - gaps, rules.homogeneous);
  }

  if (rules.homogeneous) equalize();
  const unserved = spanning.filter(({ covered, expand }) => expand && !covered.some((track) => track.expand));
  for (const { covered } of unserved) for (const track of covered) track.expand = true;
  return tracks;
}

function place(
  children: readonly LayoutChild[],
  rules: TableRules,
  axis: Axis,
  length: number,
  others?: Stretch[],
): Stretch[] {
  const tracks = request(children, rules, axis, others);
  const used = Object.values(tracks);
  const room = Math.max(lineUp(used, 0).minimum, length - rules.spacing * (used.length - 1));
  const lengths = rules.homogeneous
    ? used.map((_, index) => shareOf(room, used.length, index))
    : distribute(used, room, (index) => used[index]!.expand);
  let [rank, next] = [0, 0];
  const stretches = tracks.map(() => {
    const stretch = { start: next, length: lengths[rank++]! };
    next += stretch.length + rules.spacing;
    return stretch;
  });
  return children.map((child) => {
    const { first, span } = reachOf(child, axis);
    const [{ start }, last] = [stretches[first]!, stretches[first + span - 1]!];
    return { start, length: last.start + last.length - start };
  });
}

/** Children in columns and rows, as in GtkGrid. */
export const tableLayout: Layout<TableRules> = {
  measure(children, rules, axis, across) {
    // As in GTK, widths never depend on heights, and with no width given the columns get their minimum.
    const others = axis === "vertical" ? place(children, rules, "horizontal", across) : undefined;
    const tracks = request(children, rules, axis, others);
    const { minimum, natural } = lineUp(Object.values(tracks), rules.spacing);
    return { minimum, natural: Math.max(minimum, natural), baseline: tracks[0]?.baseline };
  },

  allocate(children, rules, { width, height }) {
    const columns = place(children, rules, "horizontal", width);
    return place(children, rules, "vertical", height, columns).map((row, index) => ({
      x: columns[index]!.start,
      y: row.start,
      width: columns[index]!.length,
      height: row.length,
    }));
  },
};
