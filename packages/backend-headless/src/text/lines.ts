import type { Cluster } from "./shape.js";

/** The text between two line ends, shaped. */
export interface Paragraph {
  readonly clusters: readonly Cluster[];
  readonly length: number;
  readonly width: number;
  readonly ascent: number;
  readonly height: number;
  /** The width of the hyphen that marks a break inside a word. */
  readonly hyphen: number;
  /** By its first letter. It is absent when there is none. */
  readonly rightToLeft: boolean | undefined;
  /** Only a caption has one: a short Latin text in a bundled face. It is the same for captions that look the same. */
  readonly name: string | undefined;
}

/** The clusters of a paragraph from `from` up to `to`. */
export interface Segment {
  readonly from: number;
  readonly to: number;
  readonly width: number;
  readonly hyphenated: boolean;
}

const IDEOGRAPH = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{Emoji_Presentation}]/u;
const NEVER_FIRST = /^[!?:;,.)\]}、。，．：；！？）」』】〉》ー々・]/;
const NEVER_LAST = /^[([{（「『【〈《]/;
const ALPHABETIC = /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}]/u;
const LETTER = /^[\p{L}\p{N}]/u;

function mayBreak(before: Cluster, after: Cluster): boolean {
  if (after.blank) return false;
  if (before.blank) return !/^[!?:;,.)\]}/]/.test(after.text);
  if ("-/!?|–—".includes(before.text)) return /^\p{L}/u.test(after.text);
  if (before.text <= "\u1100" && after.text <= "\u1100") return false;
  return IDEOGRAPH.test(before.text + after.text) && !NEVER_FIRST.test(after.text) && !NEVER_LAST.test(before.text);
}

/** What a line may do after a cluster. */
type Joint = "word" | "hyphen" | "character";

const knownJoints = new WeakMap<readonly Cluster[], Joint[]>();

function jointsOf(clusters: readonly Cluster[]): Joint[] {
  const joint = (last: Cluster, index: number): Joint => {
    const next = clusters[index + 1];
    if (!next || mayBreak(last, next)) return "word";
    return ALPHABETIC.test(last.text) && LETTER.test(next.text) ? "hyphen" : "character";
  };
  if (!knownJoints.has(clusters)) knownJoints.set(clusters, clusters.map(joint));
  return knownJoints.get(clusters)!;
}

/** Breaks a paragraph between words, or inside one that is wider than `room`. A space at a break takes no room. */
export function breakParagraph({ clusters, width, hyphen }: Paragraph, room: number): Segment[] {
  if (width <= room) return [{ from: 0, to: clusters.length, width, hyphenated: false }];
  const joints = jointsOf(clusters);
  const segments: Segment[] = [];
  for (let from = 0; from < clusters.length; from = segments.at(-1)!.to) {
    let atWord: Segment | undefined;
    let inWord: Segment | undefined;
    let x = 0;
    for (let to = from + 1; to <= clusters.length; to++) {
      const last = clusters[to - 1]!;
      x += last.width;
      const hyphenated = joints[to - 1] === "hyphen";
      const taken =
        x - last.kerning + (hyphenated ? hyphen : 0) - (last.blank && to < clusters.length ? last.width : 0);
      if (taken > room && inWord) {
        if (x > room) break;
        continue;
      }
      inWord = { from, to, width: taken, hyphenated };
      if (joints[to - 1] === "word") atWord = inWord;
    }
    segments.push(atWord ?? inWord!);
  }
  return segments;
}
