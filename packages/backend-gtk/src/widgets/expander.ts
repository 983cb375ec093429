import { shortenText } from "@ruiby/kernel/layout";
import { onlyChild } from "../common/children.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const expander: Definition<"expander"> = ({ emit, on }) => {
  const native = new Gtk.Expander();
  on(native, "notify::expanded", () => emit("change", native.getExpanded()));
  return {
    native,
    control: native,
    setChildren(children, previous) {
      children[0]?.peer.native.setVexpand(true);
      onlyChild(native)(children, previous);
    },
    set: { text: (text) => native.setLabel(shortenText(text)), open: (open) => native.setExpanded(open) },
  };
};
