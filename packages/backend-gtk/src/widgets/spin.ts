import { fitToRange, parseNumber } from "@ruiby/kernel";
import { isPlain, onKey } from "../common/controllers.js";
import { bridgeField } from "../common/one-line.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const spin: Definition<"spin"> = ({ widget: { props }, self, emit, on, coalesced }) => {
  const native = new Gtk.SpinButton();
  const format = (value: number): string => value.toFixed(props.range.digits);
  // The value that the text stands for. It may have more digits than the text shows.
  let value = props.value;
  let written = "";

  function report(number: number): void {
    if (number !== value) emit("change", (value = number));
  }

  const text = bridgeField(native, { self, on, coalesced }, (typed) => {
    const number = parseNumber(typed);
    written = "";
    if (number !== undefined && number >= props.range.min && number <= props.range.max) {
      report(fitToRange(number, props.range));
    }
  });

  // GTK asks what the text means before each step, on Enter, and on leaving.
  on(native, "input", () => {
    if (native.getText() === written) return [1, native.getValue()];
    const number = parseNumber(native.getText());
    return [1, number === undefined ? value : fitToRange(number, props.range)];
  });
  on(native, "output", () => {
    text.show((written = format(native.getValue())));
    return true;
  });
  const reportValue = (): void => {
    if (written && native.getValue() !== value) report(fitToRange(native.getValue(), props.range));
  };
  on(native, "value-changed", coalesced(reportValue));
  // Not the text's "activate": node-gtk fails on a signal that a key binding emits.
  onKey(self, native, "first", (chord) => {
    if (chord.key !== "Enter" || !isPlain(chord)) return false;
    native.update();
    reportValue();
    emit("activate", undefined);
    return true;
  });

  return {
    native,
    control: native,
    set: {
      range({ min, max, step, digits }) {
        value = props.value;
        native.getAdjustment().configure(value, min, max, step, step * 10, 0);
        native.setDigits(Math.min(digits, 20));
        native.setWidthChars(Math.min(10, Math.max(format(min).length, format(max).length)));
        text.show((written = format(value)));
      },
      value(number) {
        value = number;
        if (written || parseNumber(native.getText()) !== number) native.setValue(number);
      },
    },
  };
};
