/** Looking for copies costs a pass over the data for each value, so it is kept for selections made by hand. */
const MOST_COPIES = 100;

/**
 * Where each value stands among the items, or -1. Of equal items, the one at the value's `previous` position wins.
 * A value that is not there itself is matched with a copy, as when the data was rebuilt with the same members.
 */
export function findPositions<T>(
  items: readonly T[],
  values: readonly T[],
  previous: readonly number[],
  isCopy: (item: T, value: T) => boolean,
): number[] {
  const positions = values.map((value, at) =>
    previous[at]! < items.length && Object.is(items[previous[at]!], value) ? previous[at]! : -1,
  );
  if (!positions.includes(-1)) return positions;

  const taken = new Set(positions);
  const waiting = new Map<T, number[]>();
  values.forEach((value, at) => {
    if (positions[at]! < 0) waiting.set(value, [...(waiting.get(value) ?? []), at]);
  });
  items.forEach((item, position) => {
    const at = taken.has(position) ? undefined : waiting.get(item)?.shift();
    if (at !== undefined) taken.add((positions[at] = position));
  });
  for (const at of [...waiting.values()].flat().slice(0, MOST_COPIES)) {
    const fits = (position: number): boolean =>
      position in items && !taken.has(position) && isCopy(items[position]!, values[at]!);
    taken.add((positions[at] = fits(previous[at]!) ? previous[at]! : items.findIndex((_, position) => fits(position))));
  }
  return positions;
}
