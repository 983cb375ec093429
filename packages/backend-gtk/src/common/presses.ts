// GTK sends no release to a widget that was hidden while it was pressed, so a spin's button would repeat for ever.
import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import { peerAround, type GtkPeer } from "../peer.js";
import { attach, controllersOf } from "./controllers.js";

/** For each peer that has been pressed, the widget in it that was pressed last. */
const pressed = new WeakMap<GtkPeer, Widget>();

function endPress(peer: GtkPeer): void {
  const gone: Widget[] = [];
  for (let widget: Widget | null = pressed.get(peer)!; widget && !widget.getMapped(); widget = widget.getParent())
    gone.push(widget);
  afterGtk(() => {
    for (const controller of gone.flatMap(controllersOf))
      if (controller instanceof Gtk.Gesture && controller.isActive()) controller.reset();
  });
}

/** Ends any press in a window when its widget stops showing. GTK does so for one that is disabled, or under a dialog. */
export function watchPresses(window: GtkPeer, native: Widget): void {
  const click = attach(native, new Gtk.GestureClick({ button: 0 }), "first");
  window.on(click, "pressed", (_count: number, x: number, y: number) => {
    const picked = native.pick(x, y, Gtk.PickFlags.DEFAULT);
    const peer = peerAround(picked);
    if (!peer || peer === window) return;
    if (!pressed.has(peer)) peer.on(peer.native, "unmap", () => endPress(peer), true);
    pressed.set(peer, picked!);
  });
}
