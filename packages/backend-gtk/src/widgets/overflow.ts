import type { Size } from "@ruiby/kernel";
import { measureOverflow, outgrows, type LayoutItem } from "@ruiby/kernel/layout";
import { withoutSelecting } from "../common/focus.js";
import { anchorViewport } from "../common/scroll-anchor.js";
import { retire } from "../common/scrolling.js";
import { screenOf } from "../desktop/screen.js";
import { nextFrame } from "../native/frames.js";
import { Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import { layOutWith, layoutItemOf, tradesWidthForHeight } from "../native/own-layout.js";
import type { ScrolledWindow, Viewport, Widget } from "../native/types.js";
import { gdkRectangle, rectIn, windowOf } from "../native/widget-tree.js";
import { peerAround, type Definition } from "../peer.js";

const NOTHING: LayoutItem = { measure: () => ({ minimum: 0, natural: 0 }) };

/** A scrolled window clips, and is a stop for Tab. So the child moves into one only when it has to. */
export const overflow: Definition<"overflow"> = ({ self, coalesced }) => {
  const native = new Gtk.Box({ cssName: "widget" });
  let child: Widget | null = null;
  let scrolling: { view: ScrolledWindow; viewport: Viewport; stopAnchoring(): void } | undefined;
  let known: Size | undefined;
  const screen = (): Size => (known ??= screenOf(windowOf(self.root.native)!, self.host));
  const body = (): LayoutItem => (child ? layoutItemOf(child) : NOTHING);

  async function reveal(focused: Widget, viewport: Viewport): Promise<void> {
    await nextFrame(native);
    const target = peerAround(focused)?.native;
    if (self.destroyed || !child || !target?.isAncestor(child)) return;
    const { x, y, width, height } = rectIn(target, child);
    viewport.getHadjustment()!.clampPage(x, x + width);
    viewport.getVadjustment()!.clampPage(y, y + height);
    wakeLoop();
  }

  const startScrolling = coalesced(() => {
    if (scrolling || !child) return;
    const window = windowOf(native);
    const focused = window?.getFocus()?.isAncestor(native) ? window.getFocus() : null;
    if (focused) window!.setFocus(null);
    native.remove(child);
    const viewport = new Gtk.Viewport({ scrollToFocus: true, child });
    scrolling = {
      viewport,
      view: new Gtk.ScrolledWindow({ child: viewport }),
      stopAnchoring: anchorViewport(self, viewport).stop,
    };
    native.append(scrolling.view);
    if (!focused) return;
    withoutSelecting(() => focused.grabFocus());
    void reveal(focused, viewport);
  });

  const stopLayingOut = layOutWith(native, {
    trades: () => child !== null && tradesWidthForHeight(child),
    measure: (axis, across) => measureOverflow(body(), screen(), axis, across),
    allocate(size) {
      const held = scrolling?.view ?? child;
      if (!held) return;
      if (!scrolling && outgrows(body(), screen(), size.width)) {
        native.setOverflow(Gtk.Overflow.HIDDEN);
        startScrolling();
      }
      const item = layoutItemOf(held);
      const width = Math.max(size.width, item.measure("horizontal", -1).minimum);
      const height = Math.max(size.height, item.measure("vertical", width).minimum);
      held.sizeAllocate(gdkRectangle({ x: 0, y: 0, width, height }), -1);
    },
  });

  return {
    native,
    set: {},
    setChildren([first]) {
      const next = first?.peer.native ?? null;
      if (next === child) return;
      if (scrolling) scrolling.viewport.setChild(next);
      else {
        if (child) native.remove(child);
        if (next) native.append(next);
      }
      child = next;
    },
    destroy() {
      stopLayingOut();
      if (!scrolling) return;
      scrolling.stopAnchoring();
      native.remove(scrolling.view);
      retire(scrolling.view, self.host);
    },
  };
};
