import { cFunctions } from "./ffi.js";
import { Gdk, Gtk, addressOf, loadGtk, unavailable, withoutGtk } from "./gi.js";
import { watchDisplay } from "./lost-display.js";

const c = cFunctions(["str g_type_name_from_instance(void*)"]);

/** Such as "Wayland" or "X11". The display's class is GdkWaylandDisplay or the like. */
const systemOf = (display: object): string =>
  c.g_type_name_from_instance<string>(addressOf(display)).replace(/^Gdk|Display$/g, "");

/** Loads GTK and connects it to the user's display. */
export function openDisplay(): void {
  loadGtk();
  if (Gtk.isInitialized() || Gtk.initCheck()) {
    const display = Gdk.Display.getDefault();
    return display ? watchDisplay(systemOf(display), addressOf(display)) : undefined;
  }
  const { DISPLAY, WAYLAND_DISPLAY } = process.env;
  const names = [WAYLAND_DISPLAY, DISPLAY].filter(Boolean).map((name) => `"${name}"`);
  throw unavailable(
    (names.length > 0
      ? `GTK cannot open the display ${names.join(" or ")}.`
      : "There is no display: DISPLAY and WAYLAND_DISPLAY are not set.") +
      `\nRun the program on a desktop, or under xvfb-run.${withoutGtk(" ")}`,
  );
}

/** The display that GTK is on, such as "Wayland wayland-0" or "X11 :0". */
export function describeDisplay(): string {
  openDisplay();
  const display = Gdk.Display.getDefault()!;
  return `${systemOf(display)} ${display.getName()}`;
}
