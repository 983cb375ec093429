// A key that is held repeats into whichever window has the keyboard, and would answer the dialog that it opened.
import { cFunctions, type Pointer } from "../native/ffi.js";
import { GLib, GObject, Gdk, Gtk, addressOf } from "../native/gi.js";
import type { Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { attach } from "./controllers.js";
import { chordOf } from "./keys.js";

const x = cFunctions(["void* gdk_x11_display_get_xdisplay(void*)", "int XQueryKeymap(void*, void*)"]);

const ANSWERS = new Set(["Enter", " ", "Escape"]);

/** The codes of the keys that are down, each with the window that it went down in, if one saw that. */
const held = new Map<number, WeakRef<GtkPeer> | undefined>();

/** Only X tells, and only X goes on repeating a key when the keyboard passes to another window. */
function keysDown(): number[] {
  const display = Gdk.Display.getDefault()!;
  if (GObject.typeName(display.__gtype__) !== "GdkX11Display") return [];
  const bits = new Uint8Array(32);
  x.XQueryKeymap(x.gdk_x11_display_get_xdisplay<Pointer>(addressOf(display)), bits);
  return Array.from({ length: 256 }, (_, code) => code).filter((code) => bits[code >> 3]! & (1 << (code & 7)));
}

/** Notes the keys that are down as a window opens. They may have been pressed in a menu, or in another program. */
export function noteHeldKeys(): void {
  for (const code of keysDown()) if (!held.has(code)) held.set(code, undefined);
}

/** Call it when a window gets the keyboard: a release may have gone to another program, or to a window that closed. */
export function forgetReleasedKeys(): void {
  if (held.size === 0) return;
  const down = keysDown();
  const released = [...held.keys()].filter((code) => !down.includes(code));
  if (released.length === 0) return;
  // Not at once, since their last repeats may still be waiting in the queue.
  GLib.idleAdd(GLib.PRIORITY_LOW, () => {
    for (const code of released) held.delete(code);
    return false;
  });
}

/** Keeps from a window the repeats of a key that went down elsewhere. It goes ahead of the controllers added so far. */
export function ignoreHeldKeys(window: GtkPeer, native: Widget): void {
  const keys = attach(native, new Gtk.EventControllerKey(), "first");
  window.on(keys, "key-pressed", (keyval: number, code: number, state: number) => {
    const chord = chordOf(keyval, state);
    if (!chord) return false;
    const origin = held.get(code);
    if (origin) return origin.deref() !== window;
    // Any other key that was down as the window opened may be typing that has just begun.
    if (held.has(code) && ANSWERS.has(chord.key)) return true;
    held.set(code, new WeakRef(window));
    return false;
  });
  window.on(keys, "key-released", (_keyval: number, code: number) => void held.delete(code));
}
