// When its display goes away, GDK ends the process with _exit, which runs no "exit" listener and so saves nothing.
// This notices the loss first.
import { writeSync } from "node:fs";
import { cCallback, cFunctions, type Pointer } from "./ffi.js";

const c = cFunctions([
  "void* XSetIOErrorHandler(void*)",
  "void* gdk_wayland_display_get_wl_display(void*)",
  "int wl_display_get_fd(void*)",
  "int wl_display_flush(void*)",
  "uint g_unix_fd_add_full(int, int, int, void*, void*, void*)",
  "int g_poll(void*, uint, int)",
]);

const STDERR = 2;
const HANG_UP_OR_ERROR = 0b11000;
const ABOVE_ALL = -1000;

let isEnding = false;
let isWatching = false;
/** `poll` asks for no events, so it reports only a hang-up or an error. */
let wayland: { readonly connection: Pointer; readonly poll: Int32Array } | undefined;

function end(): void {
  // A listener may call GTK, and so come upon the loss again.
  if (isEnding) return;
  isEnding = true;
  try {
    writeSync(STDERR, "The connection to the display is lost, so the program ends.\n");
  } catch {
    // The terminal may have gone with the display.
  }
  process.exit(1);
}

const onXError = cCallback("int", ["void*"], () => (end(), 0));

const onHangUp = cCallback("int", ["int", "int", "void*"], () => (end(), 0));

/** Wayland has no handler to set, so GDK is kept from reading the end of the connection, and from writing to it. */
function watchWayland(connection: Pointer): void {
  const descriptor = c.wl_display_get_fd<number>(connection);
  wayland = { connection, poll: Int32Array.of(descriptor, 0) };
  // Once a source is ready, GLib checks none of a lower priority.
  c.g_unix_fd_add_full(ABOVE_ALL, descriptor, HANG_UP_OR_ERROR, onHangUp(), null, null);
}

/** From now on, the loss of this GdkDisplay is an ordinary exit with status 1. */
export function watchDisplay(system: string, display: Pointer): void {
  if (isWatching) return;
  isWatching = true;
  if (system === "X11") c.XSetIOErrorHandler(onXError());
  if (system === "Wayland") watchWayland(c.gdk_wayland_display_get_wl_display(display));
}

/** Call it before each round of GLib's loop. It sends what GDK would, so that GDK has no write left that could fail. */
export function endIfDisplayIsLost(): void {
  if (!wayland) return;
  c.wl_display_flush(wayland.connection);
  if (c.g_poll<number>(wayland.poll, 1, 0) > 0) end();
}
