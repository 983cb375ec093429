function editDistance(a: string, b: string): number {
  let previous = Array.from({ length: b.length + 1 }, (_, index) => index);
  for (let row = 1; row <= a.length; row++) {
    const current = [row];
    for (let column = 1; column <= b.length; column++) {
      const swap = previous[column - 1]! + (a[row - 1] === b[column - 1] ? 0 : 1);
      current[column] = Math.min(swap, previous[column]! + 1, current[column - 1]! + 1);
    }
    previous = current;
  }
  return previous[b.length]!;
}

/** The `count` names that are closest in spelling to `wanted`, best first. */
export function nearest(wanted: string, names: Iterable<string>, count: number = 1): string[] {
  const target = wanted.slice(0, 64).toLowerCase();
  return Array.from(names, (name) => ({ name, distance: editDistance(target, name.toLowerCase()) }))
    .sort((a, b) => a.distance - b.distance)
    .slice(0, count)
    .map(({ name }) => name);
}

/** Whether `given` is `name` with at most so many letters added, dropped or changed. Case does not count. */
export function isSlip(given: string, name: string, most: number): boolean {
  return editDistance(given.slice(0, 64).toLowerCase(), name.toLowerCase()) <= most;
}

/** The remedy for a wrong name: the likely one when it is a slip, or else the whole list. */
export function suggest(wanted: string, names: readonly string[]): string {
  const [best] = nearest(wanted, names);
  if (best === undefined) return "There are none to choose from.";
  return isSlip(wanted, best, Math.max(2, best.length / 3))
    ? `Did you mean "${best}"?`
    : `Choose from: ${names.join(", ")}.`;
}
