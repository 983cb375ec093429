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

export const SMALL_FONT: string = "8.5";
export const TITLE_FONT: string = "bold 10.5";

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
