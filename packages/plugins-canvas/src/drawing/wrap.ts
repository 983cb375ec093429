// Lines are broken here and not by the backends, so that they differ only where the widths of letters do.

const PARAGRAPH_END = /\r\n|[\n\r\u2028\u2029]/;
const BLANKS = " \t\u3000\u200b";
const UNSPACED = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{Emoji_Presentation}]/u;
const NEVER_FIRST = /^[!?:;,.)\]}、。，．：；！？）」』】〉》ー々・]/;
const NEVER_LAST = /^[([{（「『【〈《]/;
/** In code units. It is more than any real character has, with all its marks. */
const LONGEST_CHARACTER = 32;
const USUAL_LINE = 32;

let characters: Intl.Segmenter | undefined;

const isBlank = (character: string): boolean => BLANKS.includes(character);

function mayBreak(before: string, after: string): boolean {
  if (NEVER_FIRST.test(after) && !isBlank(before)) return false;
  if (isBlank(before) || isBlank(after)) return true;
  if ("-/–—".includes(before)) return /^\p{L}/u.test(after);
  return UNSPACED.test(before + after) && !NEVER_LAST.test(before);
}

/** How many code units from the start of a text fit. It never measures much more than that. */
function fittingLength(text: string, fits: (line: string) => boolean): number {
  const fitsUpTo = (end: number): boolean => fits(text.slice(0, end + Number(text.codePointAt(end - 1)! > 0xffff)));
  let [fitting, tooLong] = [0, USUAL_LINE];
  for (; fitsUpTo(tooLong); [fitting, tooLong] = [tooLong, tooLong * 2]) if (tooLong >= text.length) return text.length;
  while (tooLong - fitting > 1) {
    const middle = (fitting + tooLong) >> 1;
    if (fitsUpTo(middle)) fitting = middle;
    else tooLong = middle;
  }
  return fitting;
}

/** The end of the first line: after a word if one fits, or else after a character, of which it has at least one. */
function endOfLine(text: string, fitting: number): number {
  characters ??= new Intl.Segmenter("en");
  let [atWord, atCharacter, before] = [0, 0, ""];
  for (const { index, segment } of characters.segment(text.slice(0, fitting + LONGEST_CHARACTER))) {
    if (index > fitting) break;
    // An indent is no word.
    if (before && mayBreak(before, segment)) atWord = index;
    if (before || !isBlank(segment)) before = segment;
    atCharacter = index || segment.length;
  }
  return atWord || atCharacter;
}

function wrapParagraph(paragraph: string, fits: (line: string) => boolean): string[] {
  const lines: string[] = [];
  let rest = paragraph;
  do {
    const fitting = fittingLength(rest, fits);
    let end = fitting >= rest.length ? rest.length : endOfLine(rest, fitting);
    let next = end;
    while (end > 0 && isBlank(rest[end - 1]!)) end--;
    while (next < rest.length && isBlank(rest[next]!)) next++;
    lines.push(rest.slice(0, end));
    rest = rest.slice(next);
  } while (rest);
  return lines;
}

/** Breaks a text into lines that `fits` allows. Spaces at the end of a line go. */
export function wrapLines(text: string, fits: (line: string) => boolean): string[] {
  return text.split(PARAGRAPH_END).flatMap((paragraph) => wrapParagraph(paragraph, fits));
}
