import { Gtk } from "../native/gi.js";
import type { Box, Widget } from "../native/types.js";
import { peerOfNative, type PeerDefinition } from "../peer.js";

/** The peer of `gtkWidget`. The app's widget is in a box, so that the common options leave its own settings alone. */
export const rawWidget: PeerDefinition<{ raw: object }, object> = ({ widget }) => {
  const raw = widget.props.raw as Widget;
  const native = new Gtk.Box({ homogeneous: true });
  // A rebuild makes the new peer before it destroys the old one.
  const holder = raw.getParent();
  if (holder && peerOfNative(holder)) (holder as Box).remove(raw);
  native.append(raw);
  return {
    native,
    control: raw,
    inner: raw,
    surfaces: [raw],
    set: { raw() {} },
    destroy() {
      if (raw.getParent() === native) native.remove(raw);
    },
  };
};
