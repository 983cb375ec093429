import { SpinEditor } from "@ruiby/kernel";
import { watchBlur } from "../common/blur.js";
import { isPlain, onKey } from "../common/controllers.js";
import { bridgeField } from "../common/one-line.js";
import { yieldWheel } from "../common/wheel.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const spin: Definition<"spin"> = ({ widget: { props }, self, emit, on, coalesced }) => {
  const native = new Gtk.SpinButton();
  // The caret would stay before the "0" that GTK starts with.
  native.setText("");
  const editor = new SpinEditor({
    show: (shown) => text.show(shown),
    deselect: () => native.setPosition(native.getDelegate()!.cursorPosition),
    emit(event, payload) {
      native.getAdjustment().setValue(editor.value);
      emit(event, payload as never);
    },
  });
  const report = (typed: string): void => {
    watchBlur(self, () => editor.finish());
    editor.type(typed);
  };
  const text = bridgeField(native, { self, on, coalesced }, { report });

  // node-gtk may run the pending microtasks after any signal, and so in the middle of a setter.
  let isSetting = false;
  const byUser = (action: () => unknown): (() => void) => coalesced(() => isSetting || action());
  const setter =
    <T>(set: (value: T) => void) =>
    (value: T): void => {
      isSetting = true;
      set(value);
      isSetting = false;
    };

  yieldWheel(self, native);
  // The text is the editor's alone. GTK's value moves only by its buttons, the wheel and assistive tools.
  on(native, "input", () => [1, native.getValue()]);
  on(native, "output", () => true);
  on(
    native,
    "value-changed",
    byUser(() => native.getValue() !== editor.value && editor.add(native.getValue() - editor.value)),
  );
  // Not the text's "activate": node-gtk fails on a signal that a key binding emits.
  onKey(self, native, "first", (chord) => {
    if (!isPlain(chord)) return false;
    if (chord.key !== "Enter") return editor.stepBy(chord.key);
    editor.finish();
    emit("activate", undefined);
    return true;
  });

  return {
    native,
    control: native,
    set: {
      range: setter((range) => {
        const { min, max, step, digits } = range;
        native.getAdjustment().configure(props.value, min, max, step, step * 10, 0);
        native.setDigits(Math.min(digits, 20));
        native.setWidthChars(Math.min(10, Math.max(min.toFixed(digits).length, max.toFixed(digits).length)));
        editor.setRange(range);
      }),
      value: setter((value) => {
        editor.setValue(value);
        native.getAdjustment().setValue(value);
      }),
    },
  };
};
