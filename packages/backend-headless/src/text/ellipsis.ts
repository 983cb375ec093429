import { charactersOf } from "@ruiby/kernel/editing";
import type { Paragraph } from "./lines.js";
import type { Cluster } from "./shape.js";
import { wholePixels } from "./text-layout.js";
import type { Typesetter } from "./typesetter.js";

/** Where a line is cut. */
export type Cut = "start" | "middle" | "end";

/** A character, which may be one of several in its cluster. */
interface Letter extends Pick<Cluster, "text" | "start" | "width"> {
  readonly cluster: Cluster;
}

const SHARES = { start: 0, middle: 0.5, end: 1 };

const widthOf = (parts: readonly { width: number }[]): number => parts.reduce((sum, { width }) => sum + width, 0);

/** A word in a script that joins its letters is one cluster, and can still be cut. */
function lettersOf(cluster: Cluster): Letter[] {
  const { text, start, width, face } = cluster;
  if (text.length < 2 || !face) return [{ text, start, width, cluster }];
  const letters = Array.from(charactersOf(text), ({ segment, index }) => ({
    text: segment,
    start: start + index,
    width: face.widthOf(segment),
    cluster,
  }));
  const scale = width / (widthOf(letters) || 1);
  return letters.map((letter) => ({ ...letter, width: letter.width * scale }));
}

function rejoined(letters: readonly Letter[]): Cluster[] {
  const clusters: Cluster[] = [];
  letters.forEach(({ cluster, text, start, width }, at) => {
    const head = letters[at - 1]?.cluster === cluster ? clusters.pop()! : { ...cluster, text: "", start, width: 0 };
    clusters.push({ ...head, text: head.text + text, width: head.width + width });
  });
  return clusters;
}

/**
 * A paragraph with an ellipsis in place of what does not fit in `room`. As in GTK, the gap grows evenly around its
 * middle, and the ellipsis has the style of the first character in it and takes up the room that is left over.
 */
export function ellipsized(paragraph: Paragraph, room: number, cut: Cut, typesetter: Typesetter): Paragraph {
  if (wholePixels(paragraph.width) <= room) return paragraph;
  const letters = paragraph.clusters.flatMap(lettersOf);
  const edges = [0];
  for (const { width } of letters) edges.push(edges.at(-1)! + width);
  const middle = paragraph.width * SHARES[cut];
  let from = Math.min(
    letters.length - 1,
    edges.findLastIndex((edge) => edge <= middle + 1e-6),
  );
  let to = from + 1;
  const sign = (): Paragraph => typesetter.paragraphs("…", letters[from]!.cluster.style.font)[0]!;
  const spare = (): number => room - (paragraph.width - (edges[to]! - edges[from]!) + sign().width);
  while (spare() < 0 && (from > 0 || to < letters.length)) {
    if (to === letters.length || (from > 0 && middle - edges[from - 1]! < edges[to + 1]! - middle)) from--;
    else to++;
  }
  const { start, cluster } = letters[from]!;
  const dots = { ...sign().clusters[0]!, style: cluster.style, start };
  // It stands for the last character of the gap, so that a drag past it selects all that is hidden.
  const last = (letters[to]?.start ?? paragraph.length) - 1;
  const filler = { ...dots, text: "\u2060", blank: true, start: last, width: Math.max(0, spare()) };
  const clusters = [...rejoined(letters.slice(0, from)), dots, filler, ...rejoined(letters.slice(to))];
  return { ...paragraph, clusters, width: widthOf(clusters), name: undefined };
}
