import type { Align, AllCommonSetters } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { Gtk } from "../native/gi.js";
import type { GtkModule } from "../native/types.js";
import type { GtkPeer } from "../peer.js";
import { watchDrops } from "./drops.js";
import { applyInlineStyle } from "./inline-style.js";
import { watchShortcuts } from "./shortcuts.js";

const alignOf = (align: Align): GtkModule.Align => Gtk.Align[align.toUpperCase() as Uppercase<Align>];

const givenClasses = new WeakMap<GtkPeer, readonly string[]>();

function requestSize({ native, view: { props } }: GtkPeer): void {
  native.setSizeRequest(props.width || -1, props.height || -1);
}

const setters: AllCommonSetters<GtkPeer> = {
  id: ({ native }, id) => native.setName(id),
  // The kernel announces the whole name, of which this is one source.
  name() {},
  width: requestSize,
  height: requestSize,
  margins({ native }, { top, right, bottom, left }) {
    native.setMarginTop(top);
    native.setMarginEnd(right);
    native.setMarginBottom(bottom);
    native.setMarginStart(left);
  },
  halign: ({ native }, align) => native.setHalign(alignOf(align)),
  valign: ({ native }, align) => native.setValign(alignOf(align)),
  bg: applyInlineStyle,
  fg: applyInlineStyle,
  font: applyInlineStyle,
  tooltip: ({ native }, text) => native.setTooltipText(shortenText(text, true) || null),
  enabled: ({ native }, enabled) => native.setSensitive(enabled),
  visible: ({ native, parts }, visible) => (parts.setVisible ? parts.setVisible(visible) : native.setVisible(visible)),
  cssClass(peer, names) {
    const { native } = peer;
    for (const name of givenClasses.get(peer) ?? []) native.removeCssClass(name);
    // The classes that GTK gave it stay when ours go.
    const added = names.filter((name) => !native.hasCssClass(name));
    for (const name of added) native.addCssClass(name);
    givenClasses.set(peer, added);
  },
  shortcuts: watchShortcuts,
  takesDrops: watchDrops,
};

/** The setters of the properties that every widget has. */
export const common = Object.fromEntries(
  Object.entries(setters).map(([name, set]) => [
    name,
    (peer: GtkPeer, value: never) => (peer.parts.refresh ? peer.parts.refresh() : set(peer, value)),
  ]),
) as unknown as AllCommonSetters<GtkPeer>;
