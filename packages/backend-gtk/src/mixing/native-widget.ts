import {
  RuibyError,
  addWidget,
  defineWord,
  misuse,
  prop,
  quote,
  widgetOf,
  type CommonOptions,
  type Handle,
  type Primitive,
  type Word,
} from "@ruiby/kernel";
import { withoutShowing } from "../backend.js";
import { Gtk } from "../native/gi.js";
import { expectRawAccess } from "../native/loop.js";
import { GtkPeer, peerOfNative } from "../peer.js";
import { menuWidgets } from "../widgets/menu.js";

/** One of node-gtk's widgets. For its full type, generate node-gtk's types and name it: `nativeOf<Gtk.Entry>(field)`. */
export interface NativeWidget {
  connect(signal: string, handler: (...args: never[]) => unknown): number;
  addCssClass(name: string): void;
  getParent(): NativeWidget | null;
  grabFocus(): boolean;
}

const rawPrimitive: Primitive<{ raw: object | null }, object> = {
  kind: "gtkWidget",
  props: { raw: prop.trusted<object | null>(null) },
  events: {},
  describe: () => ({ role: "generic" }),
};

/** Puts a widget that you made with node-gtk among the words. Make it inside the builder, where GTK has started. */
export const gtkWidget: Word<(raw: object, options?: CommonOptions) => Handle> = defineWord(
  "gtkWidget",
  (raw: object, options?: CommonOptions): Handle => {
    const init = (): void => {
      if (!(raw instanceof Gtk.Widget) || raw instanceof Gtk.Window) {
        throw misuse(`needs a Gtk.Widget other than a window, not ${quote(raw)}.`);
      }
      const holder = raw.getParent();
      if (holder && peerOfNative(holder)?.view.kind !== "gtkWidget") {
        throw misuse("this widget is in a container already. Take it out of that one first.");
      }
      expectRawAccess();
    };
    return addWidget(rawPrimitive, { props: { raw }, options, init }).handle;
  },
);

/** The GTK widget behind a handle. For a text area or rows it is the view itself, not the scrolled window around it. */
export function nativeOf<W extends object = NativeWidget>(handle: Handle<never>): W {
  const widget = widgetOf(handle);
  widget.assertAlive("get its GTK widget");
  const { backend } = widget.app;
  if (backend.name !== "gtk")
    throw new RuibyError(`nativeOf() needs the GTK backend, but this app runs on "${backend.name}".`);
  withoutShowing(() => widget.app.flush());
  const { peer } = widget;
  const native =
    peer instanceof GtkPeer &&
    (menuWidgets.get(peer) ?? (peer.parts.refresh ? undefined : (peer.parts.inner ?? peer.native)));
  if (!native)
    throw new RuibyError(`nativeOf(): this ${widget.word}() has no GTK widget of its own. Use one in it or around it.`);
  widget.expose();
  expectRawAccess();
  return native as W;
}
