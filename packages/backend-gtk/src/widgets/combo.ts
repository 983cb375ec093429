import { choiceNow } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { isPlain, onKey } from "../common/controllers.js";
import { tamePopover } from "../common/popovers.js";
import { GLib, Gtk } from "../native/gi.js";
import { cancelTooltip } from "../native/tooltip.js";
import type { ListView, Popover, SingleSelection, Widget } from "../native/types.js";
import { childrenOf, labelIn, nodesIn } from "../native/widget-tree.js";
import type { Definition } from "../peer.js";

const MOST_ROW_WIDGETS = 200;
/** Keeps a drop-down until the rows that have left its list are collected. */
const untilNextCollection = new FinalizationRegistry<Widget>(() => {});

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
  let shown: readonly string[] = [];
  let toLight: number | undefined;
  const light = coalesced(() => {
    const row = toLight ?? (native.getSelected() < offered.getSize() ? native.getSelected() : 0);
    toLight = undefined;
    if (!list.getMapped() || offered.getSize() === 0) return;
    lit.setSelected(row);
    const litRow = (): Widget | undefined =>
      childrenOf(list).find((child) => child.getStateFlags() & Gtk.StateFlags.SELECTED);
    if (litRow()?.isFocus()) return;
    list.activateAction("list.scroll-to-item", GLib.Variant.newUint32(row));
    litRow()?.grabFocus();
  });
  // Left alone, the arrow keys start from a row that depends on the version of GTK, and on what was last lit.
  on(list, "map", light);
  on(list, "map", () => tamePopover(nodesIn(native, "popover")[0] as Popover));
  // GTK's space bar would only light the row that is lit already.
  onKey(self, list, "first", (chord) => {
    if (chord.key !== " " || !isPlain(chord)) return false;
    return list.activateAction("list.activate-item", GLib.Variant.newUint32(lit.getSelected()));
  });

  /** GTK lights the selected choice, and forgets the lit one when the choices change. */
  function keepingLight(change: () => void, choices: readonly string[] = shown): void {
    if (list.getMapped()) {
      toLight = choiceNow(shown, choices, toLight ?? lit.getSelected());
      light();
    }
    change();
  }

  /** Only the choices that differ are replaced, so that an open list keeps its scroll position. */
  function showChoices(choices: readonly string[]): void {
    const shortest = Math.min(shown.length, choices.length);
    let [head, tail] = [0, 0];
    while (head < shortest && shown[head] === choices[head]) head++;
    while (head + tail < shortest && shown.at(-1 - tail) === choices.at(-1 - tail)) tail++;
    const added = choices.slice(head, choices.length - tail).map((choice) => shortenText(choice));
    // GTK 4.8 may remove the wrong rows from the middle of a list that is too long to have a widget for each.
    const startsAfresh = shown.length > MOST_ROW_WIDGETS && head + tail < shown.length;
    offered.setSize(startsAfresh ? 0 : Math.max(shown.length, choices.length));
    strings.splice(head, shown.length - head - tail, added);
    offered.setSize((shown = choices).length);
  }
  const button = native.getFirstChild()!;
  return {
    native,
    control: native,
    surfaces: [button],
    // The button inside it is what takes the focus.
    announced: [native, button],
    set: {
      choices: (choices) => keepingLight(() => showChoices(choices), choices),
      index: (index) =>
        keepingLight(() => native.setSelected(index < 0 ? shown.length : Math.min(index, shown.length))),
    },
    destroy() {
      // A row that JavaScript has seen may outlive the drop-down, which GTK's own factory would then use.
      native.setFactory(null);
      untilNextCollection.register({}, native);
      self.host.atCommit.add(cancelTooltip);
    },
  };
};
