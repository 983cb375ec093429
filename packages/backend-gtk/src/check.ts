import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { messageOf } from "@ruiby/kernel";
import { openDisplay } from "./native/display.js";
import { cFunctions, koffi } from "./native/ffi.js";
import { BUILD_PACKAGES, GTK_PACKAGES, Gtk, loadGtk, optionalNamespace, requireNow } from "./native/gi.js";
import { VIDEO_PACKAGES } from "./widgets/video.js";

/** One thing that the GTK backend uses. */
export interface GtkCheck {
  readonly name: string;
  readonly present: boolean;
  /** Whether windows cannot open without it. Otherwise `purpose` is all that is lost. */
  readonly required: boolean;
  readonly purpose: string;
  /** Its version, or why it counts as missing. It may be empty. */
  readonly detail: string;
  /** The Debian and Ubuntu packages that supply it. A display has none. */
  readonly packages: readonly string[];
}

/** Gives a detail if the thing is there, and otherwise throws or gives false. */
type Look = () => string | boolean;

const c = cFunctions([
  "void* gdk_pixbuf_loader_new_with_type(str, void*)",
  "int gdk_pixbuf_loader_close(void*, void*)",
  "void* g_io_extension_point_lookup(str)",
  "void* g_io_extension_point_get_extension_by_name(void*, str)",
]);

function hasProgram(name: string): boolean {
  return (process.env.PATH ?? "").split(delimiter).some((folder) => {
    try {
      accessSync(join(folder, name), constants.X_OK);
      return true;
    } catch {
      return false;
    }
  });
}

function nodeGtkVersion(): string {
  requireNow("node-gtk");
  return (requireNow("node-gtk/package.json") as { version: string }).version;
}

function gtkVersion(): string {
  loadGtk();
  return `${Gtk.getMajorVersion()}.${Gtk.getMinorVersion()}.${Gtk.getMicroVersion()}`;
}

function hasSvgLoader(): boolean {
  const loader = c.gdk_pixbuf_loader_new_with_type("svg", null);
  if (loader) c.gdk_pixbuf_loader_close(loader, null);
  return Boolean(loader);
}

function hasMediaModule(): boolean {
  loadGtk();
  // GTK finds its media modules when it starts, whether or not it finds a display.
  if (!Gtk.isInitialized()) Gtk.initCheck();
  const point = c.g_io_extension_point_lookup("gtk-media-file");
  if (!point) throw new Error("GTK cannot tell without a display.");
  return ["gstreamer", "ffmpeg"].some((name) => c.g_io_extension_point_get_extension_by_name(point, name));
}

const NEEDS: readonly (readonly [name: string, purpose: string, packages: string, look: Look])[] = [
  ["node-gtk", "windows", BUILD_PACKAGES, nodeGtkVersion],
  ["GTK 4", "windows", GTK_PACKAGES, gtkVersion],
  ["display", "windows", "", () => (openDisplay(), process.env.WAYLAND_DISPLAY || process.env.DISPLAY || true)],
  ["SVG loader", "icons and SVG images", "librsvg2-common", hasSvgLoader],
  [
    "GtkSourceView 5",
    "highlighting in sourceEditor",
    "gir1.2-gtksource-5",
    () => optionalNamespace("GtkSource", "5") !== undefined,
  ],
  ["GStreamer", "video", VIDEO_PACKAGES, hasMediaModule],
  ["Xvfb", "tests on GTK", "xvfb", () => hasProgram("Xvfb")],
  ["XTEST", "tests on GTK", "libxtst6", () => Boolean(koffi().load("libXtst.so.6"))],
];

/** Says which of the things that the GTK backend uses this machine has. It never throws. */
export function checkGtk(): GtkCheck[] {
  return NEEDS.map(([name, purpose, packages, look]) => {
    const need = { name, purpose, required: purpose === "windows", packages: packages.split(" ").filter(Boolean) };
    try {
      const found = look();
      return { ...need, present: found !== false, detail: typeof found === "string" ? found : "" };
    } catch (error) {
      return { ...need, present: false, detail: messageOf(error).split("\n")[0]! };
    }
  });
}
