import { findShortcut, type KeyChord } from "@ruiby/kernel";
import type { GtkPeer } from "../peer.js";
import { onKey } from "./controllers.js";

const watched = new WeakSet<GtkPeer>();

/** Makes a peer take whatever shortcuts its widget has at the time of a key press. */
export function watchShortcuts(peer: GtkPeer): void {
  if (watched.has(peer)) return;
  watched.add(peer);
  const take = (pressed: KeyChord, fallback: boolean): boolean => {
    const found = findShortcut(peer.view.props.shortcuts, pressed, fallback);
    if (found) peer.emit("shortcut", found);
    return found !== undefined;
  };
  onKey(peer, peer.native, "first", (pressed) => take(pressed, false));
  onKey(peer, peer.native, "last", (pressed) => take(pressed, true));
}
