const MOST_LINES = 500;
const LONGEST_LINE = 1000;
const LONGEST_WRAPPED = 10_000;

function cut(text: string, most: number, side: "start" | "middle" | "end" = "end"): string {
  if (text.length <= most) return text;
  // A code point is at most two units long, so this much holds all that stays and shows whether more follows.
  const characters = Array.from(text.slice(0, most * 2 + 1));
  if (characters.length <= most) return text;
  const head = { start: 0, middle: most / 2, end: most }[side];
  const tail = head === most ? [] : Array.from(text.slice(-2 * most)).slice(head - most);
  return `${characters.slice(0, head).join("")}…${tail.join("")}`;
}

/**
 * As much of a caption as a backend lays out: 500 lines of 1,000 characters, or 10,000 characters in all if it wraps.
 * An ellipsis marks each cut, which is at that `side` of a line. More would make a widget larger than any window can be.
 */
export function shortenText(text: string, wraps: boolean = false, side: "start" | "middle" | "end" = "end"): string {
  if (text.length < MOST_LINES) return text;
  const lines = (wraps ? cut(text, LONGEST_WRAPPED) : text).split("\n", MOST_LINES + 1);
  if (lines.length > MOST_LINES) lines.splice(MOST_LINES - 1, 2, "…");
  return (wraps ? lines : lines.map((line) => cut(line, LONGEST_LINE, side))).join("\n");
}
