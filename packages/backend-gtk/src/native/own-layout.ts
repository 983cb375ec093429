// Lets JavaScript measure and arrange a widget, with the rules that the headless backend uses too.
import type { Axis, Dispose, Size } from "@ruiby/kernel";
import type { LayoutChild, LayoutItem } from "@ruiby/kernel/layout";
import type { GtkPeer } from "../peer.js";
import { cCallback, cFunctions, koffi, type Pointer } from "./ffi.js";
import { Gtk, addressOf } from "./gi.js";
import type { Widget } from "./types.js";
import { orientationOf } from "./widget-tree.js";

const c = cFunctions([
  "void* gtk_custom_layout_new(void*, void*, void*)",
  "void gtk_widget_set_layout_manager(void*, void*)",
]);

/** How a widget is laid out. */
export interface OwnLayout extends LayoutItem {
  /** Whether its height depends on its width. */
  trades(): boolean;
  /** Without it, the widget goes on arranging its children as its class does. */
  allocate?(size: Size): void;
}

/** The place of `size_allocate` in GtkWidgetClass, in pointers: after the 17 of GObjectClass and 8 methods. */
const SIZE_ALLOCATE_SLOT = 25;

const layouts = new Map<number, OwnLayout>();

const requestMode = cCallback("int", ["void*"], (address: Pointer) =>
  layouts.get(Number(address))?.trades() ? Gtk.SizeRequestMode.HEIGHT_FOR_WIDTH : Gtk.SizeRequestMode.CONSTANT_SIZE,
);

const measure = cCallback(
  "void",
  ["void*", "int", "int", "void*", "void*", "void*", "void*"],
  (address: Pointer, orientation: number, across: number, minimum: Pointer, natural: Pointer) => {
    const extent = layouts.get(Number(address))?.measure(orientation === 0 ? "horizontal" : "vertical", across);
    koffi().encode(minimum, "int", extent?.minimum ?? 0);
    koffi().encode(natural, "int", extent?.natural ?? 0);
  },
);

const allocate = cCallback("void", ["void*", "int", "int", "int"], (address: Pointer, width: number, height: number) =>
  layouts.get(Number(address))?.allocate?.({ width, height }),
);

function sizeAllocateOf(address: Pointer): Pointer {
  const widgetClass = koffi().decode(BigInt(address), "void*") as Pointer;
  return koffi().decode(widgetClass, SIZE_ALLOCATE_SLOT * koffi().sizeof("void*"), "void*") as Pointer;
}

/** Puts `layout` in charge of a widget, until the result is called. */
export function layOutWith(widget: Widget, layout: OwnLayout): Dispose {
  const address = addressOf(widget);
  layouts.set(address, layout);
  const arrange = layout.allocate ? allocate() : sizeAllocateOf(address);
  c.gtk_widget_set_layout_manager(address, c.gtk_custom_layout_new(requestMode(), measure(), arrange));
  return () => void layouts.delete(address);
}

/** A widget as the kernel's layouts see it. */
export function layoutItemOf(widget: Widget): LayoutItem {
  const ask = (axis: Axis, across: number): number[] => widget.measure(orientationOf(axis), across);
  return {
    measure(axis, across) {
      // GTK complains of a question about less room than the widget needs.
      const least = across < 0 ? -1 : ask(axis === "horizontal" ? "vertical" : "horizontal", -1)[0]!;
      const [minimum = 0, natural = 0] = ask(axis, Math.max(least, across));
      return { minimum, natural };
    },
  };
}

export const tradesWidthForHeight = (widget: Widget): boolean =>
  widget.getRequestMode() !== Gtk.SizeRequestMode.CONSTANT_SIZE;

/** The children of a peer that take room. */
export function layoutChildrenOf({ children }: GtkPeer): (LayoutChild & { readonly native: Widget })[] {
  const shown = children.filter(({ peer }) => peer.native.getVisible());
  return shown.map(({ peer: { native }, placement }) => ({ ...layoutItemOf(native), native, placement }));
}
