import { shortenText } from "@ruiby/kernel/layout";
import { onlyChild } from "../common/children.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const frame: Definition<"frame"> = () => {
  const native = new Gtk.Frame();
  return {
    native,
    setChildren: onlyChild(native),
    set: { title: (title) => native.setLabel(shortenText(title) || null) },
  };
};
