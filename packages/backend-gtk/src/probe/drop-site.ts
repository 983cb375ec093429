import { setTimeout as sleep } from "node:timers/promises";
import type { Point } from "@ruiby/kernel";
import { isBlocked } from "../common/blocked.js";
import { Gtk } from "../native/gi.js";
import { bodyRect, originOf, windowOf } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";
import type { DropSite } from "./drag-source.js";
import { onScreen } from "./input.js";
import { testDisplay } from "./test-display.js";
import { idOf } from "./x11.js";

// A text view moves the place where it would insert by a timer of 100 ms.
const TEXT_VIEW_DELAY_MS = 110;
// A newer GTK hands a drag over a blocked window to the dialog, and then complains that it never entered there.
const REDIRECTED = /gtk_drop_target_async_handle_event: assertion 'self->drop == drop'/;

/** A point of a window's body, as a test's drag sees it. */
export function dropSite(peer: GtkPeer, at: Point, handled: () => Promise<void>): DropSite {
  const window = windowOf(peer.native)!;
  return {
    id: idOf(window),
    point: onScreen(window, at),
    isOpen: () => !peer.destroyed,

    async handled() {
      await handled();
      const { complaints } = testDisplay;
      if (isBlocked(peer)) complaints.push(...complaints.splice(0).filter((line) => !REDIRECTED.test(line)));
    },

    async dwell() {
      const [body, origin] = [bodyRect(window), originOf(window)];
      const picked = window.pick(at.x + body.x - origin.x, at.y + body.y - origin.y, Gtk.PickFlags.DEFAULT);
      if (!(picked instanceof Gtk.TextView)) return;
      await sleep(TEXT_VIEW_DELAY_MS);
      await handled();
    },
  };
}
