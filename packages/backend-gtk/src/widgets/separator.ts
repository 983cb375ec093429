import { Gtk } from "../native/gi.js";
import { orientationOf } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";

export const separator: Definition<"separator"> = () => {
  const native = new Gtk.Separator();
  return { native, set: { axis: (axis) => native.setOrientation(orientationOf(axis)) } };
};
