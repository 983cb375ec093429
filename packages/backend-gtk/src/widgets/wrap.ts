// GtkFlowBox lines its children up in columns, so this is a box with a layout of our own.
import { LAYOUTS } from "@ruiby/kernel/layout";
import { isRightToLeft } from "../common/direction.js";
import { lineUp } from "../common/children.js";
import { Gtk } from "../native/gi.js";
import { layOutWith, layoutChildrenOf } from "../native/own-layout.js";
import { gdkRectangle } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";
import { matchingLook } from "../versions/version.js";

export const wrap: Definition<"wrap"> = ({ widget: { props }, self }) => {
  const native = new Gtk.Box();
  const layout = LAYOUTS[matchingLook()].wrap;
  const destroy = layOutWith(native, {
    trades: () => true,
    measure: (axis, across) => layout.measure(layoutChildrenOf(self), props, axis, across),
    allocate(size) {
      const children = layoutChildrenOf(self);
      const isMirrored = isRightToLeft();
      layout.allocate(children, props, size).forEach((rect, index) => {
        const x = isMirrored ? size.width - rect.x - rect.width : rect.x;
        children[index]!.native.sizeAllocate(gdkRectangle({ ...rect, x }), -1);
      });
    },
  });
  return {
    native,
    setChildren: (children, previous) => lineUp(native, children, previous),
    set: { spacing: () => native.queueResize() },
    destroy,
  };
};
