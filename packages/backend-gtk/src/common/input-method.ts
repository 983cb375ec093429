import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import { windowOf } from "../native/widget-tree.js";
import { peerAround } from "../peer.js";

const composing = new WeakMap<Widget, boolean>();

/**
 * Whether an input method is in the middle of a character or a phrase, in the window of `widget`. A text is watched
 * from the first time that this is asked, which is before it gets its first key.
 */
export function isComposing(widget: Widget): boolean {
  const focused = windowOf(widget)?.getFocus();
  if (!(focused instanceof Gtk.Text || focused instanceof Gtk.TextView)) return false;
  if (!composing.has(focused)) {
    composing.set(focused, false);
    peerAround(focused)?.on(focused, "preedit-changed", (preedit: string) => {
      // The key that ends it is still the input method's, for the rest of its way.
      const note = (): void => void composing.set(focused, preedit !== "");
      if (preedit) note();
      afterGtk(note);
    });
  }
  return composing.get(focused)!;
}
