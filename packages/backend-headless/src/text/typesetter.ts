import type { Look } from "@ruiby/kernel";
import type { TextRange } from "@ruiby/kernel/editing";
import type { TextFont } from "@ruiby/kernel/style";
import { memo } from "../memo.js";
import { LOOK_RULES, type LookRules } from "../style/looks.js";
import { startsBackward } from "./bidi.js";
import { fontName, type FontSet } from "./font-set.js";
import type { Paragraph } from "./lines.js";
import { advanceOf, shape, type Cluster, type TextStyle } from "./shape.js";
import { layoutOf, wholePixels, type TextLayout } from "./text-layout.js";

/** A stretch of text in one style. */
export interface Span extends TextStyle {
  readonly text: string;
}

const SAMPLE = "a plain line of text, for the average width";
const DIGITS = "0123456789".split("");
const REMEMBERED_MIXED_LINES = 500;
const REMEMBERED_CHARACTERS = 20_000;
// Every bundled face has these characters, so shaping them never has a missing glyph to tell an app about.
const CAPTION = /^[ -~\u00a0-\u017f]{1,40}$/;

// The apps of a test suite show the same captions over and over.
const captions = memo<Paragraph>(1000);

const nameOf = (font: TextFont, tabSpaces?: number): string =>
  tabSpaces ? `${fontName(font)} ${tabSpaces}` : fontName(font);

/** Shapes text, and remembers the paragraphs that it has shaped. */
export class Typesetter {
  readonly #shaped = new Map<string, Map<string, Paragraph>>();
  readonly #mixed = memo<Paragraph>(REMEMBERED_MIXED_LINES);
  #characters = 0;
  /** The length of the longest text so far. It must stay shaped, or each edit would shape all of its lines again. */
  #longest = 0;

  readonly #rules: LookRules;

  constructor(
    readonly fonts: FontSet,
    private readonly look: Look,
  ) {
    this.#rules = LOOK_RULES[look];
  }

  /** Sets a text in lines, which wrap if `room` is given. */
  layOut(text: string, font: TextFont, room: number = Infinity): TextLayout {
    return layoutOf(this.paragraphs(text, font), room);
  }

  /** One line of a text, ending in an ellipsis if it is wider than `room`. */
  ellipsize(text: string, font: TextFont, room: number): TextLayout {
    // No character that shows is narrower than a pixel.
    const line = text
      .slice(0, Math.max(0, room) + 1)
      .toWellFormed()
      .replaceAll("\n", " ");
    const [{ clusters, width }] = this.paragraphs(line, font) as [Paragraph];
    if (width <= room) return this.layOut(line, font);
    let left = room - this.layOut("…", font).width;
    const cut = clusters.find((cluster) => (left -= cluster.width) < 0);
    return this.layOut(`${line.slice(0, cut?.start)}…`, font);
  }

  paragraphs(text: string, font: TextFont, tabSpaces?: number): Paragraph[] {
    this.#longest = Math.max(this.#longest, text.length);
    if (this.#characters > REMEMBERED_CHARACTERS + 2 * this.#longest) {
      this.#shaped.clear();
      this.#characters = 0;
    }
    const name = nameOf(font, tabSpaces);
    let shaped = this.#shaped.get(name);
    if (!shaped) this.#shaped.set(name, (shaped = new Map()));
    const known = shaped.get(text);
    if (known) return [known];
    return text.split("\n").map((line) => {
      let paragraph = shaped.get(line);
      if (!paragraph) {
        shaped.set(line, (paragraph = this.#shapePlain(line, font, tabSpaces)));
        this.#characters += line.length + 1;
      }
      return paragraph;
    });
  }

  /** Shapes one line that was sliced from a longer text. It remembers a copy, since the slice holds all of that text. */
  excerpt(line: string, font: TextFont, tabSpaces?: number): Paragraph {
    return (
      this.#shaped.get(nameOf(font, tabSpaces))?.get(line) ??
      this.paragraphs(structuredClone(line), font, tabSpaces)[0]!
    );
  }

  /** The same for a line with stretches in other fonts, which are in order. */
  mixedExcerpt(line: string, plain: TextStyle, changes: readonly (TextRange & { font: TextFont })[]): Paragraph {
    const fonts = changes.map(({ start, end, font }) => `${start} ${Math.min(end, line.length)} ${fontName(font)}`);
    return this.#mixed(`${nameOf(plain.font, plain.tabSpaces)} ${fonts.join()}\n${structuredClone(line)}`, (name) => {
      const text = name.slice(name.length - line.length);
      const spans = changes.flatMap(({ start, end, font }, at) => [
        { ...plain, text: text.slice(changes[at - 1]?.end ?? 0, start) },
        { ...plain, font, text: text.slice(start, end) },
      ]);
      return this.#shape([...spans, { ...plain, text: text.slice(changes.at(-1)!.end) }], plain.font);
    });
  }

  /** Shapes text of mixed styles. Empty lines get the height of `font`. */
  richParagraphs(spans: readonly Span[], font: TextFont): Paragraph[] {
    const paragraphs: Span[][] = [[]];
    for (const span of spans) {
      span.text.split("\n").forEach((text, index) => {
        if (index > 0) paragraphs.push([]);
        if (text) paragraphs.at(-1)!.push({ ...span, text });
      });
    }
    return paragraphs.map((paragraph) => this.#shape(paragraph, font));
  }

  /** The width that GTK allows for each character when a width is given in characters. */
  characterWidth(font: TextFont): number {
    const face = this.fonts.primary(font);
    const average = (face.widthOf(SAMPLE) / SAMPLE.length) * font.size;
    const digit = Math.max(...DIGITS.map((each) => face.widthOf(each))) * font.size;
    return Math.max(Math.round(digit), Math.ceil(average));
  }

  #shapePlain(text: string, font: TextFont, tabSpaces?: number): Paragraph {
    const face = this.fonts.primary(font);
    if (this.fonts.isAdded(face) || !CAPTION.test(text)) return this.#shape([{ text, font, tabSpaces }], font);
    return captions(`${this.look} ${fontName(font)}\n${text}`, (name) => this.#shape([{ text, font }], font, name));
  }

  #shape(spans: readonly Span[], font: TextFont, name?: string): Paragraph {
    const clusters: Cluster[] = [];
    let length = 0;
    for (const span of spans) {
      shape(this.fonts, this.#rules, span.text, span, length, clusters);
      length += span.text.length;
    }
    const primary = this.fonts.primary(font);
    let width = 0;
    let ascent = 0;
    let descent = 0;
    for (const cluster of clusters.length > 0 ? clusters : [{ face: primary, style: { font }, width: 0 }]) {
      const { file } = cluster.face ?? primary;
      width += cluster.width;
      ascent = Math.max(ascent, file.ascent * cluster.style.font.size);
      descent = Math.max(descent, file.descent * cluster.style.font.size);
    }
    if (this.#rules.roundsLines) [ascent, descent] = [wholePixels(ascent), wholePixels(descent)];
    const hyphen = advanceOf(this.#rules, primary.widthOf("-") * font.size);
    const rightToLeft = startsBackward(clusters);
    return { clusters, length, width, ascent, height: ascent + descent, hyphen, rightToLeft, name };
  }
}
