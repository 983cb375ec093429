import type { Size } from "@ruiby/kernel";
import { lineUp } from "../common/children.js";
import { guardInput } from "../common/window-input.js";
import { Gtk } from "../native/gi.js";
import type { Box } from "../native/types.js";
import type { Definition } from "../peer.js";

/** The peer of a main window that is only a part of someone else's. `onGone` is called when that one is destroyed. */
export function embeddedWindow(outer: Box, onGone: () => void): Definition<"window"> {
  return ({ self, emit, on, coalesced }) => {
    const native = new Gtk.Box({ homogeneous: true });
    native.addCssClass(self.host.styleClass);
    outer.append(native);
    self.host.atCommit.add(() => self.destroyed || guardInput(self));
    // A host may also move it to another window, and then it is realised again.
    on(
      native,
      "unrealize",
      coalesced(() => native.getRealized() || onGone()),
    );
    let reported: Size | undefined;
    const reportSize = coalesced(() => {
      const [width, height] = [native.getWidth(), native.getHeight()];
      if (width === 0 || (width === reported?.width && height === reported.height)) return;
      emit("resize", (reported = { width, height }));
    });
    // A box has no signal for its size, but the surface that it is on has one for each layout.
    const watched = new WeakSet<object>();
    const watchSurface = (): void => {
      const surface = native.getNative()?.getSurface();
      if (!surface || watched.has(surface)) return;
      watched.add(surface);
      on(surface, "layout", reportSize, true);
    };
    on(native, "realize", watchSurface, true);
    watchSurface();
    // The window's own properties are the host's business.
    const ignore = (): void => {};
    return {
      native,
      setChildren: (children, previous) => lineUp(native, children, previous),
      set: {
        owner: ignore,
        title: ignore,
        size: ignore,
        chrome: ignore,
        icon: ignore,
        resizable: ignore,
        maximized: ignore,
        fullscreen: ignore,
      },
      destroy() {
        if (native.getParent() === outer) outer.remove(native);
      },
    };
  };
}
