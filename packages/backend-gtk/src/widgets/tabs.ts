import { shortenText } from "@ruiby/kernel/layout";
import { departed } from "../common/children.js";
import { stopSelecting, withoutSelecting } from "../common/focus.js";
import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type { Label } from "../native/types.js";
import type { Definition } from "../peer.js";
import { nameParts } from "../versions/names.js";

export const tabs: Definition<"tabs"> = ({ widget: { props }, emit, on }) => {
  const native = new Gtk.Notebook();
  // GTK goes on to focus the new page's first field, and the next key would replace all of its text.
  on(native, "switch-page", () => afterGtk(stopSelecting()));
  on(native, "switch-page", (_page: unknown, index: number) => emit("change", index), true);
  // GTK cannot turn the page of a notebook that is in no window.
  function turn(): void {
    if (props.index >= 0 && native.getRoot()) withoutSelecting(() => native.setCurrentPage(props.index));
  }
  on(native, "notify::root", turn);
  return {
    native,
    control: native,
    setChildren(children, previous) {
      // An empty row of tabs measures below zero.
      native.setShowTabs(children.some(({ peer }) => peer.view.props.visible));
      for (const peer of departed(children, previous))
        withoutSelecting(() => native.removePage(native.pageNum(peer.native)));
      children.forEach(({ peer: { native: page }, placement }, index) => {
        if (native.pageNum(page) < 0) native.insertPage(page, new Gtk.Label(), index);
        else native.reorderChild(page, index);
        const [label, title] = [native.getTabLabel(page) as Label, placement.title ?? ""];
        label.setText(shortenText(title));
        nameParts(() => [label.getParent()], [title]);
      });
    },
    set: { index: turn },
  };
};
