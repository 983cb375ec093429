import type { Point, WidgetView } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import { peerAround, type GtkPeer } from "../peer.js";

const lastSeen = new WeakMap<GtkPeer, Point>();

/** Remembers where the pointer is in a window. GTK forgets it once the pointer has left. */
export function notePointer(window: GtkPeer, at: Point): void {
  lastSeen.set(window, at);
}

export function widgetAtPointer(window: GtkPeer): WidgetView | undefined {
  const at = lastSeen.get(window);
  return at && peerAround(window.native.pick(at.x, at.y, Gtk.PickFlags.INSENSITIVE))?.view;
}
