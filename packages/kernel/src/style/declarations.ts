import { parseColor } from "../values/color.js";
import { MAX_SIDE, type Insets } from "../values/geometry.js";
import { DEFAULT_FONT, cssColor, type Style, type TextFont } from "./style.js";

/** Changes a style. Relative font sizes refer to `inherited`. */
type Change = (style: Style, inherited: TextFont) => void;

/** A property of the subset, with a value that it allows. */
export interface Declaration {
  readonly property: string;
  /** The value in lower case: lengths, colours, keywords and the names of fonts. */
  readonly words: readonly string[];
  readonly apply: Change;
}

/** Reads a property's value, split into words. It gives `undefined` for what is outside the subset. */
type Reader = (words: readonly string[]) => Change | undefined;

/** Pixels, for a font of this size. */
type Length = (em: number) => number;

const SIDES = ["top", "right", "bottom", "left"] as const;
const UNITS = new Map(Object.entries({ px: 1, pt: 4 / 3, rem: DEFAULT_FONT.size }));
const WEIGHTS = new Map(Object.entries({ normal: 400, bold: 700, bolder: 700, lighter: 300 }));
const SCALES = new Map(Object.entries({ smaller: 1 / 1.2, larger: 1.2 }));
/** The named sizes, as multiples of the default one. */
export const FONT_SIZES: ReadonlyMap<string, number> = new Map(
  Object.entries({
    "xx-small": 0.6,
    "x-small": 0.75,
    small: 8 / 9,
    medium: 1,
    large: 1.2,
    "x-large": 1.5,
    "xx-large": 2,
  }),
);
const LARGEST_FONT = 4000 / 3;

function readColor(word: string): string | undefined {
  try {
    return cssColor(parseColor(word));
  } catch {
    return undefined;
  }
}

function readLength(word: string): Length | undefined {
  const [, digits, unit] = /^(\d{1,9}(?:\.\d{1,9})?|\.\d{1,9})(px|pt|r?em)?$/.exec(word) ?? [];
  if (digits === undefined || (!unit && Number(digits) !== 0)) return undefined;
  return (em) => Math.min(MAX_SIDE, Number(digits) * (UNITS.get(unit ?? "px") ?? em));
}

function readFontSize(word: string): Length | undefined {
  const scale = /^\d{1,4}%$/.test(word) ? parseInt(word) / 100 : SCALES.get(word);
  if (scale !== undefined) return (em) => em * scale;
  return FONT_SIZES.has(word) ? () => DEFAULT_FONT.size * FONT_SIZES.get(word)! : readLength(word);
}

const readWeight = (word: string): number | undefined => (/^[1-9]00$/.test(word) ? Number(word) : WEIGHTS.get(word));
const readItalic = (word: string): boolean | undefined =>
  /^(?:italic|oblique)$/.test(word) || (word === "normal" ? false : undefined);
const readNone = (word: string): true | undefined => word === "none" || undefined;
const pixels = (length: Length, style: Style): number => Math.floor(length(style.font.size));

/** A property whose value is one word. */
function single<T>(
  read: (word: string) => T | undefined,
  apply: (style: Style, value: T, inherited: TextFont) => unknown,
): Reader {
  return (words) => {
    const value = words.length === 1 ? read(words[0]!) : undefined;
    return value === undefined ? undefined : (style, inherited) => void apply(style, value, inherited);
  };
}

function setFont(style: Style, change: Partial<TextFont>): void {
  style.font = { ...style.font, ...change };
}

const fontSize = single(readFontSize, (style, size, inherited) =>
  setFont(style, { size: Math.max(1, Math.min(size(inherited.size), LARGEST_FONT)) }),
);

