import { onlyChild } from "../common/children.js";
import { attach, isPlain, onKey } from "../common/controllers.js";
import { styleWidget } from "../common/inline-style.js";
import { Gtk } from "../native/gi.js";
import { peerAround, type Definition } from "../peer.js";

const FOCUS_RING = "*:focus:focus-visible { outline: 2px solid rgba(53, 132, 228, 0.5); outline-offset: -2px; }";

export const pressable: Definition<"pressable"> = ({ self, emit, on }) => {
  // An overlay with nothing over it is the plainest container that Tab can stop at.
  const native = new Gtk.Overlay({ focusable: true, accessibleRole: Gtk.AccessibleRole.BUTTON });
  styleWidget(native, "ring", FOCUS_RING);

  /** A control inside it takes its own clicks. */
  function isMine(x: number, y: number): boolean {
    let peer = peerAround(native.pick(x, y, Gtk.PickFlags.DEFAULT));
    while (peer && !peer.parts.control) peer = peer.parent;
    return peer === self;
  }

  const click = attach(native, new Gtk.GestureClick());
  on(click, "pressed", (_count: number, x: number, y: number) => isMine(x, y) && native.grabFocus());
  on(click, "released", (_count: number, x: number, y: number) => isMine(x, y) && emit("click", undefined));
  onKey(self, native, "last", (chord) => {
    const presses = native.isFocus() && isPlain(chord) && (chord.key === " " || chord.key === "Enter");
    if (presses) emit("click", undefined);
    return presses;
  });
  return { native, control: native, setChildren: onlyChild(native), set: {} };
};
