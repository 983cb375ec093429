import { setTimeout } from "node:timers";
import { GLib, Gdk } from "../native/gi.js";
import { isTurning, wakeLoop } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import { windowOf } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";

const RELEASE_POLL_MS = 30;

const watched = new WeakSet<GtkPeer>();

function isButtonDown(widget: Widget): boolean {
  const pointer = widget.getDisplay().getDefaultSeat()?.getPointer();
  const state = pointer && widget.getNative()?.getSurface()?.getDevicePosition(pointer)[3];
  return ((state ?? 0) & Gdk.ModifierType.BUTTON1_MASK) !== 0;
}

/** Unlike a microtask, this cannot run in the middle of an update. */
export function whenIdle(action: () => void): void {
  GLib.idleAdd(GLib.PRIORITY_DEFAULT_IDLE, () => (action(), false));
  wakeLoop();
}

/** Reports "blur" from now on, after calling `finish`. Fields ask for it at their first edit, so the others cost nothing. */
export function watchBlur(peer: GtkPeer, finish?: () => void): void {
  const { native } = peer;
  const window = watched.has(peer) ? null : windowOf(native);
  if (!window) return;
  watched.add(peer);
  const report = (): void => {
    if (peer.destroyed) return;
    if (isButtonDown(native)) setTimeout(report, RELEASE_POLL_MS).unref();
    // A quick click's release is still in the queue.
    else whenIdle(() => peer.emit("blur", undefined));
  };
  // Going to another window is not leaving: the user may be looking up the rest of the text.
  const holdsFocus = (): boolean => window.getFocus()?.isAncestor(native) === true;
  let hasFocus = holdsFocus();
  const look = (): void => {
    const hadFocus = hasFocus;
    if (peer.destroyed || (hasFocus = holdsFocus()) || !hadFocus) return;
    finish?.();
    report();
  };
  peer.on(window, "notify::focus-widget", () => {
    // At once for the user's own move, so that what they clicked sees the finished value. An update hears nothing.
    if (isTurning() && GLib.mainDepth() > 0) look();
    whenIdle(look);
  });
}
