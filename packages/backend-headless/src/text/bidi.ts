import type { Cluster } from "./shape.js";

/** A cluster at its place in a line. */
export interface Placed {
  readonly cluster: Cluster;
  readonly x: number;
  readonly rightToLeft: boolean;
}

const RIGHT_TO_LEFT = /^[\p{sc=Hebr}\p{sc=Arab}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}]/u;
const LETTER = /^\p{L}/u;
const DIGIT = /^\p{N}/u;
const BRACKETS = "()[]{}<>«»";

const runsBackward = ({ text }: Cluster): boolean => text >= "\u0590" && RIGHT_TO_LEFT.test(text) && !DIGIT.test(text);

/** Whether the first letter runs from right to left, if there is a letter. */
export function startsBackward(clusters: readonly Cluster[]): boolean | undefined {
  const first = clusters.find(({ text }) => LETTER.test(text));
  return first && runsBackward(first);
}

/** A bracket that opens in right-to-left text faces the other way. */
function facingBack(cluster: Cluster): Cluster {
  const index = cluster.text.length === 1 ? BRACKETS.indexOf(cluster.text) : -1;
  return index < 0 ? cluster : { ...cluster, text: BRACKETS[index ^ 1]! };
}

/** How deep each cluster is nested: even levels run from left to right, and odd ones back. */
function levelsOf(clusters: readonly Cluster[], base: boolean): number[] {
  const isDigit = (index: number): boolean => DIGIT.test(clusters[index]?.text ?? "");
  const inNumber = clusters.map(
    ({ text }, index) =>
      isDigit(index) ||
      (/^[.,:/+-]$/.test(text) && isDigit(index - 1) && isDigit(index + 1)) ||
      (/^[%#°\p{Sc}]$/u.test(text) && (isDigit(index - 1) || isDigit(index + 1))),
  );
  // A number goes with the word before it.
  let word = base;
  const sides = clusters.map((cluster, index) =>
    LETTER.test(cluster.text) ? (word = runsBackward(cluster)) : inNumber[index] ? word : undefined,
  );
  const following = [...sides];
  for (let index = sides.length - 1; index >= 0; index--) following[index] ??= following[index + 1] ?? base;
  let previous = base;
  return sides.map((side, index) => {
    previous = side ?? previous;
    // Spaces and signs go with the words on both sides of them, or else with the paragraph.
    const isBackward = previous === following[index] ? previous : base;
    return isBackward ? (inNumber[index] ? 2 : 1) : base ? 2 : 0;
  });
}

/** Turns round each stretch of `order` that is at `level` or deeper. */
function reverseAt(order: readonly number[], levels: readonly number[], level: number): number[] {
  const stretches: number[][] = [];
  order.forEach((index, place) => {
    if (place > 0 && levels[index]! >= level && levels[order[place - 1]!]! >= level) stretches.at(-1)!.push(index);
    else stretches.push([index]);
  });
  return stretches.flatMap((stretch) => stretch.reverse());
}

/** Puts a line's clusters in the order that they show in. `base` says whether its paragraph runs from right to left. */
export function placeClusters(clusters: readonly Cluster[], base: boolean): Placed[] {
  const levels = base || clusters.some(runsBackward) ? levelsOf(clusters, base) : undefined;
  const logical = [...clusters.keys()];
  let x = 0;
  return (levels ? reverseAt(reverseAt(logical, levels, 2), levels, 1) : logical).map((index) => {
    const rightToLeft = levels?.[index] === 1;
    const cluster = rightToLeft ? facingBack(clusters[index]!) : clusters[index]!;
    x += cluster.width;
    return { cluster, x: x - cluster.width, rightToLeft };
  });
}
