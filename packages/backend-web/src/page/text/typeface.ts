import type { TextFont } from "@ruiby/kernel/style";

/** The height of a line of DejaVu, in sizes of the font. The theme's `--line` is the same. */
const LINE = 1.1640625;
const ASCENT = 0.928223;
/** Letters that stand side by side, whatever their neighbours. */
const SIMPLE = /^[\x20-\x7e\xa0-\xac\xae-\u02af\u0370-\u0482\u2010-\u2027\u20a0-\u20bf\u2190-\u22ff]*$/;
const SAMPLE = "The quick brown fox jumps over the lazy dog.";

const canvas = new OffscreenCanvas(1, 1).getContext("2d")!;

export const cssFont = ({ family, size, weight, italic }: TextFont): string =>
  `${italic ? "italic " : ""}${weight} ${size}px ${family}`;

/** A line's width on the other backends, and the space to put after each letter so that it has that width here. */
export interface Fit {
  readonly width: number;
  readonly spacing: number;
}

/** One font in one size. GTK rounds the advance of each letter and a browser does not, which would add up to much. */
export class Typeface {
  readonly name: string;
  readonly lineHeight: number;
  readonly ascent: number;
  /** By a letter and the next, which may be kerned. */
  readonly #advances = new Map<number, number>();
  #characterWidth: number | undefined;

  constructor(readonly font: TextFont) {
    this.name = cssFont(font);
    this.lineHeight = Math.ceil(font.size * LINE);
    this.ascent = font.size * ASCENT;
  }

  /** The room of one character in a field that is so many characters wide. */
  get characterWidth(): number {
    return (this.#characterWidth ??= Math.max(this.widthOf("0"), Math.ceil(this.widthOf(SAMPLE) / SAMPLE.length)));
  }

  heightOf(lines: number): number {
    return Math.ceil(lines * this.font.size * LINE);
  }

  widthOf(line: string): number {
    return this.fit(line).width;
  }

  fit(line: string): Fit {
    if (!SIMPLE.test(line)) return { width: Math.ceil(this.exactWidthOf(line)), spacing: 0 };
    let [exact, width] = [0, 0];
    for (let at = 0; at < line.length; at++) {
      const advance = this.#advanceAt(line, at);
      exact += advance;
      width += Math.round(advance);
    }
    // Rounded down, so that the line is never wider than it says.
    return { width, spacing: Math.floor((1000 * (width - exact)) / Math.max(1, line.length)) / 1000 };
  }

  exactWidthOf(line: string): number {
    canvas.font = this.name;
    return canvas.measureText(line).width;
  }

  #advanceAt(line: string, at: number): number {
    const pair = line.charCodeAt(at) * 0x10000 + (line.charCodeAt(at + 1) || 0);
    let advance = this.#advances.get(pair);
    if (advance === undefined) {
      advance = this.exactWidthOf(line.slice(at, at + 2)) - this.exactWidthOf(line.charAt(at + 1));
      this.#advances.set(pair, advance);
    }
    return advance;
  }
}
