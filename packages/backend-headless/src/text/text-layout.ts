import type { Size } from "@ruiby/kernel";
import { placeClusters, type Placed } from "./bidi.js";
import { breakParagraph, type Paragraph, type Segment } from "./lines.js";

/** One line as it shows. */
export class Line {
  readonly width: number;
  readonly height: number;
  readonly ascent: number;
  /** Offsets in the whole text. */
  readonly start: number;
  readonly end: number;
  /** Whether its paragraph goes on in the next line. */
  readonly wrapped: boolean;
  /** How far from the layout's left it starts. In an editor, a line that runs from right to left is at the right. */
  indent: number = 0;
  #placed: Placed[] | undefined;

  constructor(
    private readonly paragraph: Paragraph,
    readonly segment: Segment,
    /** The number of its paragraph, from 0, and that paragraph's offset. */
    readonly number: number,
    readonly offset: number,
    readonly y: number,
    readonly rightToLeft: boolean,
  ) {
    ({ height: this.height, ascent: this.ascent } = paragraph);
    this.width = segment.width;
    this.start = offset + this.#offsetOf(segment.from);
    this.end = offset + this.#offsetOf(segment.to);
    this.wrapped = segment.to < paragraph.clusters.length;
  }

  get placed(): readonly Placed[] {
    if (this.#placed) return this.#placed;
    const placed = placeClusters(this.paragraph.clusters.slice(this.segment.from, this.segment.to), this.rightToLeft);
    // The space at a break takes no room, and at the left it must not push the words along.
    const last = placed.at(-1);
    const shift = this.indent + (this.rightToLeft && last ? this.width - last.x - last.cluster.width : 0);
    return (this.#placed = shift ? placed.map((each) => ({ ...each, x: each.x + shift })) : placed);
  }

  /** Where the caret stands before the character at `offset`. */
  xOf(offset: number, toPixel: (x: number) => number = Math.round): number {
    const local = offset - this.offset;
    let holder: Placed | undefined;
    for (const each of this.placed) {
      if (each.cluster.start <= local && each.cluster.start > (holder?.cluster.start ?? -1)) holder = each;
    }
    if (!holder) return this.indent;
    const { cluster, x, rightToLeft } = holder;
    const share = Math.min(1, (local - cluster.start) / Math.max(1, cluster.text.length));
    return toPixel(x + cluster.width * (rightToLeft ? 1 - share : share));
  }

  /** The offset nearest to `x`. It may be inside a character. */
  offsetAt(x: number): number {
    const holder = this.placed.find((each) => x < each.x + each.cluster.width) ?? this.placed.at(-1);
    if (!holder) return this.start;
    const { cluster, rightToLeft } = holder;
    const share = Math.max(0, Math.min(1, (x - holder.x) / Math.max(1, cluster.width)));
    const offset = this.offset + cluster.start + Math.round(cluster.text.length * (rightToLeft ? 1 - share : share));
    // The end of a wrapped line is the start of the next, where the caret would show.
    return Math.min(offset, this.wrapped ? this.end - 1 : this.end);
  }

  #offsetOf(cluster: number): number {
    return this.paragraph.clusters[cluster]?.start ?? this.paragraph.length;
  }
}

const REMEMBERED_SIZES = 4096;
const brokenSizes = new WeakMap<Paragraph, Map<number, Size>>();

function brokenSize(paragraph: Paragraph, room: number): Size {
  let sizes = brokenSizes.get(paragraph);
  if (!sizes || sizes.size > REMEMBERED_SIZES) brokenSizes.set(paragraph, (sizes = new Map()));
  if (!sizes.has(room)) {
    const segments = breakParagraph(paragraph, room);
    const width = segments.reduce((most, segment) => Math.max(most, segment.width), 0);
    sizes.set(room, { width, height: segments.length * paragraph.height });
  }
  return sizes.get(room)!;
}

/** The size that a layout would have. Layout asks this of wrapping text hundreds of times. */
export function sizeOf(paragraphs: readonly Paragraph[], room: number): Size {
  let width = 0;
  let height = 0;
  for (const paragraph of paragraphs) {
    const size = paragraph.width <= room ? paragraph : brokenSize(paragraph, room);
    width = Math.max(width, size.width);
    height += size.height;
  }
  return { width: wholePixels(width), height: wholePixels(height) };
}

/** Rounds up, but not for the error that adding fractions leaves. */
export const wholePixels = (length: number): number => Math.ceil(length - 1e-6) + 0;

const unbroken = new WeakMap<Paragraph, TextLayout>();

/** A layout, which is shared if the text takes one line: most captions do, and many are the same. */
export function layoutOf(paragraphs: readonly Paragraph[], room: number): TextLayout {
  const first = paragraphs[0]!;
  if (paragraphs.length > 1 || first.width > room) return new TextLayout(paragraphs, room);
  if (!unbroken.has(first)) unbroken.set(first, new TextLayout(paragraphs, room));
  return unbroken.get(first)!;
}

/** A text set in lines. */
export class TextLayout {
  readonly lines: Line[] = [];
  readonly width: number = 0;
  readonly height: number;

  constructor(
    private readonly paragraphs: readonly Paragraph[],
    private readonly room: number,
    /** The direction of a text without letters. */
    usual: boolean = false,
  ) {
    let offset = 0;
    let y = 0;
    // A paragraph without letters goes with the one before it, or else with the first that has some.
    let rightToLeft = paragraphs.find((each) => each.rightToLeft !== undefined)?.rightToLeft ?? usual;
    for (let number = 0; number < paragraphs.length; number++) {
      const paragraph = paragraphs[number]!;
      rightToLeft = paragraph.rightToLeft ?? rightToLeft;
      for (const segment of breakParagraph(paragraph, room)) {
        this.lines.push(new Line(paragraph, segment, number, offset, y, rightToLeft));
        this.width = Math.max(this.width, wholePixels(segment.width));
        y += paragraph.height;
      }
      offset += paragraph.length + 1;
    }
    this.height = wholePixels(y);
  }

  /** The same in a right-to-left window. Only a text without letters differs. */
  get mirrored(): TextLayout {
    const hasLetters = this.paragraphs.some(({ rightToLeft }) => rightToLeft !== undefined);
    return hasLetters ? this : new TextLayout(this.paragraphs, this.room, true);
  }
}
