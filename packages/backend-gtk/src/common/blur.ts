import { setTimeout } from "node:timers";
import { Gdk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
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

/** Reports "blur" from now on, after calling `finish`. Fields ask for it at their first edit, so the others cost nothing. */
export function watchBlur(peer: GtkPeer, finish?: () => void): void {
  if (watched.has(peer)) return;
  watched.add(peer);
  const { native } = peer;
  const report = (): void => {
    if (peer.destroyed) return;
    if (isButtonDown(native)) setTimeout(report, RELEASE_POLL_MS).unref();
    else peer.emit("blur", undefined);
  };
  let hasFocus = true;
  const look = (): void => {
    const hadFocus = hasFocus;
    // Going to another window is not leaving: the user may be looking up the rest of the text.
    hasFocus = !peer.destroyed && windowOf(native)?.getFocus()?.isAncestor(native) === true;
    if (!hadFocus || hasFocus || peer.destroyed) return;
    finish?.();
    report();
  };
  peer.on(native, "state-flags-changed", () => afterGtk(look));
}
