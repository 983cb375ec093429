import { shortenText } from "@ruiby/kernel/layout";
import { watchBlur } from "../common/blur.js";
import { bridgeField } from "../common/one-line.js";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const entry: Definition<"entry"> = ({ widget, self, emit, on, coalesced }) => {
  const native = new Gtk.Entry();
  const report = (value: string): void => {
    watchBlur(self);
    emit("change", value);
  };
  const reportPlace = (): void => emit("select", undefined);
  const text = bridgeField(native, { self, on, coalesced }, { report, reportPlace }, widget.props.value);
  on(native, "activate", () => emit("activate", undefined));
  return {
    native,
    control: native,
    set: {
      value: (value) => text.show(value),
      document: () => text.show(),
      placeholder: whenChanged("", (placeholder) => native.setPlaceholderText(shortenText(placeholder))),
      password: whenChanged(false, (password) => {
        native.setVisibility(!password);
        native.setInputPurpose(password ? Gtk.InputPurpose.PASSWORD : Gtk.InputPurpose.FREE_FORM);
      }),
      editable: whenChanged(true, (editable) => native.setEditable(editable)),
      size: whenChanged(0, (size) => {
        native.setWidthChars(size || -1);
        native.setMaxWidthChars(size || -1);
      }),
    },
  };
};
