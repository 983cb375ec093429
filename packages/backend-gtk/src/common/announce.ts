import { shortenText } from "@ruiby/kernel/layout";
import { cFunctions } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { saysClassNames } from "../versions/version.js";

const c = cFunctions(["void gtk_accessible_update_property(void*, int, ...)"]);

const named = new WeakSet<GtkPeer>();

/** Gives a widget the name that screen readers say. */
export function nameWidget(widget: Widget, name: string): void {
  // GTK would prefer the text of a label inside it, or in some versions say both.
  widget.resetRelation(Gtk.AccessibleRelation.LABELLED_BY);
  if (!name && !saysClassNames()) return widget.resetProperty(Gtk.AccessibleProperty.LABEL);
  c.gtk_accessible_update_property(
    addressOf(widget),
    Gtk.AccessibleProperty.LABEL,
    "str",
    shortenText(name),
    "int",
    -1,
  );
}

/** Tells screen readers whether several of a list's rows can be selected. */
export function announceMultiple(list: Widget, multiple: boolean): void {
  c.gtk_accessible_update_property(
    addressOf(list),
    Gtk.AccessibleProperty.MULTI_SELECTABLE,
    "int",
    +multiple,
    "int",
    -1,
  );
}

/** Whether GTK says this name by itself. It does for most widgets of a large window, which saves a call for each. */
function isImplied({ kind, props }: GtkPeer["view"], name: string): boolean {
  const { text, icon, role } = props as { text?: string; icon?: unknown; role?: string };
  if (kind === "label" || (kind === "button" && text && !icon)) return name === text;
  return !name && (role === "generic" || !saysClassNames());
}

export function announce(peer: GtkPeer, name: string): void {
  const { native, parts, view } = peer;
  if (parts.refresh || (isImplied(view, name) && !named.has(peer))) return;
  named.add(peer);
  for (const widget of parts.announced ?? [parts.control ?? native]) nameWidget(widget, name);
}
