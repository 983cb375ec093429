import { shortenText } from "@ruiby/kernel/layout";
import { onlyChild } from "../common/children.js";
import { isPlain, onKey } from "../common/controllers.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const expander: Definition<"expander"> = ({ self, emit, on }) => {
  const native = new Gtk.Expander();
  // An arrow key makes GTK offer the focus to the child of a closed expander, which is in no window.
  const guardChild = (): void => native.getChild()?.setCanFocus(native.getExpanded());
  on(native, "notify::expanded", () => {
    guardChild();
    // The child of a closed expander has no parent, and does not hear when that is enabled again.
    const child = native.getChild();
    if (child?.getSensitive() && native.isSensitive() && !child.isSensitive())
      for (const sensitive of [false, true]) child.setSensitive(sensitive);
    emit("change", native.getExpanded());
  });
  // GTK leaves Enter to the window, where a dialog would take it first.
  onKey(self, native, "last", (chord) => {
    const toggles = chord.key === "Enter" && isPlain(chord) && native.isFocus();
    if (toggles) native.setExpanded(!native.getExpanded());
    return toggles;
  });
  return {
    native,
    control: native,
    setChildren(children, previous) {
      children[0]?.peer.native.setVexpand(true);
      onlyChild(native)(children, previous);
      guardChild();
    },
    set: { text: (text) => native.setLabel(shortenText(text)), open: (open) => native.setExpanded(open) },
  };
};
