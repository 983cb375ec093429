import { departed } from "../common/children.js";
import { Gtk } from "../native/gi.js";
import type { GridLayoutChild, Widget } from "../native/types.js";
import type { Definition } from "../peer.js";

const FIRST_CELL = { column: 0, row: 0, hspan: 1, vspan: 1, vexpand: false };

export const table: Definition<"table"> = () => {
  const native = new Gtk.Grid();
  return {
    native,
    setChildren(children, previous) {
      for (const peer of departed(children, previous)) native.remove(peer.native);
      const held = new Set(previous.map(({ peer }) => peer));
      let last: Widget | null = null;
      for (const { peer, placement } of children) {
        const { column, row, hspan, vspan, vexpand } = placement.cell ?? FIRST_CELL;
        const child = peer.native;
        child.setHexpand(placement.expand);
        child.setVexpand(vexpand);
        if (!held.has(peer)) native.attach(child, column, row, hspan, vspan);
        else {
          const cell = native.getLayoutManager()!.getLayoutChild(child) as GridLayoutChild;
          Object.assign(cell, { column, row, columnSpan: hspan, rowSpan: vspan });
        }
        if (held.size > 0 && child.getPrevSibling() !== last) child.insertAfter(native, last);
        last = child;
      }
    },
    set: {
      spacing(spacing) {
        native.setRowSpacing(spacing);
        native.setColumnSpacing(spacing);
      },
      homogeneous(homogeneous) {
        native.setRowHomogeneous(homogeneous);
        native.setColumnHomogeneous(homogeneous);
      },
    },
  };
};
