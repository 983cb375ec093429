import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const progress: Definition<"progress"> = ({ widget }) => {
  if (widget.props.look === "level") {
    const native = new Gtk.LevelBar();
    // With its marks, the bar would turn orange when low and green when full, whatever it measures.
    for (const mark of ["low", "high", "full"]) native.removeOffsetValue(mark);
    return { native, set: { look() {}, fraction: (fraction) => native.setValue(fraction) } };
  }
  const native = new Gtk.ProgressBar();
  return { native, set: { look() {}, fraction: (fraction) => native.setFraction(fraction) } };
};
