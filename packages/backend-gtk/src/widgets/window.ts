import type { Dispose, ImageSource, Size } from "@ruiby/kernel";
import { fitDialog, shortenText } from "@ruiby/kernel/layout";
import { isBlocked } from "../common/blocked.js";
import { onlyChild } from "../common/children.js";
import { attach } from "../common/controllers.js";
import { watchDrops } from "../common/drops.js";
import { forgetReleasedKeys, noteHeldKeys } from "../common/held-keys.js";
import { guardInput } from "../common/window-input.js";
import { screenOf } from "../desktop/screen.js";
import { cFunctions, memory, type Pointer } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import { limitSize } from "../native/size-limit.js";
import { cancelTooltip } from "../native/tooltip.js";
import type { Window } from "../native/types.js";
import { bodyRect, windowOf } from "../native/widget-tree.js";
import { cairo } from "../paint/cairo.js";
import { rasterOf } from "../paint/images.js";
import { textureOf } from "../paint/texture.js";
import type { Definition, Host } from "../peer.js";
import { notePointer } from "../services/pointer.js";
import { windowState } from "./window-state.js";

const c = cFunctions([
  "void gdk_toplevel_set_icon_list(void*, void*)",
  "void* g_list_append(void*, void*)",
  "void g_list_free(void*)",
]);

const ICON_SIZE: Size = { width: 64, height: 64 };
const ICON_INK = { r: 128, g: 128, b: 128, a: 1 };

function iconTexture(icon: ImageSource, host: Host): Pointer | null {
  const raster = rasterOf(icon, ICON_SIZE, ICON_INK, host.warn);
  if (!raster) return null;
  const pixels = cairo.cairo_image_surface_get_data(raster.surface);
  return textureOf(memory.g_bytes_new(pixels, raster.width * raster.height * 4), raster, "cairo");
}

function showIcon(window: Window, icon: ImageSource | null, host: Host): void {
  const texture = icon && iconTexture(icon, host);
  const list = texture && c.g_list_append(null, texture);
  c.gdk_toplevel_set_icon_list(addressOf(window.getSurface()!), list);
  c.g_list_free(list);
  if (texture) memory.g_object_unref(texture);
}

/** Sizes the body. A title bar that GTK draws itself comes on top. */
export function sizeWindow(window: Window, { width, height }: Size): void {
  const body = window.getChild();
  const bar = height && body && window.hasCssClass("csd") ? (body.getPrevSibling() ?? body.getNextSibling()) : null;
  const barHeight = bar?.getVisible() ? bar.measure(Gtk.Orientation.VERTICAL, -1)[1] : 0;
  window.setDefaultSize(width || -1, height ? height + barHeight : -1);
}

export const window: Definition<"window"> = (tools) => {
  const { widget, self, emit, on, coalesced, peerOf } = tools;
  const { host } = self;
  const native = new Gtk.Window();
  native.addCssClass(host.styleClass);
  host.windowGroup.addWindow(native);
  host.windows.add(self);

  const resize = (size: Size): void =>
    sizeWindow(native, widget.props.owner ? fitDialog(size, screenOf(native, host)) : size);
  const { report: reportState, visible: show, ...stateSetters } = windowState(native, tools);
  let stopLimiting: Dispose | undefined;
  let reported: Size | undefined;
  const reportSize = coalesced(() => {
    reportState();
    const { width, height } = bodyRect(native);
    if (width === 0 || (width === reported?.width && height === reported.height)) return;
    emit("resize", (reported = { width, height }));
  });
  on(native, "close-request", () => {
    if (!isBlocked(self)) emit("closeRequest", undefined);
    return true;
  });
  on(native, "notify::is-active", forgetReleasedKeys);
  const motion = attach(native, new Gtk.EventControllerMotion(), "first");
  for (const signal of ["enter", "motion"]) on(motion, signal, (x: number, y: number) => notePointer(self, { x, y }));

  host.atCommit.add(() => {
    if (self.destroyed) return;
    guardInput(self);
    noteHeldKeys();
    // A window has a second method of this name, from GtkNative.
    Gtk.Widget.prototype.realize.call(native);
    on(native.getSurface()!, "layout", reportSize, true);
    stopLimiting = limitSize(native);
    if (native.hasCssClass("csd")) resize(widget.props.size);
    if (widget.props.icon) showIcon(native, widget.props.icon, host);
    if (widget.props.visible) show(true);
  });

  return {
    native,
    setChildren: onlyChild(native),
    // A new window appears at the end of the update, with all that is in it.
    setVisible: (isVisible) => native.getRealized() && show(isVisible),
    set: {
      ...stateSetters,
      owner(owner) {
        if (!owner) return;
        const over = peerOf(owner);
        native.setTransientFor(over ? windowOf(over.native) : null);
        native.setModal(true);
        // GTK 4.8 would let a field under the dialog take a drop.
        for (const other of host.windows) if (other !== self) watchDrops(other);
      },
      title: (title) => native.setTitle(shortenText(title)),
      size: resize,
      chrome: (chrome) => native.setDecorated(chrome),
      icon: (icon) => native.getRealized() && showIcon(native, icon, host),
    },
    destroy() {
      host.windows.delete(self);
      stopLimiting?.();
      self.setChildren([]);
      native.destroy();
      host.atCommit.add(cancelTooltip);
    },
  };
};
