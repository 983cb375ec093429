import { shortenText } from "@ruiby/kernel/layout";
import { showCaption } from "../common/captions.js";
import { isPlain, onKey } from "../common/controllers.js";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import type { CheckButton } from "../native/types.js";
import { labelIn, windowOf } from "../native/widget-tree.js";
import type { Definition, GtkPeer } from "../peer.js";

// GTK draws a radio only for a member of a group. The word decides which one is on, so each has a group of its own.
const unseenPartners = new WeakMap<CheckButton, CheckButton>();

function radio(): CheckButton {
  const native = new Gtk.CheckButton({ accessibleRole: Gtk.AccessibleRole.RADIO });
  unseenPartners.set(native, new Gtk.CheckButton({ group: native }));
  return native;
}

/** GTK's own arrow keys would flip a check box, and stay in a radio's group of one. */
function moveFocusByArrows(self: GtkPeer, native: CheckButton): void {
  onKey(self, native, "first", (chord) => {
    if (!chord.key.startsWith("Arrow") || !isPlain(chord)) return false;
    const direction = chord.key.slice("Arrow".length).toUpperCase() as "UP" | "DOWN" | "LEFT" | "RIGHT";
    native.setCanFocus(false);
    const moved = windowOf(native)!.childFocus(Gtk.DirectionType[direction]);
    native.setCanFocus(true);
    if (!moved) native.grabFocus();
    return true;
  });
}

export const toggle: Definition<"toggle"> = ({ widget: { props }, self, emit, on }) => {
  const { look } = props;
  const native = look === "button" ? new Gtk.ToggleButton() : look === "radio" ? radio() : new Gtk.CheckButton();
  let hasWrapped = false;
  on(native, "toggled", () => emit("change", native.getActive()));
  if (native instanceof Gtk.CheckButton) moveFocusByArrows(self, native);

  function showText(): void {
    const { text, wrap } = props;
    if (look === "button") return native.setLabel(shortenText(text));
    (native as CheckButton).setLabel(shortenText(text) || null);
    if (text && (hasWrapped ||= wrap)) showCaption(labelIn(native)!, text, wrap);
  }

  return {
    native,
    control: native,
    set: {
      look() {},
      text: showText,
      wrap: whenChanged(false, showText),
      checked: (checked) => native.setActive(checked),
    },
  };
};
