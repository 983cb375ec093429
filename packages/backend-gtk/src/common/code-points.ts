// GTK counts a text in code points, and JavaScript in UTF-16 units.

const PAIRS = /[\uD800-\uDBFF]/g;

export function codePointsIn(text: string): number {
  let count = text.length;
  for (PAIRS.lastIndex = 0; PAIRS.test(text);) count--;
  return count;
}

/** How many units the first `codePoints` of a text take. */
export function unitsIn(text: string, codePoints: number): number {
  let units = codePoints;
  const head = text.slice(0, 2 * codePoints);
  for (PAIRS.lastIndex = 0; PAIRS.test(head) && PAIRS.lastIndex <= units;) units++;
  return Math.min(units, text.length);
}
