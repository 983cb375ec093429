import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import { windowOf } from "../native/widget-tree.js";
import type { GtkPeer } from "../peer.js";
import { withoutSelecting } from "./focus.js";

const restorers = new WeakMap<GtkPeer, () => void>();

function isInMenu(widget: Widget | null): boolean {
  if (!widget) return false;
  return widget instanceof Gtk.Popover || widget instanceof Gtk.PopoverMenuBar || isInMenu(widget.getParent());
}

function watchFocus(root: GtkPeer): () => void {
  const window = windowOf(root.native);
  if (!window) return () => {};
  let last: WeakRef<Widget> | undefined;
  const note = (): void => {
    const focused = window.getFocus();
    if (focused && !isInMenu(focused)) last = new WeakRef(focused);
  };
  root.on(window, "notify::focus-widget", note);
  note();

  function restore(): void {
    const focused = root.destroyed ? null : window!.getFocus();
    // In a bar, one menu closes because the next one opens.
    const isOpen = focused?.getNative() instanceof Gtk.Popover && focused.getMapped();
    const widget = last?.deref();
    if (!root.destroyed && !isOpen && widget?.getMapped()) withoutSelecting(() => widget.grabFocus());
  }
  return () => afterGtk(restore);
}

/** Gives the handler for a menu's "closed" that puts the focus back. GTK would move it to the window's first widget. */
export function focusRestorer({ root }: GtkPeer): () => void {
  if (!restorers.has(root)) restorers.set(root, watchFocus(root));
  return restorers.get(root)!;
}
