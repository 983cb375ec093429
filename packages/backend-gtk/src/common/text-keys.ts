import type { KeyChord } from "@ruiby/kernel";
import type { Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { onKey } from "./controllers.js";

/** Offers `take` the keys of a GtkText or a text view before it gets them, except while an input method is composing. */
export function onTextKey(peer: GtkPeer, text: Widget, take: (chord: KeyChord) => boolean): void {
  let isComposing = false;
  peer.on(text, "preedit-changed", (preedit: string) => void (isComposing = preedit !== ""));
  onKey(peer, text, "first", (chord) => !isComposing && take(chord));
}
