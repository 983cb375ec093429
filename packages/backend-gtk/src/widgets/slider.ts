import { fitToRange } from "@ruiby/kernel";
import { yieldWheel } from "../common/wheel.js";
import { Gtk } from "../native/gi.js";
import { orientationOf } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";

export const slider: Definition<"slider"> = ({ widget, self, emit, on }) => {
  const native = new Gtk.Scale();
  yieldWheel(self, native);
  on(native, "value-changed", () => emit("change", fitToRange(native.getValue(), widget.props.range)));
  return {
    native,
    control: native,
    set: {
      axis(axis) {
        native.setOrientation(orientationOf(axis));
        native.setInverted(axis === "vertical");
      },
      range({ min, max, step, digits }) {
        native.setRange(min, max);
        native.setIncrements(step, step * 10);
        native.setRoundDigits(digits);
      },
      value: (value) => native.setValue(value),
    },
  };
};
