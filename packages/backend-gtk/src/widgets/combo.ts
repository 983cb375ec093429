import { shortenText } from "@ruiby/kernel/layout";
import { Gtk } from "../native/gi.js";
import { cancelTooltip } from "../native/tooltip.js";
import { labelIn } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";

export const NO_POSITION = 0xffff_ffff;

export const combo: Definition<"combo"> = ({ self, emit, on }) => {
  const strings = new Gtk.StringList();
  const native = new Gtk.DropDown({ model: strings });
  // This is where GTK says "(None)".
  labelIn(native)?.setText("");
  on(native, "notify::selected", () => native.getSelected() !== NO_POSITION && emit("change", native.getSelected()));
  return {
    native,
    control: native,
    surfaces: [native.getFirstChild()!],
    set: {
      choices: (choices) =>
        strings.splice(
          0,
          strings.getNItems(),
          choices.map((choice) => shortenText(choice)),
        ),
      index: (index) => native.setSelected(index < 0 ? NO_POSITION : index),
    },
    destroy: () => void self.host.atCommit.add(cancelTooltip),
  };
};
