import type { GtkPeer } from "../peer.js";
import { ignoreHeldKeys } from "./held-keys.js";
import { watchPresses } from "./presses.js";
import { watchShortcuts } from "./shortcuts.js";

/** What every window does with input before its widgets get it. Call it once the peer is made. */
export function guardInput(window: GtkPeer): void {
  // First, because the newest controller runs first, and a held key must not reach a shortcut that comes later.
  watchShortcuts(window);
  ignoreHeldKeys(window, window.native);
  watchPresses(window, window.native);
}
