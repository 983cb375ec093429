import type { RowModel } from "../widgets/rows.js";

/** How far to look, each way, for a row that has outlived its neighbour. */
const REACH = 64;

/** The numbers from `first` to `last`. There are none if `last` is the smaller. */
export const span = (first: number, last: number): number[] =>
  Array.from({ length: Math.max(0, last - first + 1) }, (_, step) => first + step);

/** Where some rows of `old` show in `model`, or -1. A model that cannot tell keeps their numbers. */
export function rowsNow(model: RowModel, old: RowModel, rows: readonly number[]): readonly number[] {
  return model.rowsFrom?.(old, rows) ?? rows.map((row) => (row < model.count ? row : -1));
}

function ancestorsOf(model: RowModel, row: number): number[] {
  const ancestors: number[] = [];
  for (let at = row - 1, depth = model.depth(row); depth > 0 && at >= 0; at--) {
    if (model.depth(at) >= depth) continue;
    ancestors.push(at);
    depth = model.depth(at);
  }
  return ancestors;
}

/** The row that stands in for one that no longer shows: the parent that hides it, or else what came in its place. */
export function heirOfRow(model: RowModel, old: RowModel, row: number): number {
  const hider = rowsNow(model, old, ancestorsOf(old, row)).find((at) => at >= 0);
  if (hider !== undefined && model.fold(hider) === "closed") return hider;
  const first = Math.max(0, row - REACH);
  const near = rowsNow(model, old, span(first, Math.min(old.count - 1, row + REACH)));
  const above = near.slice(0, row - first).findLastIndex((at) => at >= 0);
  const top = above < 0 ? -1 : near[above]!;
  const below = near.slice(row - first).find((at) => at > top) ?? model.count - 1;
  return Math.max(0, Math.min(above < 0 ? row : top + row - first - above, below));
}

/** By how many rows a view must scroll, so that it goes on showing the rows `inView` of `old` where they are. */
export function viewShift(model: RowModel, old: RowModel, inView: readonly number[], cursor: number): number {
  const moves = rowsNow(model, old, inView)
    .map((to, index) => ({ from: inView[index]!, to }))
    .filter(({ to }) => to >= 0);
  const keepsOrder = moves.every(({ to }, index) => index === 0 || to > moves[index - 1]!.to);
  // After a shuffle, following any one row would throw the view about, unless that row is the user's.
  const held = keepsOrder
    ? moves[0]
    : (moves.find(({ from }) => from === cursor) ?? moves.find(({ to }, index) => moves[index + 1]?.to === to + 1));
  return held ? held.to - held.from : 0;
}
