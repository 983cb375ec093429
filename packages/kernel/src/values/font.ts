import { RuibyError, quote } from "../errors.js";

/** A font. What is absent is inherited from the container. */
export interface Font {
  readonly family?: string;
  /** In points; one point is 4/3 px. */
  readonly size?: number;
  /** 400 is regular and 700 is bold. */
  readonly weight?: number;
  readonly italic?: boolean;
  /** A face that is narrower or wider than the family's usual one. */
  readonly stretch?: Exclude<(typeof FONT_STRETCHES)[number], "normal">;
}

/** The widths of CSS and Pango, narrowest first. */
export const FONT_STRETCHES = [
  "ultra-condensed",
  "extra-condensed",
  "condensed",
  "semi-condensed",
  "normal",
  "semi-expanded",
  "expanded",
  "extra-expanded",
  "ultra-expanded",
] as const;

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

/** These count only after a family in quotes. Without quotes they are part of its name, as in `Open Sans Condensed`. */
const ALL_STYLES = new Map<string, Font>([
  ...STYLES,
  ["extralight", { weight: 200 }],
  ["semilight", { weight: 350 }],
  ["extrabold", { weight: 800 }],
  ["extraheavy", { weight: 1000 }],
  ...FONT_STRETCHES.flatMap((stretch): [string, Font][] => (stretch === "normal" ? [] : [[stretch, { stretch }]])),
]);

// Backends put the family in a string of CSS, so it may hold nothing that could end one, or the rule around it.
const BARE_FAMILY = /^[\p{L}\p{N} ._+-]*$/u;
const QUOTED_FAMILY = /^[^"\\;{}<>\p{Cc}]+$/u;

/**
 * Reads `"family styles size"`, such as `"Sans bold 12"` or `"italic 16px"`. Each part may be left out. A family in
 * double quotes is taken as it is: `'"Noto Sans Old Italic" bold 12'`.
 */
export function parseFont(text: unknown): Font {
  const refuse = (reason: string): never => {
    throw new RuibyError(`${quote(text)} is not a font: ${reason}. Write it like "Sans bold 12".`);
  };
  if (typeof text !== "string") return refuse("it is not a string");
  const [, quoted, rest = text] = /^\s*"(.*)"([^"]*)$/s.exec(text) ?? [];
  const words = rest.split(/[\s,]+/).filter(Boolean);
  if (words.length === 0 && quoted === undefined) refuse("it is empty");

  let font: Font = {};
  const sized = /^(-?\d+(?:\.\d+)?)(px|pt)?$/i.exec(words.at(-1) ?? "");
  if (sized) {
    const size = Number(sized[1]) * (sized[2]?.toLowerCase() === "px" ? 0.75 : 1);
    if (size < 1 || size > LARGEST_SIZE) refuse(`its size must be from 1 to ${LARGEST_SIZE} points`);
    font = { size };
    words.pop();
  }
  const styles = quoted === undefined ? STYLES : ALL_STYLES;
  const others = words.filter((word) => !styles.has(word.toLowerCase())).join(" ");
  for (const word of words) font = { ...font, ...styles.get(word.toLowerCase()) };
  if (quoted === undefined) {
    if (!BARE_FAMILY.test(others))
      refuse("a family has only letters, digits, spaces and . _ + -, unless it is in double quotes");
    return others ? { ...font, family: others } : font;
  }
  if (!QUOTED_FAMILY.test(quoted)) refuse('a family cannot be empty, or hold any of " \\ ; { } < >');
  if (others) refuse(`${quote(others)} is not a style`);
  return { ...font, family: quoted };
}

function nameOfWeight(weight: number): string {
  const distance = ([, style]: [string, Font]): number => Math.abs((style.weight ?? Infinity) - weight);
  return [...ALL_STYLES].reduce((nearest, next) => (distance(next) < distance(nearest) ? next : nearest))[0];
}

/** Writes a font as `parseFont` reads it, with the nearest weight that has a name and the nearest size that is allowed. */
export function formatFont({ family, size, weight = 400, italic, stretch }: Font & { family: string }): string {
  const styles = [stretch, nameOfWeight(weight), italic && "italic"].filter(
    (word): word is string => Boolean(word) && word !== "normal",
  );
  const points = size === undefined ? [] : [Number(Math.min(LARGEST_SIZE, Math.max(1, size)).toFixed(2))];
  const isMisread = (word: string): boolean =>
    !word || STYLES.has(word.toLowerCase()) || (size === undefined && /^-?\d/.test(word));
  const needsQuotes =
    !BARE_FAMILY.test(family) || family.split(" ").some(isMisread) || styles.some((word) => !STYLES.has(word));
  return [needsQuotes ? `"${family}"` : family, ...styles, ...points].join(" ");
}
