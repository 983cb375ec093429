import { styleWidget } from "../common/inline-style.js";
import { Gtk } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";
import type { Widget } from "../native/types.js";
import type { Definition } from "../peer.js";

const STEPS = 12;
const TURN_MS = 1000;

/** Turns it in steps, with rests between them in which a test can settle. Gives the function that stops it. */
function turnInSteps(native: Widget): () => void {
  let step = 0;
  const timer = setInterval(() => {
    styleWidget(native, "turn", `* { -gtk-icon-transform: rotate(${((++step % STEPS) * 360) / STEPS}deg); }`);
    wakeLoop();
  }, TURN_MS / STEPS).unref();
  return () => clearInterval(timer);
}

export const spinner: Definition<"spinner"> = ({ widget: { props }, self }) => {
  const native = new Gtk.Spinner({ accessibleRole: Gtk.AccessibleRole.PROGRESS_BAR });
  let stop: (() => void) | undefined;
  return {
    native,
    set: {
      active(active) {
        native.setSpinning(active);
        stop?.();
        // GTK's own animations are off under test, also on a real clock.
        stop = active && !props.still && self.host.isTesting ? turnInSteps(native) : undefined;
      },
      still: (still) => styleWidget(native, "still", still ? "* { animation: none; }" : ""),
    },
    destroy: () => stop?.(),
  };
};
