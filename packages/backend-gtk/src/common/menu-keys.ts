// The keys that move in an open menu. GTK's own differ between its versions, and lose the focus in a menu of one line.
import { lineAfterKey, type KeyChord } from "@ruiby/kernel";
import { Gtk } from "../native/gi.js";
import type { PopoverMenu } from "../native/types.js";
import { nodesIn, windowOf } from "../native/widget-tree.js";
import { attach } from "./controllers.js";
import { chordOf } from "./keys.js";

function takeKey(popover: PopoverMenu, chord: KeyChord): boolean {
  const lines = nodesIn(popover, "modelbutton").filter((line) => line.getMapped() && line.isSensitive());
  if (lines.some((line) => nodesIn(line, "popover")[0]?.getMapped())) return false;
  const lit = lines.find((line) => line.isFocus());
  const next = lineAfterKey(lines, lit, chord);
  next?.grabFocus();
  // The pointer may have left a line that still has the focus.
  if (next && next === lit) next.setStateFlags(Gtk.StateFlags.SELECTED, false);
  return next !== undefined || (!lit && (chord.key === "Enter" || chord.key === " "));
}

/** Takes over those keys. A handler that held the popover would keep it for ever. */
export function steerMenu(popover: WeakRef<PopoverMenu>): void {
  attach(popover.deref()!, new Gtk.EventControllerKey(), "first").connect(
    "key-pressed",
    (keyval: number, _code: number, state: number) => {
      const chord = chordOf(keyval, state);
      return chord !== undefined && takeKey(popover.deref()!, chord);
    },
  );
}

/** Opens a menu with the focus on none of its lines, so that a stray Enter chooses nothing. */
export function popUpUnlit(popover: PopoverMenu): void {
  popover.setCanFocus(false);
  popover.popup();
  popover.setCanFocus(true);
  windowOf(popover)?.setFocus(popover);
}
