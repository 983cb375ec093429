import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { MAX_SIDE } from "../values/geometry.js";
import { toText } from "../values/text.js";
import type { Prop } from "./primitive.js";

function toNumber(value: unknown): number {
  if (typeof value === "number" && Number.isFinite(value)) return value;
  throw new RuibyError(`${quote(value)} is not a finite number.`);
}

export function toPixels(value: unknown): number {
  const pixels = toNumber(value);
  if (pixels < 0 || pixels > MAX_SIDE) throw new RuibyError(`${pixels} is out of range. Use 0 to ${MAX_SIDE} px.`);
  return Math.round(pixels);
}

/** The kinds of property that primitives are made of. */
export const prop = {
  /** Any value, shown as text. */
  text: (): Prop<string> => ({
    initial: "",
    coerce(value) {
      if (typeof value !== "function") return toText(value);
      throw new RuibyError("it is a function. Give a text, or computed(fn) for one that changes.");
    },
  }),
  /** True or false. */
  flag: (initial: boolean = false): Prop<boolean> => ({ initial, coerce: Boolean }),
  /** A finite number. */
  number: (initial: number = 0): Prop<number> => ({ initial, coerce: toNumber }),
  /** A whole number of pixels, no longer than `MAX_SIDE`. */
  pixels: (initial: number = 0): Prop<number> => ({ initial, coerce: toPixels }),
  /** A number that is clamped to between 0 and 1. `NaN` is 0. */
  fraction: (initial: number = 0): Prop<number> => ({
    initial,
    coerce: (value) => Math.min(1, Math.max(0, Number(value) || 0)),
  }),
  /** A position in a list, or -1 for none. */
  index: (initial: number): Prop<number> => ({ initial, coerce: (value) => Math.max(-1, Math.trunc(toNumber(value))) }),
  /** A list of values, each shown as text. */
  texts: (): Prop<readonly string[]> => ({
    initial: [],
    coerce(value) {
      if (!Array.isArray(value)) throw new RuibyError(`${quote(value)} is not an array.`);
      return Array.from(value, toText);
    },
  }),
  /** One of some names. The first is the initial value. */
  choice: <const T extends string>(...names: [T, ...T[]]): Prop<T> => ({
    initial: names[0],
    coerce(value) {
      if (names.includes(value as T)) return value as T;
      throw new RuibyError(`${quote(value)} is not allowed. ${suggest(toText(value), names)}`);
    },
  }),
  /** What `parse` makes of the value, or `null` for none. */
  optional: <T>(parse: (value: unknown) => T): Prop<T | null> => ({
    initial: null,
    coerce: (value) => (value === null || value === undefined ? null : parse(value)),
  }),
  /** A value that words construct and users never pass, so it needs no check. */
  trusted: <T>(initial: T): Prop<T> => ({ initial, coerce: (value) => value as T }),
};
