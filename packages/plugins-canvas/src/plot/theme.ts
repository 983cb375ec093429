import { fade, isLight } from "../drawing/colors.js";

/** The colours of all in a plot that is not a curve. */
export interface Theme {
  readonly ground: string;
  readonly text: string;
  readonly softText: string;
  readonly axis: string;
  readonly grid: string;
  readonly card: string;
}

/** How a plot's texts are set. */
export interface Lettering {
  readonly font: string;
  readonly titleFont: string;
  /** The most lines that one text is wrapped into. */
  readonly lines: number;
}

/** The lettering at `scale` times the usual size. */
export function lettering(scale: number, lines: number): Lettering {
  return { font: (8.5 * scale).toFixed(1), titleFont: `bold ${(10.5 * scale).toFixed(1)}`, lines };
}

export function themeFor(foreground: string): Theme {
  const isDark = isLight(foreground);
  return {
    ground: isDark ? "#22252b" : "#ffffff",
    text: foreground,
    softText: fade(foreground, 0.8),
    axis: fade(foreground, 0.36),
    grid: fade(foreground, 0.1),
    card: isDark ? "#14161af0" : "#fffffff2",
  };
}
