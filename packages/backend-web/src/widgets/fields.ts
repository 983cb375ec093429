import { SpinEditor } from "@ruiby/kernel";
import type { Definition } from "../mirror/peer.js";
import { SharedText } from "../text/shared-text.js";

export const entry: Definition<"entry"> = (peer) => {
  const { props, emit } = peer;
  const text = new SharedText(peer, { isEditable: () => props.editable, edited: (value) => emit("change", value) });
  return {
    ...text.parts,
    set: {
      ...peer.mirroring("placeholder", "password", "editable", "size"),
      value: (value) => text.show(value),
      document: () => text.show(),
    },
    on: { ...text.handlers, activate: () => emit("activate", undefined), blur: () => emit("blur", undefined) },
  };
};

export const spin: Definition<"spin"> = (peer) => {
  const { props, emit } = peer;
  const text = new SharedText(peer, { isEditable: () => true, edited: (typed) => editor.type(typed) });
  const editor: SpinEditor = new SpinEditor({
    show: (shown) => text.show(shown),
    deselect: text.parts.dropSelection,
    emit(event, payload) {
      peer.resend("value");
      emit(event, payload as never);
    },
  });
  return {
    ...text.parts,
    set: {
      range(range) {
        peer.show("range", range);
        editor.setRange(range);
      },
      value(value) {
        editor.setValue(value);
        peer.showLater("value", () => editor.value);
      },
    },
    on: {
      ...text.handlers,
      step: (steps) => editor.add(steps * props.range.step),
      finish: () => editor.finish(),
      blur: () => emit("blur", undefined),
      activate() {
        editor.finish();
        emit("activate", undefined);
      },
    },
  };
};
