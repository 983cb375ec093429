import type { Color } from "../values/color.js";
import type { Font } from "../values/font.js";
import type { Insets } from "../values/geometry.js";

/** A font with nothing left to inherit. */
export interface TextFont {
  /** One name, or several with commas between them. */
  readonly family: string;
  /** In pixels. */
  readonly size: number;
  readonly weight: number;
  readonly italic: boolean;
}

export const DEFAULT_FONT: TextFont = { family: "Sans", size: 40 / 3, weight: 400, italic: false };

export const NO_INSETS: Insets = { top: 0, right: 0, bottom: 0, left: 0 };

/** The pseudo-classes that style sheets may use. */
export const STATES = ["hover", "active", "disabled", "checked", "focus", "focus-visible", "focus-within"] as const;
export type State = (typeof STATES)[number];

/** The part of a style that is not inherited. */
export interface BoxStyle {
  background: string | null;
  /** The colours at the top and the bottom of the theme's `background-image`, which covers `background`. */
  sheen: readonly [string, string] | null;
  shadow: string | null;
  margin: Insets;
  border: Insets;
  padding: Insets;
  /** The text's colour when it is `null`. */
  borderColor: string | null;
  /** The sides of the border that have a colour of their own. */
  sideColors: Partial<Record<keyof Insets, string>> | null;
  /** Whether `border-style` is solid. Otherwise the border takes no room, whatever its width. */
  bordered: boolean;
  ringColor: string | null;
  radius: number;
  /** Of the content. */
  minWidth: number;
  minHeight: number;
  opacity: number;
}

/** How a view looks, after the theme, the style sheets and its own options. */
export interface Style extends BoxStyle {
  color: string;
  font: TextFont;
}

/** What the theme says about a view. */
export type Look = Partial<BoxStyle> & { color?: string; font?: Partial<TextFont> };

/** The style that the theme alone gives. Spelt out, because merging objects took a third of the time of a layout. */
export function styleFrom(look: Look, color: string, font: TextFont): Style {
  return {
    color: look.color ?? color,
    font: look.font ? { ...font, ...look.font } : font,
    background: look.background ?? null,
    sheen: look.sheen ?? null,
    shadow: look.shadow ?? null,
    margin: look.margin ?? NO_INSETS,
    border: look.border ?? NO_INSETS,
    padding: look.padding ?? NO_INSETS,
    borderColor: look.borderColor ?? null,
    sideColors: null,
    bordered: look.border !== undefined,
    ringColor: look.ringColor ?? null,
    radius: look.radius ?? 0,
    minWidth: look.minWidth ?? 0,
    minHeight: look.minHeight ?? 0,
    opacity: look.opacity ?? 1,
  };
}

export const cssColor = ({ r, g, b, a }: Color): string => `rgba(${r},${g},${b},${a})`;

/** `base` with what a font option says. */
export function withFont(base: TextFont, { family, size, weight, italic }: Font): TextFont {
  return {
    family: family ?? base.family,
    size: size === undefined ? base.size : (size * 4) / 3,
    weight: weight ?? base.weight,
    italic: italic ?? base.italic,
  };
}
