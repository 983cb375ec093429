import { Gtk } from "../native/gi.js";
import { isAtLeast } from "./version.js";

const PREFER_DARK = "gtk-application-prefer-dark-theme";
/** It replaces the other from GTK 4.20, where a user's settings may still hold either. */
const COLOR_SCHEME = "gtk-interface-color-scheme";
const SCHEMES = { dark: 2, light: 3 };

interface SchemeSettings {
  gtkApplicationPreferDarkTheme: boolean;
  gtkInterfaceColorScheme: number;
}

const settings = (): SchemeSettings => Gtk.Settings.getDefault() as unknown as SchemeSettings;

/** The names of the settings that decide between light and dark. */
export const schemeSettings = (): string[] => (isAtLeast(20) ? [PREFER_DARK, COLOR_SCHEME] : [PREFER_DARK]);

export function isDark(): boolean {
  return (
    settings().gtkApplicationPreferDarkTheme || (isAtLeast(20) && settings().gtkInterfaceColorScheme === SCHEMES.dark)
  );
}

/** Each write loads the theme again, even if it changes nothing, so only those that matter are made. */
export function setScheme(theme: "light" | "dark"): void {
  if (isDark() === (theme === "dark")) return;
  if (isAtLeast(20)) settings().gtkInterfaceColorScheme = SCHEMES[theme];
  if (isDark() !== (theme === "dark")) settings().gtkApplicationPreferDarkTheme = theme === "dark";
}
