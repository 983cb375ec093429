import { Gtk } from "../native/gi.js";
import { peerAround, type GtkPeer } from "../peer.js";
import { windowOf } from "../native/widget-tree.js";
import { attach, controllersOf } from "./controllers.js";
import { isScrolled } from "./focus.js";

/** Whether the wheel over a control is meant for the page that it is on: it is, unless the control has the focus. */
export function isWheelForPage(peer: GtkPeer): boolean {
  if (peerAround(windowOf(peer.native)?.getFocus() ?? null) === peer) return false;
  for (let outer = peer.native.getParent(); outer; outer = outer.getParent())
    if (outer instanceof Gtk.ScrolledWindow) return true;
  return false;
}

/** Switches a control's own use of the wheel off for each turn that is meant for the page. */
export function yieldWheel(peer: GtkPeer, native: GtkPeer["native"]): void {
  if (!isScrolled(peer)) return;
  const flags = Gtk.EventControllerScrollFlags.BOTH_AXES;
  const gate = attach(native, new Gtk.EventControllerScroll({ flags }), "first");
  peer.on(gate, "scroll", () => {
    const { NONE, BUBBLE } = Gtk.PropagationPhase;
    const phase = isWheelForPage(peer) ? NONE : BUBBLE;
    for (const controller of controllersOf(native))
      if (controller instanceof Gtk.EventControllerScroll && controller !== gate) controller.setPropagationPhase(phase);
    return false;
  });
}
