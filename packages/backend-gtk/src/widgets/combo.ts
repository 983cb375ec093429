import { shortenText } from "@ruiby/kernel/layout";
import { GLib, Gtk } from "../native/gi.js";
import { cancelTooltip } from "../native/tooltip.js";
import type { ListView, SingleSelection, Widget } from "../native/types.js";
import { childrenOf, labelIn, nodesIn } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";

/** The list that drops down. */
export const listOfCombo = (combo: Widget): ListView =>
  nodesIn(nodesIn(combo, "popover")[0]!, "listview")[0] as ListView;

export const combo: Definition<"combo"> = ({ self, emit, on, coalesced }) => {
  // A newer GTK refuses to select nothing. So a blank item follows the choices, and the list leaves it out.
  const strings = Gtk.StringList.new([""]);
  const offered = new Gtk.SliceListModel({ model: strings, size: 0 });
  const native = new Gtk.DropDown({ model: strings });
  const list = listOfCombo(native);
  const lit = list.getModel() as SingleSelection;
  lit.setModel(offered);
  // GTK's "(None)" never shows, but would take room.
  labelIn(native)?.setText("");
  on(
    native,
    "notify::selected",
    () => native.getSelected() < offered.getSize() && emit("change", native.getSelected()),
  );
  // Left alone, the arrow keys start from a row that depends on the version of GTK, and on what was last lit.
  const lightChoice = (): void => {
    if (!list.getMapped() || offered.getSize() === 0) return;
    const row = native.getSelected() < offered.getSize() ? native.getSelected() : 0;
    lit.setSelected(row);
    list.activateAction("list.scroll-to-item", GLib.Variant.newUint32(row));
    childrenOf(list)
      .find((child) => child.getStateFlags() & Gtk.StateFlags.SELECTED)
      ?.grabFocus();
  };
  on(list, "map", coalesced(lightChoice));
  const button = native.getFirstChild()!;
  return {
    native,
    control: native,
    surfaces: [button],
    // The button inside it is what takes the focus.
    announced: [native, button],
    set: {
      choices(choices) {
        const count = offered.getSize();
        offered.setSize(0);
        strings.splice(
          0,
          count,
          choices.map((choice) => shortenText(choice)),
        );
        offered.setSize(choices.length);
      },
      index: (index) => native.setSelected(index < 0 ? offered.getSize() : Math.min(index, offered.getSize())),
    },
    destroy: () => void self.host.atCommit.add(cancelTooltip),
  };
};
