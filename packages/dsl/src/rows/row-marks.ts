import { carryPositions, findPositions, type Identity } from "./find-positions.js";

/** A row that is followed through new data. Its position is -1 while the data does not have it. */
export interface RowMark<T> {
  item: T;
  position: number;
}

/** Moves a mark from `old` into `items`. Unlike the selection, it never passes to another row that only looks the same. */
export function carryMark<T>(mark: RowMark<T>, old: readonly T[], items: readonly T[], identity: Identity<T>): void {
  const { idOf } = identity;
  const isSameAs = (known: T) => (item: T) => Object.is(idOf(item), idOf(known));
  let [position = -1] =
    mark.position < 0
      ? findPositions(items, [mark.item], [], identity)
      : carryPositions(old, items, [mark.position], identity);
  if (position >= 0 && !isSameAs(mark.item)(items[position]!)) {
    const itself = items.findIndex(isSameAs(mark.item));
    if (itself >= 0 || old.some(isSameAs(items[position]!))) position = itself;
  }
  mark.position = position;
  if (position >= 0) mark.item = items[position]!;
}

/** Whether `items` is `old` with at most the item at `position` exchanged for another. */
export function differsOnlyAt<T>(old: readonly T[], items: readonly T[], position: number): boolean {
  if (old.length !== items.length) return false;
  for (let at = 0; at < items.length; at++) if (old[at] !== items[at] && at !== position) return false;
  return true;
}
