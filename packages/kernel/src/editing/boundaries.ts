// Few words are longer. Looking no further keeps each step quick in a huge text.
const NEARBY = 256;
const WORD = /[\p{L}\p{N}][\p{L}\p{N}\p{M}\p{Cf}]*/gu;
// In source, a name with underscores is one word, and so is a run of punctuation.
const SOURCE_WORD = /[\p{L}\p{N}_][\p{L}\p{N}\p{M}_]*|[^\s\p{L}\p{N}_]+/gu;
const UNSPACED = /[\p{sc=Hani}\p{sc=Hira}\p{sc=Kana}\p{sc=Thai}\p{sc=Laoo}\p{sc=Khmr}\p{sc=Mymr}]/u;
const LINE_END = /[\n\r\u2029]/;

let dictionary: Intl.Segmenter | undefined;

/** Some scripts put no spaces between their words. */
function wordsOfRun({ index, 0: segment }: RegExpExecArray): { index: number; segment: string }[] {
  if (!UNSPACED.test(segment)) return [{ index, segment }];
  dictionary ??= new Intl.Segmenter("en", { granularity: "word" });
  return Array.from(dictionary.segment(segment), (word) => ({ index: index + word.index, segment: word.segment }));
}

/** The end of the next word or the start of the one before. Where there is none, it is that end of the text. */
export function wordEdge(text: string, offset: number, way: 1 | -1, isSource: boolean): number {
  const last = way > 0 ? text.length : 0;
  for (let reach = NEARBY; ; reach *= 16) {
    const [from, to] = [Math.max(0, offset - reach), Math.min(text.length, offset + reach)];
    const words = Array.from(text.slice(from, to).matchAll(isSource ? SOURCE_WORD : WORD)).flatMap(wordsOfRun);
    const edges = words.map(({ index, segment }) => from + index + (way > 0 ? segment.length : 0));
    const edge = way > 0 ? edges.find((end) => end > offset) : edges.findLast((start) => start < offset);
    const limit = way > 0 ? to : from;
    if (limit === last || (edge !== undefined && Math.abs(edge - limit) > 1)) return edge ?? last;
  }
}

/** The start of the paragraph that holds `offset`, or its end before the line break. */
export function paragraphEdge(text: string, offset: number, way: 1 | -1): number {
  let edge = offset;
  while (edge !== (way > 0 ? text.length : 0) && !LINE_END.test(text[way > 0 ? edge : edge - 1]!)) edge += way;
  return edge;
}

/** From the edge of a paragraph, the other side of the line break there, if there is one. */
export function acrossBreak(text: string, edge: number, way: 1 | -1): number {
  const isPair = way > 0 ? text.startsWith("\r\n", edge) : text.endsWith("\r\n", edge);
  return Math.max(0, Math.min(text.length, edge + way * (isPair ? 2 : 1)));
}

/** Whether any of a text runs from right to left. */
export const hasBackward = (text: string): boolean =>
  /[\p{sc=Hebr}\p{sc=Arab}\p{sc=Syrc}\p{sc=Thaa}\p{sc=Nkoo}]/u.test(text);

/** Whether a text's first letter runs from right to left, if it has a letter. */
export function directionOf(text: string): boolean | undefined {
  const letter = /\p{L}/u.exec(text)?.[0];
  return letter === undefined ? undefined : hasBackward(letter);
}
