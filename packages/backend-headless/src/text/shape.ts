import type { TextFont } from "@ruiby/kernel/style";
import type { LookRules } from "../style/looks.js";
import type { Face } from "./face.js";
import type { FontSet } from "./font-set.js";

/** How a stretch of text looks. */
export interface TextStyle {
  readonly font: TextFont;
  readonly color?: string;
  readonly underline?: boolean;
  readonly strike?: boolean;
  /** How many spaces apart its tab stops are. */
  readonly tabSpaces?: number;
}

/** What is drawn in one go: a character with its accents, or a word in a script that joins its letters. */
export interface Cluster {
  readonly text: string;
  /** Its offset in its paragraph. */
  readonly start: number;
  readonly style: TextStyle;
  /** Absent when no font has it. */
  readonly face: Face | undefined;
  readonly blank: boolean;
  width: number;
  /** How much of `width` is owed to the cluster after it, and so goes when a line ends here. */
  kerning: number;
}

const SIMPLE = String.raw`\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}`;
const JOINED_WORD = new RegExp(String.raw`(?:(?![${SIMPLE}])\p{L}\p{M}{0,4}){2,32}`, "uy");
const CHARACTER = /.\p{M}{0,8}/suy;
const LIGATURE = /f(?:f[il]?|[il])/y;
// oxlint-disable-next-line no-control-regex
const IGNORABLE = /[\p{DI}\r\u2028\u2029]/gu;
const TAB_SPACES = 8;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

// Made on first use: it lists thousands of sequences, which would slow every start.
let emojiPattern: RegExp | undefined;

/** A flag, a family or a hand with a skin tone is several characters, and one picture. */
const emojiAt = (text: string, index: number): string | undefined =>
  matchAt((emojiPattern ??= new RegExp(String.raw`\p{RGI_Emoji}`, "vy")), text, index);

const PANGO_UNITS = 1024;

/** The room that a glyph of this width takes. Whole pixels make a line some 2% shorter than Skia would set it. */
export const advanceOf = ({ roundsGlyphs }: LookRules, width: number): number =>
  roundsGlyphs ? Math.round(width) : Math.round(width * PANGO_UNITS) / PANGO_UNITS;

/** Adds the clusters of `text` to those of its paragraph. As in GTK, each is rounded after kerning. */
export function shape(
  fonts: FontSet,
  rules: LookRules,
  text: string,
  style: TextStyle,
  offset: number,
  clusters: Cluster[],
): void {
  const { font } = style;
  const advance = (ems: number): number => advanceOf(rules, ems * font.size);
  const primary = fonts.primary(font);
  const faceFor = (part: string): Face | undefined => (primary.covers(part) ? primary : fonts.fallback(font, part));
  let x = clusters.reduce((sum, { width }) => sum + width, 0);
  let kernable: Cluster | undefined;
  let ligature: { text: string; x: number; end: number } | undefined;
  const hasLigatures = primary.widthOf("i") !== primary.widthOf("m");

  for (let index = 0; index < text.length;) {
    const isAscii = text.charCodeAt(index) < 0x7f && !(text.charCodeAt(index + 1) >= 0x300);
    const emoji = !isAscii && fonts.hasEmoji && emojiAt(text, index);
    const emojiFace = emoji && fonts.emoji(emoji.replace(IGNORABLE, ""));
    if (emoji && emojiFace) {
      const width = advance(emojiFace.widthOf(emoji));
      clusters.push({ kerning: 0, text: emoji, start: offset + index, style, face: emojiFace, blank: false, width });
      kernable = undefined;
      x += width;
      index += emoji.length;
      continue;
    }
    const word = !isAscii && matchAt(JOINED_WORD, text, index);
    const source = word && faceFor(word) ? word : isAscii ? text[index]! : matchAt(CHARACTER, text, index)!;
    const shown = isAscii && source !== "\r" ? source : source.replace(IGNORABLE, "");
    const blank = shown === "" || shown === " " || shown === "\t";
    const face = blank ? primary : faceFor(shown);
    if (!face) fonts.reportMissing(String.fromCodePoint(shown.codePointAt(0)!));

    const kerns = face && shown >= " " && shown < "\u0590";
    if (kerns && kernable?.face === face) {
      const kerned = advance(face.widthOf(kernable.text + shown) - face.widthOf(shown));
      kernable.kerning = kerned - advance(face.widthOf(kernable.text));
      kernable.width += kernable.kerning;
      x += kernable.kerning;
    }
    const tab = shown === "\t" && Math.max(1, (style.tabSpaces ?? TAB_SPACES) * advance(primary.widthOf(" ")));
    const joined =
      hasLigatures && source === "f" && !(ligature && index < ligature.end) && matchAt(LIGATURE, text, index);
    if (joined) ligature = { text: joined, x, end: index + joined.length };
    let width = tab ? tab - (x % tab) : advance(face ? face.widthOf(shown) : 1);
    // The letters of a ligature stay apart, for the caret's sake, but are rounded as one.
    if (ligature?.end === index + 1) width = ligature.x + advance(primary.widthOf(ligature.text)) - x;
    const cluster = { kerning: 0, text: shown, start: offset + index, style, face, blank, width };
    clusters.push(cluster);
    kernable = kerns ? cluster : undefined;
    x += width;
    index += source.length;
  }
}
