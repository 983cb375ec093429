import { nextFrame } from "../native/frames.js";
import { Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import { rectIn, windowOf } from "../native/widget-tree.js";
import { peerAround, type GtkPeer } from "../peer.js";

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

const isScrolled = ({ parent }: GtkPeer): boolean =>
  parent !== undefined && (parent.view.kind === "scroll" || parent.view.kind === "overflow" || isScrolled(parent));

/** Gives a peer the keyboard, or else the first one inside it that takes it. */
export function focus(peer: GtkPeer): void {
  if (peer.parts.refresh) return;
  withoutSelecting(() => grab(peer));
  if (peer.native.getWidth() === 0 && isScrolled(peer)) void revealOncePlaced(peer);
}

/** GTK scrolls to a widget as it gets the focus, which does nothing for one that has no place yet. */
async function revealOncePlaced(peer: GtkPeer): Promise<void> {
  // A new window is shown at the end of this update.
  await Promise.resolve();
  if (peer.destroyed) return;
  await nextFrame(peer.native);
  const focused = peer.destroyed ? null : windowOf(peer.native)?.getFocus();
  if (!focused || !(focused === peer.native || focused.isAncestor(peer.native))) return;
  const target = peerAround(focused)!.native;
  for (let outer = target.getParent(); outer; outer = outer.getParent()) {
    if (!(outer instanceof Gtk.Viewport)) continue;
    const { x, y, width, height } = rectIn(target, outer.getChild()!);
    outer.getHadjustment()!.clampPage(x, x + width);
    outer.getVadjustment()!.clampPage(y, y + height);
  }
  wakeLoop();
}

/** The same, and a window comes to the front. One that is not mapped yet is about to. */
export function focusAndRaise(peer: GtkPeer): void {
  const { native } = peer;
  focus(peer);
  if (native instanceof Gtk.Window && native.getMapped()) withoutSelecting(() => native.present());
}