const fontFamily: Reader = (words) => {
  const family = words.join(" ").replace(/["']/g, "");
  return /^[\p{L}\p{N} ,._+-]+$/u.test(family) ? (style) => setFont(style, { family }) : undefined;
};

const font: Reader = (words) => {
  const sizeAt = words.findIndex((word) => readFontSize(word));
  const [size, family] = [fontSize(words.slice(sizeAt, sizeAt + 1)), fontFamily(words.slice(sizeAt + 1))];
  const styles = words.slice(0, sizeAt);
  if (!size || !family || styles.some((word) => !readWeight(word) && !readItalic(word))) return undefined;
  return (style, inherited) => {
    setFont(style, {
      weight: Math.max(0, ...styles.map((word) => readWeight(word) ?? 0)) || 400,
      italic: styles.some(readItalic),
    });
    size(style, inherited);
    family(style, inherited);
  };
};

function allSides(field: "margin" | "padding" | "border"): Reader {
  return (words) => {
    const lengths = words.flatMap((word) => readLength(word) ?? []);
    if (lengths.length !== words.length || lengths.length > 4) return undefined;
    return (style) => {
      const [top = 0, right = top, bottom = top, left = right] = lengths.map((length) => pixels(length, style));
      style[field] = { top, right, bottom, left };
    };
  };
}

function oneSide(field: "margin" | "padding", side: keyof Insets): Reader {
  return single(readLength, (style, length) => (style[field] = { ...style[field], [side]: pixels(length, style) }));
}

function border(sides: readonly (keyof Insets)[]): Reader {
  return (words) => {
    const width = words.map(readLength).find(Boolean);
    const color = words.map(readColor).find(Boolean);
    const line = words.find((word) => word === "solid" || word === "none");
    if ([width, color, line].filter(Boolean).length !== words.length) return undefined;
    return (style) => {
      for (const side of sides)
        style.border = { ...style.border, [side]: line === "solid" && width ? pixels(width, style) : 0 };
      if (line !== "solid") return;
      style.bordered = true;
      if (sides.length > 1) Object.assign(style, { borderColor: color ?? null, sideColors: null });
      else style.sideColors = { ...style.sideColors, [sides[0]!]: color ?? style.color };
    };
  };
}

const READERS = new Map<string, Reader>([
  ["color", single(readColor, (style, color) => (style.color = color))],
  [
    "background",
    single(
      (word) => (word === "none" ? null : readColor(word)),
      (style, background) => Object.assign(style, { background, sheen: null }),
    ),
  ],
  ["background-color", single(readColor, (style, color) => (style.background = color))],
  ["background-image", single(readNone, (style) => (style.sheen = null))],
  ["box-shadow", single(readNone, (style) => (style.shadow = null))],
  [
    "opacity",
    single(
      (word) => (/^(?:[01]|0?\.\d+|1\.0+)$/.test(word) ? Number(word) : undefined),
      (style, opacity) => (style.opacity = opacity),
    ),
  ],
  ["font", font],
  ["font-family", fontFamily],
  ["font-size", fontSize],
  ["font-weight", single(readWeight, (style, weight) => setFont(style, { weight }))],
  ["font-style", single(readItalic, (style, italic) => setFont(style, { italic }))],
  ["margin", allSides("margin")],
  ["padding", allSides("padding")],
  ["border", border(SIDES)],
  ["border-width", allSides("border")],
  [
    "border-style",
    single(
      (word) => (word === "solid" ? false : readNone(word)),
      (style, none) => (style.bordered = !none),
    ),
  ],
  ["border-color", single(readColor, (style, color) => Object.assign(style, { borderColor: color, sideColors: null }))],
  [
    "border-radius",
    single(
      (word) => (/^(?:50|100)%$/.test(word) ? () => MAX_SIDE : readLength(word)),
      (style, length) => (style.radius = pixels(length, style)),
    ),
  ],
  ["min-width", single(readLength, (style, length) => (style.minWidth = pixels(length, style)))],
  ["min-height", single(readLength, (style, length) => (style.minHeight = pixels(length, style)))],
  ...SIDES.flatMap((side): [string, Reader][] => [
    [`margin-${side}`, oneSide("margin", side)],
    [`padding-${side}`, oneSide("padding", side)],
    [`border-${side}`, border([side])],
  ]),
]);
const LONGEST = 500;

/** Reads `property: value`, or gives `undefined` if it is outside the subset. */
export function parseDeclaration(text: string): Declaration | undefined {
  const declaration = text.trim().toLowerCase();
  const colon = declaration.indexOf(":");
  if (colon < 0 || declaration.length > LONGEST) return undefined;
  const words = declaration.slice(colon + 1).match(/[^\s(]*\([^)]*\)|\S+/g);
  const property = declaration.slice(0, colon).trim();
  const apply = words && READERS.get(property)?.(words);
  return apply ? { property, words, apply } : undefined;
}
