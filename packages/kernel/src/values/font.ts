import { RuibyError, quote } from "../errors.js";

/** A font. What is absent is inherited from the container. */
export interface Font {
  readonly family?: string;
  /** In points; one point is 4/3 px. */
  readonly size?: number;
  /** 400 is regular and 700 is bold. */
  readonly weight?: number;
  readonly italic?: boolean;
}

const LARGEST_SIZE = 1000;
const STYLES = new Map<string, Font>([
  ["thin", { weight: 100 }],
  ["light", { weight: 300 }],
  ["normal", { weight: 400 }],
  ["regular", { weight: 400 }],
  ["medium", { weight: 500 }],
  ["semibold", { weight: 600 }],
  ["bold", { weight: 700 }],
  ["heavy", { weight: 900 }],
  ["italic", { italic: true }],
  ["oblique", { italic: true }],
]);

/** Reads `"family styles size"`, such as `"Sans bold 12"` or `"italic 16px"`. Each part may be left out. */
export function parseFont(text: unknown): Font {
  const refuse = (reason: string): never => {
    throw new RuibyError(`${quote(text)} is not a font: ${reason}. Write it like "Sans bold 12".`);
  };
  if (typeof text !== "string") return refuse("it is not a string");
  const words = text.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0) refuse("it is empty");

  let font: Font = {};
  const sized = /^(-?\d+(?:\.\d+)?)(px|pt)?$/i.exec(words.at(-1)!);
  if (sized) {
    const size = Number(sized[1]) * (sized[2]?.toLowerCase() === "px" ? 0.75 : 1);
    if (size < 1 || size > LARGEST_SIZE) refuse(`its size must be from 1 to ${LARGEST_SIZE} points`);
    font = { size };
    words.pop();
  }
  const family = words.filter((word) => !STYLES.has(word.toLowerCase())).join(" ");
  for (const word of words) font = { ...font, ...STYLES.get(word.toLowerCase()) };
  // Backends put the family in CSS, so it may hold nothing that CSS would read.
  if (!/^[\p{L}\p{N} ._+-]*$/u.test(family)) refuse("a family has only letters, digits, spaces and . _ + -");
  return family ? { ...font, family } : font;
}
