import {
  checkKeys,
  checked,
  misuse,
  parseFont,
  prop,
  quote,
  toText,
  type Font,
  type Text,
  type TextMetrics,
} from "@ruiby/kernel";
import { areFinite } from "./arguments.js";
import { toPaint, type Ink } from "./paint.js";
import { REACH } from "./space.js";
import type { Surface } from "./surface.js";
import { wrapLines } from "./wrap.js";

/** How text is drawn. */
export interface TextStyle {
  /** The text colour by default. */
  fill?: Ink;
  /** Such as `"Sans bold 12"`. */
  font?: string;
  /** Which part of each line is at `x`. "left" by default. */
  align?: "left" | "center" | "right";
  /** Which part of the text is at `y`. "top" by default. */
  valign?: "top" | "middle" | "baseline" | "bottom";
  /**
   * Wraps the text into lines that are no wider than this: between words, or inside a word that is too long.
   * @example
   * ```ts
   * canvas(240, 70, (g) => g.drawText(120, 8, "A caption that is too long for one line", { width: 150, align: "center" }));
   * ```
   */
  width?: number;
}

const TEXT_OPTIONS = ["fill", "font", "align", "valign", "width"];
const ALIGNS = prop.choice("left", "center", "right");
const VALIGNS = prop.choice("top", "middle", "baseline", "bottom");
const SHARES = { left: 0, top: 0, center: 0.5, middle: 0.5, right: 1, bottom: 1 };
/** In pixels. FreeType fails on larger glyphs, and cairo then draws nothing more. */
const [SMALLEST_TEXT, LARGEST_TEXT] = [0.5, 4000];

function fontOf(style: TextStyle, base: Font, caller: string): Font {
  checkKeys(style, TEXT_OPTIONS, caller);
  return style.font === undefined ? base : { ...base, ...checked('"font"', () => parseFont(style.font), caller) };
}

function linesOf(
  { painter, lines }: Surface,
  value: Text,
  font: Font,
  width: unknown,
  caller: string,
): readonly string[] {
  if (typeof width !== "number") throw misuse(`"width" must be a number, not ${quote(width)}.`, caller);
  const text = toText(value);
  const fits = (line: string): boolean => !(width < Infinity) || painter.measureText(line, font).width <= width;
  return lines.get(`${width} ${JSON.stringify(font)} ${text}`, () => wrapLines(text, fits));
}

const wrapped = (surface: Surface, text: Text, font: Font, { width }: TextStyle, caller: string): string =>
  width === undefined ? toText(text) : linesOf(surface, text, font, width, caller).join("\n");

export function wrapText(surface: Surface, base: Font, text: Text, style: TextStyle): string[] {
  return [...linesOf(surface, text, fontOf(style, base, "wrapText"), style.width ?? Infinity, "wrapText")];
}

export function measureText(surface: Surface, base: Font, text: Text, style: TextStyle): TextMetrics {
  const font = fontOf(style, base, "measureText");
  return surface.painter.measureText(wrapped(surface, text, font, style, "measureText"), font);
}

export function drawText(surface: Surface, base: Font, x: number, y: number, value: Text, style: TextStyle): void {
  const caller = "drawText";
  const { painter, space } = surface;
  const font = fontOf(style, base, caller);
  const align = checked('"align"', () => ALIGNS.coerce(style.align ?? "left"), caller);
  const valign = checked('"valign"', () => VALIGNS.coerce(style.valign ?? "top"), caller);
  const paint = toPaint(style.fill ?? surface.foreground, space, caller);
  const pixels = (((font.size ?? 10) * 4) / 3) * space.zoom;
  if (!areFinite(caller, x, y) || pixels < SMALLEST_TEXT || pixels > LARGEST_TEXT) return;
  const text = wrapped(surface, value, font, style, caller);

  const put = (left: number, top: number, lines: string): void => {
    const [atX, atY] = [left + space.dx, top + space.dy];
    if (Math.max(Math.abs(atX), Math.abs(atY)) * space.zoom <= REACH) painter.text(atX, atY, lines, font, paint);
  };
  if (align === "left" && valign === "top") return put(x, y, text);
  // Whole pixels keep the letters crisp.
  const snap = (offset: number): number => (space.zoom === 1 ? Math.round(offset) : offset);
  const { width, height, ascent } = painter.measureText(text, font);
  const top = y - snap(valign === "baseline" ? ascent : height * SHARES[valign]);
  const lines = align === "left" ? [text] : text.split("\n");
  lines.forEach((line, index) => {
    const own = lines.length === 1 ? width : painter.measureText(line, font).width;
    put(x - snap(own * SHARES[align]), top + (index * height) / lines.length, line);
  });
}
