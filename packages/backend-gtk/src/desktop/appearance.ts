// GTK has one theme, font and direction for the whole process, so the newest app decides.
import { setTimeout as sleep } from "node:timers/promises";
import { SetupError, parseFont, type Appearance } from "@ruiby/kernel";
import { describeFont } from "../common/font-description.js";
import { cFunctions } from "../native/ffi.js";
import { Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import { schemeSettings, setScheme } from "../versions/color-scheme.js";
import { watchDarkPreference, type Preference } from "./dark-preference.js";

const c = cFunctions([
  "int FcConfigAppFontAddFile(void*, str)",
  "void* pango_cairo_font_map_get_default()",
  "void pango_fc_font_map_config_changed(void*)",
]);

/** A portal that has to start first answers later, and the window then changes. */
const PORTAL_PATIENCE_MS = 250;

/** What apps have set and the desktop has said. A test runner may load this module again, but GTK keeps its settings. */
interface Shared {
  asked?: Preference;
  preferred?: Preference;
  applied?: Preference;
  watching?: Promise<void>;
  /** The font from before any app chose one, while one has. */
  usualFont?: string;
  /** The same for the direction. */
  usualDirection?: number;
}

const KEY = Symbol.for("ruiby.gtk.appearance");
const shared: Shared = ((process as { [KEY]?: Shared })[KEY] ??= {});

function applyTheme(): void {
  const theme = shared.asked ?? shared.preferred;
  if (theme) setScheme(theme);
  else if (shared.applied) for (const name of schemeSettings()) Gtk.Settings.getDefault()!.resetProperty(name);
  shared.applied = theme;
  wakeLoop();
}

function applyFont(font: string | undefined): void {
  const settings = Gtk.Settings.getDefault()!;
  if (!font && !shared.usualFont) return;
  const description = describeFont((shared.usualFont ??= settings.gtkFontName), font ? parseFont(font) : {});
  if (settings.gtkFontName !== description.toString()) settings.gtkFontName = description.toString();
  if (!font) shared.usualFont = undefined;
}

function applyDirection(direction: Appearance["direction"]): void {
  if (!direction && shared.usualDirection === undefined) return;
  const usual = shared.usualDirection ?? Gtk.Widget.getDefaultDirection();
  Gtk.Widget.setDefaultDirection(direction ? Gtk.TextDirection[direction === "rtl" ? "RTL" : "LTR"] : usual);
  shared.usualDirection = direction && usual;
}

function addFont(file: string): void {
  if (!c.FcConfigAppFontAddFile(null, file)) {
    throw new SetupError(`Cannot load the font file "${file}". Give the path of a TTF or OTF file.`);
  }
  c.pango_fc_font_map_config_changed(c.pango_cairo_font_map_get_default());
}

/** Applies what an app asks for, and takes back what an earlier one asked for and this one does not. */
export function applyAppearance({ theme, fonts = [], font, direction }: Appearance): void {
  for (const file of fonts) addFont(file);
  shared.asked = theme;
  applyTheme();
  applyFont(font);
  applyDirection(direction);
}

/** From now on, an app with no `theme` is light or dark as the desktop prefers. Resolves when its window may open. */
export async function followDesktop(): Promise<void> {
  shared.watching ??= watchDarkPreference((preference) => {
    shared.preferred = preference;
    applyTheme();
  });
  await Promise.race([shared.watching, sleep(PORTAL_PATIENCE_MS, undefined, { ref: false })]);
}
