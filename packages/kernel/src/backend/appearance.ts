/** The versions of GTK whose sizes differ, oldest first. "gtk-4.18" stands for 4.18 to 4.22. */
export const LOOKS = ["gtk-4.8", "gtk-4.14", "gtk-4.18"] as const;

/** Which GTK the headless backend predicts. */
export type Look = (typeof LOOKS)[number];

/** What an app says about how it is drawn. */
export interface Appearance {
  /** By default a real window follows the desktop's preference, and a test is light. */
  readonly theme?: "light" | "dark";
  /** Device pixels for each logical pixel in captures. 1 by default. */
  readonly scale?: number;
  /** Font files to use beside the bundled ones. */
  readonly fonts?: readonly string[];
  /** The default font, as `parseFont` reads it: "Cantarell 11". */
  readonly font?: string;
  /** By default a real window follows the locale, and a test is "ltr". */
  readonly direction?: "ltr" | "rtl";
  /** By default the one that `RUIBY_LOOK` names, or else "gtk-4.8". Only the headless backend uses it. */
  readonly look?: Look;
}

/** The options of an app that are for its backend. */
export function appearanceOf({ theme, scale, fonts, font, direction, look }: Appearance): Appearance {
  return { theme, scale, fonts, font, direction, look };
}
