import { SwitchPress } from "@ruiby/kernel";
import { showCaption } from "../common/captions.js";
import { attach } from "../common/controllers.js";
import { isRightToLeft } from "../common/direction.js";
import { styleWidget } from "../common/inline-style.js";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import type { Switch, Widget } from "../native/types.js";
import { isWithin } from "../native/widget-tree.js";
import type { Definition, GtkPeer } from "../peer.js";

/** As around a check box, so that the two line up. */
const MARGIN = 4;

function surround(widget: Widget, margin: number): void {
  Object.assign(widget, { marginTop: margin, marginEnd: margin, marginBottom: margin, marginStart: margin });
}

/** Only newer versions of GTK turn a switch round by themselves. */
function mirror(control: Switch): void {
  control.setDirection(Gtk.TextDirection.LTR);
  styleWidget(control, "mirror", "switch { transform: scaleX(-1); }");
}

function takePointer(self: GtkPeer, whole: Widget, control: Switch): void {
  const gesture = attach(whole, new Gtk.GestureDrag(), "first");
  let press: SwitchPress | undefined;
  let start = { x: 0, y: 0 };
  self.on(gesture, "drag-begin", (x: number, y: number) => {
    const isOnSwitch = isWithin(whole.pick(x, y, Gtk.PickFlags.DEFAULT), control);
    start = { x, y };
    press = new SwitchPress(isOnSwitch, control.getActive(), (on) => control.setActive(on));
    gesture.setState(Gtk.EventSequenceState.CLAIMED);
    control.grabFocus();
  });
  self.on(gesture, "drag-update", (dx: number) => press?.move(Math.round(isRightToLeft() ? -dx : dx)));
  self.on(gesture, "cancel", () => void (press = undefined));
  self.on(gesture, "drag-end", (dx: number, dy: number) => {
    if (press?.isClick && whole.contains(start.x + dx, start.y + dy)) control.activate();
    press = undefined;
  });
}

export const switchButton: Definition<"switchButton"> = ({ widget: { props }, self, emit, on }) => {
  const native = new Gtk.Box({ cssName: "switchbutton" });
  // A widget that asks for a height has no baseline. With one, a row would grow to line up its texts.
  const control = new Gtk.Switch({ valign: Gtk.Align.CENTER, heightRequest: 1 });
  const caption = new Gtk.Label({ xalign: 0, heightRequest: 1 });
  surround(caption, MARGIN);
  native.append(control);
  native.append(caption);
  if (isRightToLeft()) mirror(control);
  takePointer(self, native, control);
  on(control, "notify::active", () => {
    // For `:checked` in style sheets, where an id or a class names the whole.
    if (control.getActive()) native.setStateFlags(Gtk.StateFlags.CHECKED, false);
    else native.unsetStateFlags(Gtk.StateFlags.CHECKED);
    emit("change", control.getActive());
  });

  function showText(): void {
    showCaption(caption, props.text, props.wrap);
    caption.setVisible(props.text !== "");
    surround(control, props.text ? MARGIN : 0);
  }

  return {
    native,
    control,
    inner: control,
    set: { text: showText, wrap: whenChanged(false, showText), checked: (checked) => control.setActive(checked) },
  };
};
