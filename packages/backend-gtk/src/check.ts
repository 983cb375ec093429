import { accessSync, constants } from "node:fs";
import { delimiter, join } from "node:path";
import { messageOf } from "@ruiby/kernel";
import { describeDisplay } from "./native/display.js";
import { cFunctions, koffi } from "./native/ffi.js";
import { Gtk, loadGtk, optionalNamespace, requireNow } from "./native/gi.js";
import { installAdvice, packagesOf, type Supply } from "./native/packages.js";
import { canDecode } from "./paint/decode.js";
import { gtkVersion } from "./versions/version.js";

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

function hasMediaModule(): boolean {
  loadGtk();
  // GTK finds its media modules when it starts, whether or not it finds a display.
  if (!Gtk.isInitialized()) Gtk.initCheck();
  const point = c.g_io_extension_point_lookup("gtk-media-file");
  if (!point) throw new Error("GTK cannot tell without a display.");
  return ["gstreamer", "ffmpeg"].some((name) => c.g_io_extension_point_get_extension_by_name(point, name));
}

const NEEDS: readonly (readonly [name: string, purpose: string, supplies: Supply[], look: Look])[] = [
  ["node-gtk", "windows", ["compiler"], nodeGtkVersion],
  ["GTK 4", "windows", ["gtk"], gtkVersion],
  ["display", "windows", [], describeDisplay],
  ["SVG loader", "icons and SVG images", ["svg"], () => canDecode("svg")],
  [
    "GtkSourceView 5",
    "highlighting in sourceEditor",
    ["source"],
    () => optionalNamespace("GtkSource", "5") !== undefined,
  ],
  ["GStreamer", "video", ["video"], hasMediaModule],
  ["Xvfb", "tests on GTK", ["xvfb"], () => hasProgram("Xvfb")],
  ["XTEST", "tests on GTK", ["xtest"], () => Boolean(koffi().load("libXtst.so.6"))],
];

/** The commands that install what is missing among `checks`, a line each for apt, dnf and pacman, or else "". */
export function remedyFor(checks: readonly GtkCheck[]): string {
  const supplies = NEEDS.flatMap(([name, , own]) =>
    checks.some((check) => check.name === name && !check.present) ? own : [],
  );
  return supplies.length > 0 ? installAdvice(supplies) : "";
}

/** Says which of the things that the GTK backend uses this machine has. It never throws. */
export function checkGtk(): GtkCheck[] {
  return NEEDS.map(([name, purpose, supplies, look]) => {
    const need = { name, purpose, required: purpose === "windows", packages: packagesOf(supplies, "apt") };
    try {
      const found = look();
      return { ...need, present: found !== false, detail: typeof found === "string" ? found : "" };
    } catch (error) {
      return { ...need, present: false, detail: messageOf(error).split("\n")[0]! };
    }
  });
}
