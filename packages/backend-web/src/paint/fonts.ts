import { readFileSync } from "node:fs";
import { createRequire } from "node:module";
import { dirname, join, resolve } from "node:path";
import { RuibyError, messageOf, parseFont, type Appearance, type Font } from "@ruiby/kernel";
import { DEFAULT_FONT, bundledFile, withFont, type TextFont } from "@ruiby/kernel/style";
import type * as Fontkit from "fontkit";
import { servedFamily } from "../protocol/fonts.js";

/** A font file that the page is served. */
export interface Face {
  readonly family: string;
  readonly weight: number;
  /** As CSS has it, which for a variable font is a range. */
  readonly weights: string;
  readonly italic: boolean;
  readonly file: string;
}

const REMEMBERED_WIDTHS = 10_000;
/** In ems. The browser draws these in a font of its own. */
const MISSING_WIDTH = { emoji: 1.25, other: 1 };

const require = createRequire(import.meta.url);
const opened = new Map<string, { readonly font: Fontkit.Font; readonly widths: Map<string, number> }>();

const BUNDLED: readonly Face[] = ["Sans", "Serif", "SansMono"].flatMap((family) =>
  [400, 700].flatMap((weight) =>
    [false, true].map((italic) => ({
      family,
      weight,
      weights: String(weight),
      italic,
      get file() {
        return join(
          dirname(require.resolve("dejavu-fonts-ttf/package.json")),
          "ttf",
          bundledFile(family, weight > 400, italic),
        );
      },
    })),
  ),
);

/** The library is loaded here, because most apps measure no text. */
function open(file: string): NonNullable<ReturnType<typeof opened.get>> {
  if (!opened.has(file)) {
    const read = (require("fontkit") as typeof Fontkit).create(readFileSync(file));
    opened.set(file, { font: "fonts" in read ? read.fonts[0]! : read, widths: new Map() });
  }
  return opened.get(file)!;
}

function faceOf(path: string): Face {
  try {
    const file = resolve(path);
    const { font } = open(file);
    const weight = font["OS/2"]?.usWeightClass ?? 400;
    const family = font.getName("preferredFamily", "en") ?? font.familyName ?? "";
    const weights = font.variationAxes.wght ? "1 1000" : String(weight);
    return { family: family.toLowerCase(), weight, weights, italic: font.italicAngle !== 0, file };
  } catch (cause) {
    throw new RuibyError(`Cannot use the font "${path}": ${messageOf(cause)}. Give a .ttf or .otf file.`, { cause });
  }
}

/** The fonts of one app. A drawing is painted here, so its text is measured from the files that the page draws with. */
export class Fonts {
  readonly faces: readonly Face[];
  /** The families of the app's own files. */
  readonly families: readonly string[];
  readonly base: Font;

  constructor({ font, fonts = [] }: Appearance) {
    const own = fonts.map(faceOf);
    this.faces = [...BUNDLED, ...own];
    this.families = [...new Set(own.map(({ family }) => family))];
    this.base = font ? parseFont(font) : {};
  }

  complete(given: Font): TextFont {
    const font = withFont(DEFAULT_FONT, { ...this.base, ...given });
    return { ...font, family: servedFamily(font.family, this.families) };
  }

  /** The height of a line, and how far down it the baseline is. */
  lineOf(font: TextFont): { height: number; ascent: number } {
    const { ascent, descent, unitsPerEm } = this.#open(font).font;
    return { height: ((ascent - descent) * font.size) / unitsPerEm, ascent: (ascent * font.size) / unitsPerEm };
  }

  widthOf(line: string, whole: TextFont): number {
    const { font, widths } = this.#open(whole);
    if (!widths.has(line)) {
      if (widths.size >= REMEMBERED_WIDTHS) widths.clear();
      const has = (character: string): boolean => font.hasGlyphForCodePoint(character.codePointAt(0)!);
      const missing = Array.from(line.replace(/[\p{DI}\p{M}]/gu, "")).filter((character) => !has(character));
      const guessed = missing.map((one) => MISSING_WIDTH[/\p{Emoji_Presentation}/u.test(one) ? "emoji" : "other"]);
      const known = font.layout(Array.from(line).filter(has).join("")).advanceWidth / font.unitsPerEm;
      widths.set(
        line,
        guessed.reduce((sum, width) => sum + width, known),
      );
    }
    return widths.get(line)! * whole.size;
  }

  #open({ family, weight, italic }: TextFont): ReturnType<typeof open> {
    // As in CSS, the slant comes first, and up to 500 a weight looks downward.
    const unlikeness = (face: Face): number =>
      (face.italic === italic ? 0 : 1000) + Math.abs(face.weight - weight - (weight > 500 ? 100 : -100));
    const faces = this.faces.filter((face) => face.family === family);
    return open(faces.reduce((best, face) => (unlikeness(face) < unlikeness(best) ? face : best)).file);
  }
}
