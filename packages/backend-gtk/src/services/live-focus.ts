import type { LiveFocus } from "@ruiby/kernel";
import { clearFocus, grabOwn, withoutScrolling, withoutSelecting } from "../common/focus.js";
import { focusUnderMenu } from "../common/menu-focus.js";
import { GLib, Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import { isActive, windowOf } from "../native/widget-tree.js";
import { peerAround, type GtkPeer } from "../peer.js";

/** A text keeps its selection while it has no focus, such as the one that Tab made on its way through. */
function dropSelection(control: Widget | undefined): void {
  if (control instanceof Gtk.TextView) {
    const buffer = control.getBuffer();
    if (buffer.getHasSelection()) buffer.placeCursor(buffer.getIterAtMark(buffer.getInsert()));
  } else if (control instanceof Gtk.Entry || control instanceof Gtk.SpinButton)
    control.setPosition(control.getDelegate()!.cursorPosition);
}

/** Gives a function that runs `action` once, after the events that are waiting and before the next frame. */
function afterEvents(action: () => void): () => void {
  let isDue = false;
  return () => {
    if (!isDue) GLib.idleAdd(GLib.PRIORITY_HIGH_IDLE, () => ((isDue = false), action(), false));
    isDue = true;
    wakeLoop();
  };
}

export const liveFocus: LiveFocus<GtkPeer> = {
  holder(window) {
    const focused = (focusUnderMenu(window) ?? { widget: windowOf(window.native)?.getFocus() }).widget;
    const peer = peerAround(focused ?? null);
    // Around a component there are the host's widgets, and the focus is not to be taken from those.
    return focused ? (peer?.root === window ? peer : window).view : undefined;
  },

  pass(peer, isHeir) {
    const { control, refresh } = peer.parts;
    if (refresh || !control) return false;
    const underMenu = focusUnderMenu(peer.root);
    let taken = true;
    if (underMenu) underMenu.widget = control;
    else withoutScrolling(peer.native, () => withoutSelecting(() => (taken = grabOwn(peer))));
    if (taken && isHeir) dropSelection(control);
    return taken;
  },

  drop(window) {
    const underMenu = focusUnderMenu(window);
    const native = windowOf(window.native);
    if (underMenu) underMenu.widget = undefined;
    else if (native) clearFocus(native);
  },

  watch(window, look) {
    const { native, host } = window;
    const watched = new WeakSet<object>();
    const lookSoon = afterEvents(look);
    // A component is in its host's window, and may be given one only later.
    const follow = (): void => {
      if (window.destroyed) return void host.atEachCommit.delete(follow);
      const outer = windowOf(native);
      if (outer && !watched.has(outer)) {
        watched.add(outer);
        for (const property of ["focus-widget", "is-active"]) window.on(outer, `notify::${property}`, lookSoon);
      }
      lookSoon();
    };
    host.atEachCommit.add(follow);
    window.on(native, "map", follow);
  },

  isActive({ native }) {
    const window = windowOf(native);
    const popup = window?.getFocus()?.getNative();
    return window !== null && (isActive(window) || (popup instanceof Gtk.Popover && popup.getMapped()));
  },
};
