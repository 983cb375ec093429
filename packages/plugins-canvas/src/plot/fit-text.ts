import { toText, type Size, type Text } from "@ruiby/kernel";
import type { Graphics } from "../drawing/graphics.js";

/** A text with the line breaks that make it fit, and its size. */
export interface Block extends Size {
  readonly text: string;
  readonly font: string;
  /** False if its end had to give way to an ellipsis. */
  readonly isWhole: boolean;
}

/** More characters than any line holds. */
const LONGEST_LINE = 600;

let segmenter: Intl.Segmenter | undefined;

/** The longest start of a line that `fits`. It is never empty, so that wrapping always gets on. */
function startThatFits(line: string, fits: (start: string) => boolean): string {
  segmenter ??= new Intl.Segmenter("en");
  const letters = Array.from(segmenter.segment(line.slice(0, LONGEST_LINE)), ({ segment }) => segment);
  let [low, high] = [1, letters.length];
  while (low < high) {
    const middle = Math.ceil((low + high) / 2);
    if (fits(letters.slice(0, middle).join(""))) low = middle;
    else high = middle - 1;
  }
  return letters.slice(0, low).join("");
}

/** Wraps a text at `width`, between words where it can, into at most `mostLines`. */
export function fitText(g: Graphics, value: Text, font: string, width: number, mostLines: number): Block {
  const blockOf = (text: string, isWhole: boolean): Block => ({
    ...g.measureText(text, { font }),
    text,
    font,
    isWhole,
  });
  const given = blockOf(toText(value), true);
  const waiting = given.text.split("\n");
  if (given.width <= width && waiting.length <= mostLines) return given;

  const fits = (text: string): boolean => g.measureText(text, { font }).width <= width;
  const lines: string[] = [];
  while (waiting.length > 0 && lines.length < mostLines - 1) {
    const line = waiting.shift()!;
    const start = startThatFits(line, fits);
    const space = start === line ? -1 : line.lastIndexOf(" ", start.length);
    const end = space > 0 ? space : start.length;
    lines.push(line.slice(0, end));
    if (line.slice(end).trim() !== "") waiting.unshift(line.slice(end).trimStart());
  }
  const rest = waiting.join(" ");
  const isWhole = fits(rest);
  if (rest !== "") lines.push(isWhole ? rest : `${startThatFits(rest, (start) => fits(`${start}…`)).trimEnd()}…`);
  return blockOf(lines.join("\n"), isWhole);
}
