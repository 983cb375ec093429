import { SetupError, type BackendOptions } from "@ruiby/kernel";
import { cFunctions } from "./ffi.js";
import { Gtk, WITHOUT_GTK, addressOf, loadGtk } from "./gi.js";

const c = cFunctions([
  "int FcConfigAppFontAddFile(void*, str)",
  "void* pango_cairo_font_map_get_default()",
  "void pango_fc_font_map_config_changed(void*)",
  "void gtk_settings_reset_property(void*, str)",
]);

let themeIsOurs = false;

/** Loads GTK and connects it to the user's display. */
export function openDisplay(): void {
  loadGtk();
  if (Gtk.isInitialized() || Gtk.initCheck()) return;
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  const name = WAYLAND_DISPLAY || DISPLAY;
  throw new SetupError(
    (name
      ? `GTK cannot open the display "${name}".`
      : "There is no display: DISPLAY and WAYLAND_DISPLAY are not set.") +
      `\nRun the program on a desktop, or under xvfb-run. ${WITHOUT_GTK}`,
  );
}

/** Applies an app's theme and fonts. GTK has one of each for the whole process, so the newest app decides. */
export function applyLook({ theme, fonts = [] }: BackendOptions): void {
  if (theme || themeIsOurs) {
    const settings = Gtk.Settings.getDefault()!;
    const name = "gtk-application-prefer-dark-theme";
    if (!theme) c.gtk_settings_reset_property(addressOf(settings), name);
    // Each write loads the theme again, even if it changes nothing.
    else if (settings.gtkApplicationPreferDarkTheme !== (theme === "dark")) {
      settings.gtkApplicationPreferDarkTheme = theme === "dark";
    }
    themeIsOurs = theme !== undefined;
  }
  for (const file of fonts) {
    if (!c.FcConfigAppFontAddFile(null, file)) {
      throw new SetupError(`Cannot load the font file "${file}". Give the path of a TTF or OTF file.`);
    }
    c.pango_fc_font_map_config_changed(c.pango_cairo_font_map_get_default());
  }
}
