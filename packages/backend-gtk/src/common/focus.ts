import { nextFrame } from "../native/frames.js";
import { Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import type { Viewport, Widget, Window } from "../native/types.js";
import { rectIn, windowOf } from "../native/widget-tree.js";
import { peerAround, type GtkPeer } from "../peer.js";

let quietSpells = 0;
let selectsOnFocus = true;

/** Until the result is called, an entry that gets the focus keeps its caret, rather than selecting all of its text. */
export function stopSelecting(): () => void {
  const settings = Gtk.Settings.getDefault()!;
  if (quietSpells++ === 0) selectsOnFocus = settings.gtkEntrySelectOnFocus;
  settings.gtkEntrySelectOnFocus = false;
  return () => {
    if (--quietSpells === 0) settings.gtkEntrySelectOnFocus = selectsOnFocus;
  };
}

export function withoutSelecting(action: () => unknown): void {
  const resume = stopSelecting();
  try {
    action();
  } finally {
    resume();
  }
}

const stillViews = new WeakMap<Viewport, number>();

/** Until the result is called, the views around `widget` do not scroll to what gets the focus. */
export function stopScrolling(widget: Widget): () => void {
  const views: Viewport[] = [];
  for (let outer = widget.getParent(); outer; outer = outer.getParent())
    if (outer instanceof Gtk.Viewport && (outer.getScrollToFocus() || stillViews.get(outer))) views.push(outer);
  const count = (by: number): void => {
    for (const view of views) {
      stillViews.set(view, (stillViews.get(view) ?? 0) + by);
      view.setScrollToFocus(stillViews.get(view) === 0);
    }
  };
  count(1);
  return () => count(-1);
}

export function withoutScrolling(widget: Widget, action: () => unknown): void {
  const resume = stopScrolling(widget);
  try {
    action();
  } finally {
    resume();
  }
}

/** GTK would pick a widget after the next frame, unless something that shows has had the focus since the last went. */
export function clearFocus(window: Window): void {
  window.setFocus(window.getChild());
  window.setFocus(null);
}

/** Gives the keyboard to a peer's own control, and says whether it took it. */
export const grabOwn = ({ parts }: GtkPeer): boolean => parts.grabFocus?.() ?? parts.control?.grabFocus() === true;

function grab(peer: GtkPeer): boolean {
  const { native, children } = peer;
  // A notebook hides its other pages by their child visibility, and a closed expander lets go of its child.
  if (!native.getRoot() || !native.getVisible() || !native.getChildVisible() || !native.isSensitive()) return false;
  if (native.getParent()?.getCssName() === "stack" && native.getParent()!.getMapped() && !native.getMapped())
    return false;
  return grabOwn(peer) || children.some((child) => grab(child.peer));
}

/** Whether a peer is inside a view that may scroll. */
export const isScrolled = ({ parent }: GtkPeer): boolean =>
  parent !== undefined && (parent.view.kind === "scroll" || parent.view.kind === "overflow" || isScrolled(parent));

/** A menu or a list that stayed open would go on taking the keys. */
function leavePopovers(before: Widget): void {
  const now = windowOf(before)?.getFocus();
  if (!now || now.getNative() instanceof Gtk.Popover) return;
  for (let outer: Widget | null = before; outer; outer = outer.getParent()) {
    if (!(outer instanceof Gtk.Popover) || !outer.getVisible()) continue;
    outer.popdown();
    withoutScrolling(now, () => withoutSelecting(() => now.grabFocus()));
  }
}

/** Gives a peer the keyboard, or else the first one inside it that takes it. */
export function focus(peer: GtkPeer): void {
  if (peer.parts.refresh) return;
  const before = windowOf(peer.native)?.getFocus() ?? null;
  withoutSelecting(() => (peerAround(before) === peer && peer.view.kind === "combo") || grab(peer));
  if (before) leavePopovers(before);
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
