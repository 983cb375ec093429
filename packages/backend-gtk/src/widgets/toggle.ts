import { shortenText } from "@ruiby/kernel/layout";
import { Gtk } from "../native/gi.js";
import type { CheckButton } from "../native/types.js";
import type { Definition } from "../peer.js";

// GTK draws a radio only for a member of a group. The word decides which one is on, so each has a group of its own.
const unseenPartners = new WeakMap<CheckButton, CheckButton>();

function radio(): CheckButton {
  const native = new Gtk.CheckButton({ accessibleRole: Gtk.AccessibleRole.RADIO });
  unseenPartners.set(native, new Gtk.CheckButton({ group: native }));
  return native;
}

export const toggle: Definition<"toggle"> = ({ widget, emit, on }) => {
  const { look } = widget.props;
  const native = look === "button" ? new Gtk.ToggleButton() : look === "radio" ? radio() : new Gtk.CheckButton();
  on(native, "toggled", () => emit("change", native.getActive()));
  return {
    native,
    control: native,
    set: {
      look() {},
      text: (text) =>
        text || look === "button" ? native.setLabel(shortenText(text)) : (native as CheckButton).setLabel(null),
      checked: (checked) => native.setActive(checked),
    },
  };
};
