import { shortenText } from "@ruiby/kernel/layout";
import { bridgeField } from "../common/one-line.js";
import { whenChanged } from "../common/when-changed.js";
import { Gtk } from "../native/gi.js";
import type { Definition } from "../peer.js";

export const entry: Definition<"entry"> = (tools) => {
  const { widget, emit, on } = tools;
  const native = new Gtk.Entry();
  const text = bridgeField(native, tools, (value) => emit("change", value), widget.props.value);
  on(native, "activate", () => emit("activate", undefined));
  return {
    native,
    control: native,
    set: {
      value: (value) => text.show(value),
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
