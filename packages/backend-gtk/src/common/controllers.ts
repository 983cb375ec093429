import type { KeyChord } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import type { EventController, Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { isComposing } from "./input-method.js";
import { chordOf } from "./keys.js";
import type { KeyStroke } from "./layouts.js";

/** When a controller sees an event: before the widgets inside its own, or only if they had no use for it. */
export type Phase = "first" | "last";

export function attach<C extends EventController>(widget: Widget, controller: C, phase: Phase = "last"): C {
  controller.setPropagationPhase(phase === "first" ? Gtk.PropagationPhase.CAPTURE : Gtk.PropagationPhase.BUBBLE);
  widget.addController(controller);
  return controller;
}

export function controllersOf(widget: Widget): EventController[] {
  const list = widget.observeControllers();
  return Array.from({ length: list.getNItems() }, (_, at) => list.getItem(at) as EventController);
}

/** Offers the key strokes in a widget to `take`, which says whether it took one. An input method keeps its own. */
export function onStroke(
  peer: GtkPeer,
  widget: Widget,
  phase: Phase,
  take: (stroke: KeyStroke) => boolean,
): EventController {
  const controller = attach(widget, new Gtk.EventControllerKey(), phase);
  peer.on(
    controller,
    "key-pressed",
    (keyval: number, code: number, state: number) =>
      !isComposing(widget) && take({ keyval, code, state, group: controller.getGroup() }),
  );
  return controller;
}

/** The same for keys as they are typed. */
export function onKey(
  peer: GtkPeer,
  widget: Widget,
  phase: Phase,
  take: (chord: KeyChord) => boolean,
): EventController {
  return onStroke(peer, widget, phase, ({ keyval, state }) => {
    const chord = chordOf(keyval, state);
    return chord !== undefined && take(chord);
  });
}

export const isPlain = ({ control, shift, alt, meta }: KeyChord): boolean => !(control || shift || alt || meta);
