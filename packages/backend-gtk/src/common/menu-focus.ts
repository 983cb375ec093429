import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Widget, Window } from "../native/types.js";
import { windowOf } from "../native/widget-tree.js";
import { peerAround, type GtkPeer } from "../peer.js";
import { clearFocus, withoutScrolling, withoutSelecting } from "./focus.js";

const memories = new WeakMap<GtkPeer, FocusMemory>();

export function isInMenu(widget: Widget | null): boolean {
  if (!widget) return false;
  return widget instanceof Gtk.PopoverMenu || widget instanceof Gtk.PopoverMenuBar || isInMenu(widget.getParent());
}

/** The widget that had the focus before a menu took it. GTK would give it to the window's first widget afterwards. */
class FocusMemory {
  #last: WeakRef<Widget> | undefined;
  /** From when a menu takes the focus until it is given back. */
  isLent = false;

  constructor(
    private readonly root: GtkPeer,
    private readonly window: Window,
  ) {
    root.on(window, "notify::focus-widget", () => this.#note());
    this.#note();
  }

  get widget(): Widget | undefined {
    return this.#last?.deref();
  }

  set widget(widget: Widget | undefined) {
    this.#last = widget && new WeakRef(widget);
  }

  restore(): void {
    if (this.root.destroyed || !this.isLent) return;
    const focused = this.window.getFocus();
    // In a bar, one menu closes because the next one opens.
    if (focused?.getNative() instanceof Gtk.PopoverMenu && focused.getMapped()) return;
    this.isLent = false;
    const { widget } = this;
    const grab = (): unknown => peerAround(widget!)?.parts.grabFocus?.() ?? widget!.grabFocus();
    if (widget?.getRoot() && widget.isSensitive()) withoutScrolling(widget, () => withoutSelecting(grab));
    else clearFocus(this.window);
  }

  #note(): void {
    const focused = this.window.getFocus();
    if (focused?.getNative() instanceof Gtk.PopoverMenu) {
      this.isLent = true;
      // A late motion of the pointer can focus an item of a menu that has closed.
      afterGtk(() => this.restore());
    } else if (!this.isLent && !isInMenu(focused)) this.widget = focused ?? undefined;
  }
}

/** Gives the handler for a menu's "closed" that puts the focus back. */
export function focusRestorer({ root }: GtkPeer): () => void {
  const window = windowOf(root.native);
  if (window && !memories.has(root)) memories.set(root, new FocusMemory(root, window));
  const memory = memories.get(root);
  return () => afterGtk(() => memory?.restore());
}

/** While a menu has the focus of a window, the widget that is to get it back. */
export function focusUnderMenu(root: GtkPeer): { widget: Widget | undefined } | undefined {
  const memory = memories.get(root);
  return memory?.isLent ? memory : undefined;
}

/** Code has moved the focus, so a menu that has just closed must not put it back. */
export function keepFocusAfterMenu(root: GtkPeer): void {
  const [underMenu, focused] = [focusUnderMenu(root), windowOf(root.native)?.getFocus()];
  if (underMenu && focused && !isInMenu(focused)) underMenu.widget = focused;
}
