// GtkFlowBox lines its children up in columns, so this is a box with a layout of our own.
import type { WrapProps } from "@ruiby/kernel";
import { wrapLayout, type LayoutChild } from "@ruiby/kernel/layout";
import { lineUp } from "../common/children.js";
import { cCallback, cFunctions, koffi, type Pointer } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { Widget } from "../native/types.js";
import { gdkRectangle, orientationOf } from "../native/widget-tree.js";
import type { Definition, GtkPeer } from "../peer.js";

const c = cFunctions([
  "void* gtk_custom_layout_new(void*, void*, void*)",
  "void gtk_widget_set_layout_manager(void*, void*)",
]);

const wraps = new Map<number, GtkPeer<WrapProps>>();

function contentsOf(address: Pointer): [children: (LayoutChild & { native: Widget })[], rules: WrapProps] {
  const peer = wraps.get(Number(address));
  const shown = peer?.children.filter((child) => child.peer.native.getVisible()) ?? [];
  const children = shown.map(({ peer: { native }, placement }) => ({
    native,
    placement,
    measure(axis: "horizontal" | "vertical", across: number) {
      const [minimum, natural] = native.measure(orientationOf(axis), across);
      return { minimum, natural };
    },
  }));
  return [children, peer?.view.props ?? { spacing: 0 }];
}

const requestMode = cCallback("int", ["void*"], () => Gtk.SizeRequestMode.HEIGHT_FOR_WIDTH);

const measure = cCallback(
  "void",
  ["void*", "int", "int", "void*", "void*", "void*", "void*"],
  (address: Pointer, orientation: number, across: number, minimum: Pointer, natural: Pointer) => {
    const axis = orientation === 0 ? "horizontal" : "vertical";
    const extent = wrapLayout.measure(...contentsOf(address), axis, across);
    koffi().encode(minimum, "int", extent.minimum);
    koffi().encode(natural, "int", extent.natural);
  },
);

const allocate = cCallback(
  "void",
  ["void*", "int", "int", "int"],
  (address: Pointer, width: number, height: number) => {
    const [children, rules] = contentsOf(address);
    wrapLayout.allocate(children, rules, { width, height }).forEach((rect, index) => {
      children[index]!.native.sizeAllocate(gdkRectangle(rect), -1);
    });
  },
);

export const wrap: Definition<"wrap"> = ({ self }) => {
  const native = new Gtk.Box();
  const address = addressOf(native);
  wraps.set(address, self as GtkPeer<WrapProps>);
  c.gtk_widget_set_layout_manager(address, c.gtk_custom_layout_new(requestMode(), measure(), allocate()));
  return {
    native,
    setChildren: (children, previous) => lineUp(native, children, previous),
    set: { spacing: () => native.queueResize() },
    destroy: () => void wraps.delete(address),
  };
};
