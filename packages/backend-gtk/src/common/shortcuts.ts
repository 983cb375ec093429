import { findShortcut, textNeedsKey, type KeyChord, type Shortcut } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import { windowOf } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";
import { onStroke } from "./controllers.js";
import { chordOf } from "./keys.js";
import { meaningsOf, type KeyStroke } from "./layouts.js";

const watched = new WeakSet<GtkPeer>();

/** It asks GTK and not the peers, so that a text inside a plugin's widget counts too. */
function isNeededByText({ native }: GtkPeer, chord: KeyChord): boolean {
  const focused = windowOf(native)?.getFocus();
  if (focused instanceof Gtk.TextView) return textNeedsKey("textView", focused.getEditable(), chord);
  if (focused instanceof Gtk.Label) return textNeedsKey("label", false, chord);
  if (!(focused instanceof Gtk.Text)) return false;
  return textNeedsKey(focused.getParent() instanceof Gtk.SpinButton ? "spin" : "entry", focused.getEditable(), chord);
}

function shortcutFor(peer: GtkPeer, stroke: KeyStroke, fallback: boolean): Shortcut | undefined {
  const { shortcuts } = peer.view.props;
  const typed = chordOf(stroke.keyval, stroke.state);
  const isNeeded = typed !== undefined && isNeededByText(peer, typed);
  // In a text, a key types what it types, whatever it would be in another layout.
  if (isNeeded) return findShortcut(shortcuts, typed, fallback, true);
  for (const { chord, namesShift } of meaningsOf(stroke)) {
    const offered = namesShift ? shortcuts.filter(({ shift }) => shift === chord.shift) : shortcuts;
    const found = findShortcut(offered, chord, fallback);
    if (found) return found;
  }
  return undefined;
}

/** Makes a peer take whatever shortcuts its widget has at the time of a key press. */
export function watchShortcuts(peer: GtkPeer): void {
  if (watched.has(peer)) return;
  watched.add(peer);
  const take = (stroke: KeyStroke, fallback: boolean): boolean => {
    const found = shortcutFor(peer, stroke, fallback);
    if (found) peer.emit("shortcut", found);
    return found !== undefined;
  };
  onStroke(peer, peer.native, "first", (stroke) => take(stroke, false));
  onStroke(peer, peer.native, "last", (stroke) => take(stroke, true));
}
