import type { KeyChord } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import type { EventController, Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { chordOf } from "./keys.js";

/** When a controller sees an event: before the widgets inside its own, or only if they had no use for it. */
export type Phase = "first" | "last";

export function attach<C extends EventController>(widget: Widget, controller: C, phase: Phase = "last"): C {
  controller.setPropagationPhase(phase === "first" ? Gtk.PropagationPhase.CAPTURE : Gtk.PropagationPhase.BUBBLE);
  widget.addController(controller);
  return controller;
}

/** Offers the keys pressed in a widget to `take`, which says whether it took one. */
export function onKey(
  peer: GtkPeer,
  widget: Widget,
  phase: Phase,
  take: (chord: KeyChord) => boolean,
): EventController {
  const controller = attach(widget, new Gtk.EventControllerKey(), phase);
  peer.on(controller, "key-pressed", (keyval: number, _code: number, state: number) => {
    const chord = chordOf(keyval, state);
    return chord !== undefined && take(chord);
  });
  return controller;
}

export const isPlain = ({ control, shift, alt, meta }: KeyChord): boolean => !(control || shift || alt || meta);
