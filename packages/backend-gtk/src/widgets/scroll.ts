import { onlyChild } from "../common/children.js";
import { anchorViewport } from "../common/scroll-anchor.js";
import { retire } from "../common/scrolling.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const scroll: Definition<"scroll"> = ({ self }) => {
  const viewport = new Gtk.Viewport({ scrollToFocus: true });
  const native = new Gtk.ScrolledWindow({ child: viewport });
  const { AUTOMATIC, NEVER } = Gtk.PolicyType;
  const stopAnchoring = anchorViewport(self, viewport);
  return {
    native,
    setChildren: onlyChild(viewport),
    set: { horizontal: (scrolls) => native.setPolicy(scrolls ? AUTOMATIC : NEVER, AUTOMATIC) },
    destroy() {
      stopAnchoring();
      retire(native, self.host);
    },
  };
};
