import type { Point, PointerInput } from "@ruiby/kernel";
import { attach, onStroke } from "../common/controllers.js";
import { KeyReleases } from "../common/key-releases.js";
import { chordOf, modifiersOf } from "../common/keys.js";
import { isWheelForPage } from "../common/wheel.js";
import { Gdk, Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import { paintWith } from "../paint/drawing-area.js";
import type { Definition } from "../peer.js";

/** GTK translates points in single precision, which turns 70 into 69.99999. */
const rounded = ({ x, y }: Point): Point => ({ x: Math.round(x * 100) / 100 + 0, y: Math.round(y * 100) / 100 + 0 });

/** As GTK counts where it needs notches. */
const NOTCH_PIXELS = 10;

/** Adds a touchpad's pixels up into whole notches. GTK's own flag for that keeps the events from the page below. */
function notchCounter(): (pixels: number) => number {
  let spare = 0;
  return (pixels) => {
    const notches = Math.trunc((spare += pixels) / NOTCH_PIXELS);
    spare -= notches * NOTCH_PIXELS;
    return notches;
  };
}

export const drawing: Definition<"drawing"> = ({ widget: { props }, self, emit, on, coalesced }) => {
  const native = new Gtk.DrawingArea({ accessibleRole: Gtk.AccessibleRole.IMG });
  const stopPainting = paintWith(native, self.host, (painter, size) => props.paint?.(painter, size));
  let reported = "";
  on(
    native,
    "resize",
    coalesced(() => {
      const size = { width: native.getWidth(), height: native.getHeight() };
      if (reported !== (reported = `${size.width}×${size.height}`)) emit("resize", size);
    }),
  );

  const motion = attach(native, new Gtk.EventControllerMotion());
  const buttons = attach(native, new Gtk.GestureDrag({ button: 0 }));
  const wheel = attach(native, new Gtk.EventControllerScroll({ flags: Gtk.EventControllerScrollFlags.BOTH_AXES }));
  const [notchesAcross, notchesDown] = [notchCounter(), notchCounter()];
  let pointer: Point = { x: 0, y: 0 };
  let start = pointer;
  let held = 0;
  const input = (at: Point, state: number): PointerInput => ({ ...rounded(at), ...modifiersOf(state), button: held });

  on(motion, "enter", (x: number, y: number) => void (pointer = { x, y }));
  on(motion, "motion", (x: number, y: number) =>
    emit("motion", input((pointer = { x, y }), motion.getCurrentEventState())),
  );
  on(motion, "leave", () => emit("leave", undefined));
  on(buttons, "drag-begin", (x: number, y: number) => {
    if (props.focusable) native.grabFocus();
    held = buttons.getCurrentButton();
    emit("press", input((start = { x, y }), buttons.getCurrentEventState()));
  });
  on(buttons, "drag-end", (dx: number, dy: number) => {
    const last = input({ x: start.x + dx, y: start.y + dy }, buttons.getCurrentEventState());
    held = 0;
    // With no event, the press was ended by an update, during which the kernel hears nothing.
    if (buttons.getCurrentEventTime() === 0) afterGtk(() => emit("release", last));
    else emit("release", last);
  });
  on(wheel, "scroll", (across: number, down: number) => {
    const isPixels = wheel.getUnit() === Gdk.ScrollUnit.SURFACE;
    const [dx, dy] = isPixels ? [notchesAcross(across), notchesDown(down)] : [across, down];
    // Adding 0 turns -0 into 0.
    if (dx || dy)
      emit("wheel", { ...rounded(pointer), ...modifiersOf(wheel.getCurrentEventState()), dx: dx + 0, dy: dy + 0 });
    // A drawing that only shows something, or lacks the focus, lets the page under it scroll.
    return props.focusable && !isWheelForPage(self);
  });
  let releases: KeyReleases | undefined;
  const keys = onStroke(self, native, "last", ({ keyval, code, state }) => {
    const chord = chordOf(keyval, state);
    if (!chord || chord.key === "Tab") return false;
    releases?.pressed(code, chord);
    emit("key", chord);
    // Arrows would move the focus away. Other keys go on, to a dialog's Escape for one.
    return chord.key.startsWith("Arrow");
  });

  return {
    native,
    control: native,
    set: {
      paint: () => native.queueDraw(),
      revision: () => native.queueDraw(),
      focusable: (focusable) => native.setFocusable(focusable),
      keyReleases(reports) {
        if (reports)
          releases ??= new KeyReleases(self, native, keys, (chord) => props.keyReleases && emit("keyRelease", chord));
      },
    },
    destroy: stopPainting,
  };
};
