import type { Face } from "./face.js";
import type { FontSet, TextFont } from "./font-set.js";

/** How a stretch of text looks. */
export interface TextStyle {
  readonly font: TextFont;
  readonly color?: string;
  readonly underline?: boolean;
  readonly strike?: boolean;
}

/** What is drawn in one go: a character with its accents, a ligature, or a word in a script that joins its letters. */
export interface Cluster {
  readonly text: string;
  /** Its offset in its paragraph. */
  readonly start: number;
  readonly style: TextStyle;
  /** Absent when no font has it. */
  readonly face: Face | undefined;
  readonly blank: boolean;
  width: number;
}

const SIMPLE = String.raw`\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{sc=Zyyy}`;
const JOINED_WORD = new RegExp(String.raw`(?:(?![${SIMPLE}])\p{L}\p{M}{0,4}){2,32}`, "uy");
const CHARACTER = /.\p{M}{0,8}/suy;
const LIGATURE = /f(?:f[il]?|[il])(?!\p{M})/uy;
// oxlint-disable-next-line no-control-regex
const IGNORABLE = /[\p{DI}\r\u2028\u2029]/gu;
const TAB_SPACES = 8;

function matchAt(pattern: RegExp, text: string, index: number): string | undefined {
  pattern.lastIndex = index;
  return pattern.exec(text)?.[0];
}

/**
 * Adds the clusters of `text` to those of its paragraph. As in GTK, each is a whole number of pixels wide, after
 * kerning. That makes a line some 2% shorter than Skia would set it.
 */
export function shape(fonts: FontSet, text: string, style: TextStyle, offset: number, clusters: Cluster[]): void {
  const { font } = style;
  const primary = fonts.primary(font);
  const faceFor = (part: string): Face | undefined => (primary.covers(part) ? primary : fonts.fallback(font, part));
  let x = clusters.reduce((sum, { width }) => sum + width, 0);
  let kernable: Cluster | undefined;

  for (let index = 0; index < text.length;) {
    const isAscii = text.charCodeAt(index) < 0x7f && !(text.charCodeAt(index + 1) >= 0x300);
    const word = isAscii ? text[index] === "f" && matchAt(LIGATURE, text, index) : matchAt(JOINED_WORD, text, index);
    const source = word && faceFor(word) ? word : isAscii ? text[index]! : matchAt(CHARACTER, text, index)!;
    const shown = isAscii && source !== "\r" ? source : source.replace(IGNORABLE, "");
    const blank = shown === "" || shown === " " || shown === "\t";
    const face = blank ? primary : faceFor(shown);
    if (!face) fonts.reportMissing(String.fromCodePoint(shown.codePointAt(0)!));

    if (kernable && kernable.face === face && isAscii && source >= " ") {
      const kerned = Math.round((face!.widthOf(kernable.text + shown) - face!.widthOf(shown)) * font.size);
      x += kerned - kernable.width;
      kernable.width = kerned;
    }
    const tab = shown === "\t" && Math.max(1, TAB_SPACES * Math.round(primary.widthOf(" ") * font.size));
    const width = tab ? tab - (x % tab) : Math.round((face ? face.widthOf(shown) : 1) * font.size);
    const cluster = { text: shown, start: offset + index, style, face, blank, width };
    clusters.push(cluster);
    kernable = face && isAscii && source >= " " ? cluster : undefined;
    x += width;
    index += source.length;
  }
}
