import { RuibyError, SetupError } from "@ruiby/kernel";
import { openDisplay } from "../native/display.js";
import { Gtk, loadGtk } from "../native/gi.js";
import { plainDisplayVariables } from "../versions/calls.js";
import { collectComplaints } from "./complaints.js";
import { useTestFonts } from "./test-fonts.js";
import { startXvfb } from "./xvfb.js";

/** What tests share in one process. A test runner may load this module again, but GTK is loaded only once. */
interface TestDisplay {
  opened?: Promise<void>;
  /** What GTK has complained of since the last look. */
  readonly complaints: string[];
}

const KEY = Symbol.for("ruiby.gtk.testDisplay");

export const testDisplay: TestDisplay = ((process as { [KEY]?: TestDisplay })[KEY] ??= { complaints: [] });

// GTK reads these when it first needs them, so they stay set.
const ENVIRONMENT = {
  GSK_RENDERER: "cairo",
  GTK_A11Y: "none",
  GTK_IM_MODULE: "gtk-im-context-simple",
  GTK_CSD: "0",
  GSETTINGS_BACKEND: "memory",
  GIO_USE_VFS: "local",
  GTK_THEME: undefined,
};

// GTK reads these as it starts. With no folder for settings, it finds neither `gtk.css` nor `settings.ini`.
const WHILE_STARTING = {
  GDK_BACKEND: "x11",
  GDK_SCALE: "1",
  GTK_DEBUG: undefined,
  XDG_CONFIG_HOME: "/nonexistent",
  XDG_CONFIG_DIRS: "/nonexistent",
  LC_ALL: "C",
  LANGUAGE: undefined,
  PANGO_LANGUAGE: undefined,
  FC_LANG: undefined,
};

const SETTINGS = {
  gtkThemeName: "Default",
  gtkIconThemeName: "Adwaita",
  gtkFontName: "DejaVu Sans 10",
  gtkXftDpi: 96 * 1024,
  gtkEnableAnimations: false,
  gtkCursorBlink: false,
  gtkErrorBell: false,
  gtkRecentFilesEnabled: false,
  // Only the probe makes a double click.
  gtkDoubleClickTime: 0,
  // On a busy machine, a release may come late enough to look like a long press.
  gtkLongPressTime: 600_000,
};

/** Sets variables, and gives what they were. */
function setEnvironment(values: Record<string, string | undefined>): Record<string, string | undefined> {
  const before = Object.fromEntries(Object.keys(values).map((name) => [name, process.env[name]]));
  for (const [name, value] of Object.entries(values)) {
    if (value === undefined) delete process.env[name];
    else process.env[name] = value;
  }
  return before;
}

async function open(): Promise<void> {
  loadGtk();
  if (Gtk.isInitialized()) {
    throw new SetupError(
      "GTK is already on another display, where a test's keys and clicks would reach other programs. " +
        "Call mount() before any app() or Gtk.init() in this process.",
    );
  }
  const display = await startXvfb();
  setEnvironment(ENVIRONMENT);
  // Put back afterwards, so that the programs which a test starts do not open their windows among its own.
  const before = setEnvironment({ ...WHILE_STARTING, ...plainDisplayVariables(), DISPLAY: display });
  try {
    useTestFonts();
    collectComplaints(testDisplay.complaints);
    Gtk.disableSetlocale();
    openDisplay();
    Object.assign(Gtk.Settings.getDefault()!, SETTINGS);
  } finally {
    setEnvironment(before);
  }
}

/** Connects GTK to an X server of this process's own, with fixed settings. */
export function openTestDisplay(): Promise<void> {
  return (testDisplay.opened ??= open());
}

/** Throws if GTK has logged a warning or a critical since the last call. */
export function throwComplaints(): void {
  const complaints = new Set(testDisplay.complaints.splice(0));
  if (complaints.size > 0) throw new RuibyError(`GTK complained:\n${[...complaints].join("\n")}`);
}
