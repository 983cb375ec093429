// No character with its accents, and few words, are longer. Looking no further keeps each step quick in a huge text.
const NEARBY = 256;
const WORD = /[\p{L}\p{N}\p{M}]+/gu;
const ERASED_WHOLE =
  /^[\p{sc=Latn}\p{sc=Grek}\p{sc=Cyrl}\p{sc=Hira}\p{sc=Kana}\p{sc=Hang}\p{Emoji_Presentation}\p{ExtPict}\r]/u;

let segmenter: Intl.Segmenter | undefined;

/** A text's characters, as a reader sees them. */
export const charactersOf = (text: string): Intl.Segments => (segmenter ??= new Intl.Segmenter("en")).segment(text);

export function characterAt(text: string, offset: number): [start: number, end: number] {
  const from = Math.max(0, offset - NEARBY);
  const { index, segment } = charactersOf(text.slice(from, offset + NEARBY)).containing(offset - from)!;
  return [from + index, from + index + segment.length];
}

/** What Backspace leaves of a character. In scripts such as Arabic and Devanagari it takes one mark at a time. */
export function leftByBackspace(character: string): string {
  return ERASED_WHOLE.test(character) ? "" : Array.from(character.normalize("NFD")).slice(0, -1).join("");
}

/** The word that a double click at `offset` selects. */
export function wordAt(text: string, offset: number): [start: number, end: number] {
  const from = Math.max(0, offset - NEARBY);
  for (const { index, 0: word } of text.slice(from, offset + NEARBY).matchAll(WORD))
    if (from + index <= offset && offset <= from + index + word.length)
      return [from + index, from + index + word.length];
  return [offset, offset];
}
