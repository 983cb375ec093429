import { createRequire } from "node:module";
import { isMainThread } from "node:worker_threads";
import { SetupError, messageOf, programIdentity } from "@ruiby/kernel";
import { installAdvice } from "./packages.js";
import type { GLibModule, GObjectModule, GdkModule, GioModule, GtkModule, PangoModule } from "./types.js";

interface NodeGtk {
  require(namespace: string, version: string): unknown;
  readonly System: { addressOf(object: object): number };
}

/** Loads a CommonJS package at once, which `import()` cannot. */
export const requireNow: NodeJS.Require = createRequire(import.meta.url);

/** The end of a remedy. A packed program has no headless backend. */
export const withoutGtk = (gap: string = "\n"): string =>
  programIdentity().isPacked ? "" : `${gap}To run without a window, set RUIBY_BACKEND=headless.`;

/** The machine lacks GTK or a display. The code tells that from a fault of the app, which no other backend would cure. */
export const unavailable = (message: string, cause?: unknown): SetupError =>
  Object.assign(new SetupError(message, { cause }), { code: "RUIBY_NO_GTK" });

const noGtk = (reason: string, cause?: unknown): SetupError =>
  unavailable(`GTK 4 did not load${reason}.\n${installAdvice(["gtk"])}${withoutGtk()}`, cause);

let nodeGtk: NodeGtk | undefined;

// These are set by `loadGtk`, so that importing this package loads nothing native.
export let Gtk: typeof GtkModule;
export let Gdk: typeof GdkModule;
export let Gio: typeof GioModule;
export let GLib: typeof GLibModule;
export let GObject: typeof GObjectModule;
export let Pango: typeof PangoModule;

const firstLine = (error: unknown): string => messageOf(error).split("\n")[0]!;

function loadNodeGtk(): NodeGtk {
  if (!isMainThread) throw new SetupError("GTK runs only in the main thread, not in a worker thread.");
  try {
    return (nodeGtk ??= requireNow("node-gtk") as NodeGtk);
  } catch (cause) {
    if (programIdentity().isPacked) throw noGtk(` (${firstLine(cause)})`, cause);
    throw unavailable(
      `The GTK backend needs the package node-gtk, which did not load (${firstLine(cause)}).\n` +
        `${installAdvice(["compiler", "gtk"])}\n` +
        `Then: npm install node-gtk${withoutGtk()}`,
      cause,
    );
  }
}

/** A library that may be missing. */
export function optionalNamespace<T>(namespace: string, version: string): T | undefined {
  try {
    const loaded = loadNodeGtk().require(namespace, version) as T & object;
    // After one failure, node-gtk answers with an empty module.
    for (const _ in loaded) return loaded;
  } catch {
    // The caller says what is missing.
  }
  return undefined;
}

/** Loads GTK's bindings. It opens no display. */
export function loadGtk(): void {
  if (Gtk) return;
  const gi = loadNodeGtk();
  const gtk = optionalNamespace<typeof GtkModule>("Gtk", "4.0");
  if (gtk?.MAJOR_VERSION !== 4) throw noGtk("");
  Gtk = gtk;
  Gdk = gi.require("Gdk", "4.0") as typeof GdkModule;
  Gio = gi.require("Gio", "2.0") as typeof GioModule;
  GLib = gi.require("GLib", "2.0") as typeof GLibModule;
  GObject = gi.require("GObject", "2.0") as typeof GObjectModule;
  Pango = gi.require("Pango", "1.0") as typeof PangoModule;
}

/** The C pointer behind one of node-gtk's objects. */
export function addressOf(object: object): number {
  return nodeGtk!.System.addressOf(object);
}
