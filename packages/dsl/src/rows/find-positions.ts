import { sameItem } from "../binding/same-item.js";

/** How to know an item again. */
export interface Identity<T> {
  /** What is the very same for the same row: its key, or else the item. */
  readonly idOf: (item: T) => unknown;
  /** What has the same members in a copy, as when the data was built anew. */
  readonly likenessOf: (item: T) => unknown;
}

/** Copies that share their first member are told apart one by one, so only this many of them are looked for. */
const MOST_NAMESAKES = 100;

function addTo<K>(groups: Map<K, number[]>, key: K, member: number): void {
  if (!groups.get(key)?.push(member)) groups.set(key, [member]);
}

/**
 * Where each value stands among the items, or -1. Of equal items, the one at the value's `expected` position wins.
 * A value that is not there itself is matched with a copy.
 */
export function findPositions<T>(
  items: readonly T[],
  values: readonly T[],
  expected: readonly number[],
  { idOf, likenessOf }: Identity<T>,
): number[] {
  const positions = values.map(() => -1);
  const taken = new Set<number>();
  const missing = (): number[] => [...positions.keys()].filter((at) => positions[at]! < 0);
  const give = (at: number | undefined, position: number): unknown =>
    at !== undefined && taken.add((positions[at] = position));
  const tryExpected = (matches: (item: T, value: T) => boolean): void => {
    for (const at of missing()) {
      const position = expected[at] ?? -1;
      if (position in items && !taken.has(position) && matches(items[position]!, values[at]!)) give(at, position);
    }
  };

  tryExpected((item, value) => Object.is(idOf(item), idOf(value)));
  if (taken.size === values.length) return positions;
  const byId = new Map<unknown, number[]>();
  for (const at of missing().reverse()) addTo(byId, idOf(values[at]!), at);
  items.forEach((item, position) => taken.has(position) || give(byId.get(idOf(item))?.pop(), position));

  tryExpected((item, value) => sameItem(likenessOf(item), likenessOf(value)));
  const copyable = missing().filter((at) => Object(likenessOf(values[at]!)) === likenessOf(values[at]!));
  if (copyable.length === 0) return positions;
  const [name = ""] = Object.keys(likenessOf(values[copyable[0]!]!) as object);
  const firstMember = (item: T): unknown => (likenessOf(item) as Record<string, unknown> | undefined)?.[name];
  const byMember = new Map<unknown, number[]>();
  for (const at of copyable) addTo(byMember, firstMember(values[at]!), at);
  for (const namesakes of byMember.values()) namesakes.splice(MOST_NAMESAKES);
  items.forEach((item, position) => {
    const namesakes = taken.has(position) ? undefined : byMember.get(firstMember(item));
    const index = namesakes?.findIndex((at) => sameItem(likenessOf(item), likenessOf(values[at]!))) ?? -1;
    if (index >= 0) give(namesakes!.splice(index, 1)[0], position);
  });
  return positions;
}

/** Where the items at some positions of `old` stand in `items`, or -1. Equal items are told apart by what is around them. */
export function carryPositions<T>(
  old: readonly T[],
  items: readonly T[],
  positions: readonly number[],
  identity: Identity<T>,
): number[] {
  const wanted = [...new Set(positions)].filter((position) => position in old);
  if (wanted.length === 0) return positions.map(() => -1);
  const { likenessOf } = identity;
  const isSame = (a: T, b: T): boolean => a === b || sameItem(likenessOf(a), likenessOf(b));
  const [shortest, growth] = [Math.min(old.length, items.length), items.length - old.length];
  const last = wanted.reduce((a, b) => Math.max(a, b));
  let head = 0;
  while (head <= last && head < shortest && isSame(old[head]!, items[head]!)) head++;
  let tail = old.length;
  if (head <= last)
    while (tail > head && tail + growth > head && isSame(old[tail - 1]!, items[tail + growth - 1]!)) tail--;

  const moved = wanted.filter((position) => position >= head && position < tail).sort((a, b) => a - b);
  const between = moved.length > 0 ? items.slice(head, tail + growth) : [];
  const values = moved.map((position) => old[position]!);
  const found = findPositions(
    between,
    values,
    moved.map((position) => position - head),
    identity,
  );
  const places = new Map(moved.map((position, at) => [position, found[at]! < 0 ? -1 : found[at]! + head]));
  return positions.map((position) =>
    position in old ? (places.get(position) ?? (position < head ? position : position + growth)) : -1,
  );
}
