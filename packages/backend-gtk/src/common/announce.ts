import { shortenText } from "@ruiby/kernel/layout";
import { cFunctions } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { Widget } from "../native/types.js";
import type { GtkPeer } from "../peer.js";

const c = cFunctions(["void gtk_accessible_update_property(void*, int, ...)"]);

const named = new WeakSet<GtkPeer>();

/** Gives a widget the name that screen readers say. */
export function nameWidget(widget: Widget, name: string): void {
  // GTK would prefer the text of a label inside it, or in some versions say both.
  widget.resetRelation(Gtk.AccessibleRelation.LABELLED_BY);
  if (!name) return widget.resetProperty(Gtk.AccessibleProperty.LABEL);
  c.gtk_accessible_update_property(
    addressOf(widget),
    Gtk.AccessibleProperty.LABEL,
    "str",
    shortenText(name),
    "int",
    -1,
  );
}

export function announce(peer: GtkPeer, name: string): void {
  const { native, parts, view } = peer;
  // A label names itself, and most widgets of a large window are labels or have no name.
  const isNamedAlready = name === (view.kind === "label" ? (view.props as { text?: string }).text : "");
  if (parts.refresh || (isNamedAlready && !named.has(peer))) return;
  named.add(peer);
  for (const widget of parts.announced ?? [parts.control ?? native]) nameWidget(widget, name);
}
