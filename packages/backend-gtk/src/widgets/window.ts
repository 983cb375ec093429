import { MAX_SIDE, type ImageSource, type Size } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { onlyChild } from "../common/children.js";
import { attach } from "../common/controllers.js";
import { withoutSelecting } from "../common/focus.js";
import { cFunctions, memory } from "../native/ffi.js";
import { Gtk, addressOf } from "../native/gi.js";
import type { Window } from "../native/types.js";
import { bodyRect } from "../native/widget-tree.js";
import { decodeImage } from "../paint/images.js";
import type { Definition } from "../peer.js";
import { notePointer } from "../services/pointer.js";

const c = cFunctions([
  "void* gdk_texture_new_for_pixbuf(void*)",
  "void gdk_toplevel_set_icon_list(void*, void*)",
  "void gdk_toplevel_size_set_size(void*, int, int)",
  "void gdk_toplevel_size_set_min_size(void*, int, int)",
  "void* g_list_append(void*, void*)",
  "void g_list_free(void*)",
]);

const ICON_SIZE: Size = { width: 64, height: 64 };
const ICON_INK = { r: 128, g: 128, b: 128, a: 1 };

function showIcon(window: Window, icon: ImageSource | null): void {
  const pixbuf = icon && decodeImage(icon, ICON_SIZE, ICON_INK);
  const texture = pixbuf ? c.gdk_texture_new_for_pixbuf(pixbuf) : null;
  const list = texture && c.g_list_append(null, texture);
  c.gdk_toplevel_set_icon_list(addressOf(window.getSurface()), list);
  c.g_list_free(list);
  for (const object of [texture, pixbuf]) if (object) memory.g_object_unref(object);
}

/** Sizes the body. A title bar that GTK draws itself comes on top. */
export function sizeWindow(window: Window, { width, height }: Size): void {
  const body = window.getChild();
  const bar = height && body && window.hasCssClass("csd") ? body.getPrevSibling() ?? body.getNextSibling() : null;
  const barHeight = bar?.getVisible() ? bar.measure(Gtk.Orientation.VERTICAL, -1)[1] : 0;
  window.setDefaultSize(width || -1, height ? height + barHeight : -1);
}

/** X ends a program that asks for too large a window. Contents that need more are cut off instead. */
function limitSize(window: Window, request: object): void {
  const [minWidth, naturalWidth] = window.measure(Gtk.Orientation.HORIZONTAL, -1);
  const [givenWidth, givenHeight] = window.getDefaultSize();
  const width = Math.max(minWidth, givenWidth > 0 ? givenWidth : naturalWidth);
  const [minHeight] = window.measure(Gtk.Orientation.VERTICAL, width);
  if (minWidth <= MAX_SIDE && minHeight <= MAX_SIDE) return;
  const fit = (least: number): number => (least > MAX_SIDE ? 1 : least);
  const monitor = window.getDisplay().getMonitorAtSurface(window.getSurface())?.getGeometry();
  const side = (least: number, given: number, screen: number = 1000): number =>
    Math.max(fit(least), given > 0 ? Math.min(given, MAX_SIDE) : Math.min(least, screen));
  c.gdk_toplevel_size_set_min_size(addressOf(request), fit(minWidth), fit(minHeight));
  c.gdk_toplevel_size_set_size(
    addressOf(request),
    side(minWidth, givenWidth, monitor?.width),
    side(minHeight, givenHeight, monitor?.height),
  );
}

export const window: Definition<"window"> = ({ widget, self, emit, on, coalesced, peerOf }) => {
  const { host } = self;
  const native = new Gtk.Window();
  native.addCssClass(host.styleClass);
  host.windowGroup.addWindow(native);
  host.windows.add(self);

  let reported: Size | undefined;
  const reportSize = coalesced(() => {
    const { width, height } = bodyRect(native);
    if (width === 0 || (width === reported?.width && height === reported.height)) return;
    emit("resize", (reported = { width, height }));
  });
  on(native, "realize", () => {
    const surface = native.getSurface();
    on(surface, "layout", reportSize, true);
    on(surface, "compute-size", (request: object) => limitSize(native, request), true);
  }, true);
  on(native, "close-request", () => {
    emit("closeRequest", undefined);
    return true;
  });
  const motion = attach(native, new Gtk.EventControllerMotion(), "first");
  for (const signal of ["enter", "motion"]) on(motion, signal, (x: number, y: number) => notePointer(self, { x, y }));

  host.atCommit.add(() => {
    if (self.destroyed) return;
    native.realize();
    if (native.hasCssClass("csd")) sizeWindow(native, widget.props.size);
    if (widget.props.icon) showIcon(native, widget.props.icon);
    if (widget.props.visible) withoutSelecting(() => native.present());
  });

  return {
    native,
    setChildren: onlyChild(native),
    set: {
      owner(owner) {
        if (!owner) return;
        native.setTransientFor((peerOf(owner)?.native.getRoot() as Window | undefined) ?? null);
        native.setModal(true);
      },
      title: (title) => native.setTitle(shortenText(title)),
      size: (size) => sizeWindow(native, size),
      chrome: (chrome) => native.setDecorated(chrome),
      icon: (icon) => native.getRealized() && showIcon(native, icon),
    },
    destroy() {
      host.windows.delete(self);
      self.setChildren([]);
      native.destroy();
    },
  };
};
