import { colord, extend, type Plugin } from "colord";
import names from "colord/plugins/names";
import { RuibyError, quote } from "../errors.js";

extend([names as unknown as Plugin]);

/** An sRGB colour. `r`, `g` and `b` run from 0 to 255, and `a` from 0 to 1. */
export interface Color {
  readonly r: number;
  readonly g: number;
  readonly b: number;
  readonly a: number;
}

// Draw functions pass the same few strings thousands of times a frame.
const parsed = new Map<unknown, Color>();
const CACHE_SIZE = 4096;

/** Reads a CSS colour: a name, `#rgb(a)`, `#rrggbb(aa)`, `rgb()` or `hsl()`. */
export function parseColor(text: unknown): Color {
  const known = parsed.get(text);
  if (known) return known;
  const color = typeof text === "string" && text.length < 100 ? colord(text.trim()) : undefined;
  if (!color?.isValid()) {
    throw new RuibyError(`${quote(text)} is not a colour. Use a CSS colour such as "red", "#f80" or "rgb(0 128 255)".`);
  }
  if (parsed.size >= CACHE_SIZE) parsed.clear();
  const result = color.toRgb();
  parsed.set(text, result);
  return result;
}

/** A colour as `#rrggbb`, or `#rrggbbaa` when it is translucent. */
export function formatColor(color: Color): string {
  return colord(color).toHex();
}
