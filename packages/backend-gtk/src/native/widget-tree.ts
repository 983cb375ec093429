import type { Axis, Point, Rect } from "@ruiby/kernel";
import { cFunctions } from "./ffi.js";
import { Gdk, Gtk, addressOf } from "./gi.js";
import type { GdkModule, Label, Orientation, Widget, Window } from "./types.js";

// Before GLib 2.76, collecting a rectangle that node-gtk allocated corrupts the heap. So there is one of each kind.
const c = cFunctions([
  "int gtk_widget_compute_bounds(void*, void*, void*)",
  "int gtk_widget_compute_point(void*, void*, void*, void*)",
]);
const computed = new Float32Array(4);
let lent: GdkModule.Rectangle | undefined;

/** A rectangle to pass to GTK at once. */
export const gdkRectangle = (rect: Rect): GdkModule.Rectangle => Object.assign((lent ??= new Gdk.Rectangle()), rect);

export const NOWHERE: Rect = { x: 0, y: 0, width: 0, height: 0 };

export const orientationOf = (axis: Axis): Orientation =>
  axis === "horizontal" ? Gtk.Orientation.HORIZONTAL : Gtk.Orientation.VERTICAL;

/** Whether keys go to a widget now. The generated types show only the property that has the method's name. */
export const hasKeyboard = (widget: Widget): boolean => (widget as unknown as { hasFocus(): boolean }).hasFocus();

/** Whether keys go to a window now. The same holds for its types. */
export const isActive = (window: Window): boolean => (window as unknown as { isActive(): boolean }).isActive();

/** A widget's own children, those that GTK made for it included. */
export function childrenOf(widget: Widget): Widget[] {
  const children: Widget[] = [];
  for (let child = widget.getFirstChild(); child; child = child.getNextSibling()) children.push(child);
  return children;
}

/** The outermost widgets inside `widget` that have this CSS node name. It does not look into other popovers. */
export function nodesIn(widget: Widget, name: string): Widget[] {
  return childrenOf(widget).flatMap((child) => {
    const own = child.getCssName();
    return own === name ? [child] : own === "popover" ? [] : nodesIn(child, name);
  });
}

export const isWithin = (inner: Widget | null | undefined, outer: Widget): boolean =>
  inner === outer || inner?.isAncestor(outer) === true;

export const labelIn = (widget: Widget): Label | undefined => nodesIn(widget, "label")[0] as Label | undefined;

export const windowOf = (widget: Widget): Window | null => widget.getRoot() as unknown as Window | null;

/** A widget's border box in the coordinates of `target`, which is on the same surface. */
export function rectIn(widget: Widget, target: Widget): Rect {
  if (!c.gtk_widget_compute_bounds(addressOf(widget), addressOf(target), computed)) return NOWHERE;
  const [x = 0, y = 0, width = 0, height = 0] = Int32Array.from(computed, Math.round);
  return { x, y, width, height };
}

/** A point of a widget in the coordinates of `target`, which is on the same surface. */
export function pointIn(widget: Widget, { x, y }: Point, target: Widget): Point {
  c.gtk_widget_compute_point(addressOf(widget), addressOf(target), Float32Array.of(x, y), computed);
  return { x: computed[0]!, y: computed[1]! };
}

/** Where the coordinates of a window or popover start, measured from the corner of the window's surface. */
export function originOf(native: Widget): Point {
  const [x, y] = native.getNative()!.getSurfaceTransform();
  let origin = { x, y };
  for (let popup = native; popup.getParent(); popup = popup.getParent()!.getNative() as unknown as Widget) {
    const surface = popup.getNative()!.getSurface() as unknown as { getPositionX(): number; getPositionY(): number };
    origin = { x: origin.x + surface.getPositionX(), y: origin.y + surface.getPositionY() };
  }
  return origin;
}

/** A widget's border box on its window's surface. It may be in a popover. */
export function rectOnSurface(widget: Widget): Rect {
  const native = widget.getNative() as unknown as Widget;
  const [rect, origin] = [rectIn(widget, native), originOf(native)];
  return { ...rect, x: rect.x + origin.x, y: rect.y + origin.y };
}

/** The room that a window gives its child, on the window's surface. */
export function bodyRect(window: Window): Rect {
  const body = window.getChild();
  const origin = originOf(window);
  // A title bar that GTK draws itself is part of the window, above the body.
  const top = body?.getVisible() && window.hasCssClass("csd") ? rectIn(body, window).y - body.getMarginTop() : 0;
  return { x: origin.x, y: origin.y + top, width: window.getWidth(), height: window.getHeight() - top };
}

/** A widget's bounds, relative to the body of its window. */
export function boundsOf(widget: Widget): Rect {
  const window = windowOf(widget);
  if (!window || !widget.getMapped()) return NOWHERE;
  const body = bodyRect(window);
  const rect = widget === window ? body : rectOnSurface(widget);
  return { ...rect, x: rect.x - body.x, y: rect.y - body.y };
}
