import { Gtk } from "../native/gi.js";
import type { GtkPeer } from "../peer.js";

/** Runs `action`, in which an entry that gets the focus keeps its caret, rather than selecting all of its text. */
export function withoutSelecting(action: () => unknown): void {
  const settings = Gtk.Settings.getDefault()!;
  const selects = settings.gtkEntrySelectOnFocus;
  settings.gtkEntrySelectOnFocus = false;
  try {
    action();
  } finally {
    settings.gtkEntrySelectOnFocus = selects;
  }
}

function grab({ native, parts, children }: GtkPeer): boolean {
  // A notebook hides its other pages by their child visibility, and a closed expander lets go of its child.
  if (!native.getRoot() || !native.getVisible() || !native.getChildVisible() || !native.isSensitive()) return false;
  if (native.getParent()?.getCssName() === "stack" && native.getParent()!.getMapped() && !native.getMapped())
    return false;
  return parts.control?.grabFocus() === true || children.some((child) => grab(child.peer));
}

/** Gives a peer the keyboard, or else the first one inside it that takes it. */
export function focus(peer: GtkPeer): void {
  if (!peer.parts.refresh) withoutSelecting(() => grab(peer));
}
