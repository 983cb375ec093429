import type { Axis, Child } from "@ruiby/kernel";
import { lineUp } from "../common/children.js";
import { styleWidget } from "../common/inline-style.js";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import { orientationOf } from "../native/widget-tree.js";
import type { Definition, GtkPeer } from "../peer.js";
import { boxClass } from "../versions/box.js";

const ROLES = { toolbar: "TOOLBAR", radiogroup: "RADIO_GROUP", group: "GROUP" } as const;

export const box: Definition<"box"> = ({ widget, self }) => {
  const { role } = widget.props;
  const Box = boxClass();
  const native = role === "generic" ? new Box() : new Box({ accessibleRole: Gtk.AccessibleRole[ROLES[role]] });
  let axis: Axis = "horizontal";

  // Set even when false, or GTK would take it from the child's own children.
  function setExpansion({ peer, placement }: Child<GtkPeer>): void {
    if (axis === "horizontal") peer.native.setHexpand(placement.expand);
    else peer.native.setVexpand(placement.expand);
  }

  function turn(to: Axis): void {
    if (to === axis) return;
    native.setOrientation(orientationOf((axis = to)));
    self.children.forEach(setExpansion);
  }
  // Its children arrive before its properties do.
  turn(widget.props.axis);

  return {
    native,
    setChildren(children, previous) {
      const placed =
        previous.length > 0 ? new Map(previous.map(({ peer, placement }) => [peer, placement])) : undefined;
      for (const child of children) if (placed?.get(child.peer) !== child.placement) setExpansion(child);
      lineUp(native, children, previous);
    },
    set: {
      axis: turn,
      spacing: (spacing) => native.setSpacing(spacing),
      padding: whenChanged(0, (padding) =>
        styleWidget(native, "padding", padding ? `* { padding: ${padding}px; }` : ""),
      ),
      homogeneous: whenChanged(false, (homogeneous) => native.setHomogeneous(homogeneous)),
      // GTK fixes a role when it makes the widget.
      role() {},
    },
  };
};
