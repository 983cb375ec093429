import { onlyChild } from "../common/children.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const scroll: Definition<"scroll"> = () => {
  const viewport = new Gtk.Viewport({ scrollToFocus: true });
  const native = new Gtk.ScrolledWindow({ child: viewport });
  const { AUTOMATIC, NEVER } = Gtk.PolicyType;
  return {
    native,
    setChildren: onlyChild(viewport),
    set: { horizontal: (scrolls) => native.setPolicy(scrolls ? AUTOMATIC : NEVER, AUTOMATIC) },
  };
};
