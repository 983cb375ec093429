import { createRequire } from "node:module";
import { hasBackward } from "@ruiby/kernel/editing";
import type { Cluster } from "./shape.js";

/** A cluster at its place in a line. */
export interface Placed {
  readonly cluster: Cluster;
  readonly x: number;
  readonly rightToLeft: boolean;
}

/** Unicode's bidirectional algorithm. An odd level runs from right to left. */
interface Bidi {
  getEmbeddingLevels(text: string, direction: "ltr" | "rtl"): { levels: Uint8Array };
  getReorderedIndices(text: string, levels: { levels: Uint8Array }): number[];
  getMirroredCharacter(character: string): string | null;
}

const LETTER = /^\p{L}/u;
const WORD_JOINER = "\u2060";

let loaded: Bidi | undefined;

/** Loaded on first use, since most apps have no such text. */
const bidi = (): Bidi => (loaded ??= (createRequire(import.meta.url)("bidi-js") as () => Bidi)());

const runsBackward = ({ text }: Cluster): boolean => text >= "\u0590" && hasBackward(text);

/** Whether the first letter runs from right to left, if there is a letter. */
export function startsBackward(clusters: readonly Cluster[]): boolean | undefined {
  const first = clusters.find(({ text }) => LETTER.test(text));
  return first && runsBackward(first);
}

/** One UTF-16 unit that has the cluster's direction. */
function sampleOf(text: string): string {
  if (!text) return WORD_JOINER;
  return text.codePointAt(0)! <= 0xffff ? text[0]! : LETTER.test(text) ? "a" : "*";
}

/** The level of each of a line's characters, and their indexes from left to right. */
export function arrange(characters: readonly string[], base: boolean): { levels: Uint8Array; order: number[] } {
  const samples = characters.map(sampleOf).join("");
  const embedding = bidi().getEmbeddingLevels(samples, base ? "rtl" : "ltr");
  return { levels: embedding.levels, order: bidi().getReorderedIndices(samples, embedding) };
}

function reorder(clusters: readonly Cluster[], base: boolean): Omit<Placed, "x">[] {
  const { levels, order } = arrange(
    clusters.map(({ text }) => text),
    base,
  );
  return order.map((index) => {
    const [cluster, rightToLeft] = [clusters[index]!, levels[index]! % 2 === 1];
    // A bracket that opens in right-to-left text faces the other way.
    const text = rightToLeft && bidi().getMirroredCharacter(cluster.text);
    return { cluster: text ? { ...cluster, text } : cluster, rightToLeft };
  });
}

/** Puts a line's clusters in the order that they show in. `base` says whether its paragraph runs from right to left. */
export function placeClusters(clusters: readonly Cluster[], base: boolean): Placed[] {
  let x = 0;
  const place = (cluster: Cluster, rightToLeft: boolean): Placed => {
    x += cluster.width;
    return { cluster, x: x - cluster.width, rightToLeft };
  };
  if (!base && !clusters.some(runsBackward)) return clusters.map((cluster) => place(cluster, false));
  return reorder(clusters, base).map(({ cluster, rightToLeft }) => place(cluster, rightToLeft));
}
