import type { KeyChord } from "@ruiby/kernel";
import { departed } from "../common/children.js";
import { attach, controllersOf, isPlain, onKey } from "../common/controllers.js";
import { clearFocus, stopSelecting, withoutSelecting } from "../common/focus.js";
import { Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import { windowOf } from "../native/widget-tree.js";
import type { Definition, GtkPeer } from "../peer.js";
import { Tab } from "./tab.js";

export const tabs: Definition<"tabs"> = ({ widget: { props }, self, emit, on }) => {
  const native = new Gtk.Notebook();
  // GTK goes on to focus the new page's first field, and the next key would replace all of its text.
  on(native, "switch-page", () => afterGtk(stopSelecting()));
  on(native, "switch-page", (_page: unknown, index: number) => emit("change", index), true);
  // GTK cannot turn the page of a notebook that is in no window.
  function turn(): void {
    if (props.index >= 0 && native.getRoot()) withoutSelecting(() => native.setCurrentPage(props.index));
  }
  on(native, "notify::root", turn);

  const tabOf = new Map<GtkPeer, Tab>();
  let isWatching = false;
  function close(index: number): boolean {
    const isClosable = props.closable.includes(index);
    if (isClosable) emit("close", index);
    return isClosable;
  }
  function showButtons(): void {
    self.children.forEach(({ peer }, index) => tabOf.get(peer)!.setClosable(props.closable.includes(index)));
    if (!isWatching && props.closable.length > 0) watchInput();
  }
  function watchInput(): void {
    isWatching = true;
    const isDelete = (chord: KeyChord): boolean => chord.key === "Delete" && isPlain(chord) && native.isFocus();
    onKey(self, native, "last", (chord) => isDelete(chord) && close(native.getCurrentPage()));

    const turning = controllersOf(native).find((controller) => controller instanceof Gtk.GestureClick)!;
    const click = attach(native, new Gtk.GestureClick({ button: 0 }), "first");
    const tabAt = (x: number, y: number): GtkPeer | undefined => {
      const picked = native.pick(x, y, Gtk.PickFlags.DEFAULT);
      return self.children.find(({ peer }) => tabOf.get(peer)!.partOf(picked))?.peer;
    };
    let pressed: GtkPeer | undefined;
    on(click, "pressed", (_count: number, x: number, y: number) => {
      pressed = tabAt(x, y);
      // The notebook gets a press before a close button does, and would turn to the page.
      const part = pressed && tabOf.get(pressed)!.partOf(native.pick(x, y, Gtk.PickFlags.DEFAULT));
      turning.setPropagationPhase(Gtk.PropagationPhase[part === "button" ? "NONE" : "CAPTURE"]);
    });
    on(click, "released", (_count: number, x: number, y: number) => {
      if (pressed && click.getCurrentButton() === 2 && tabAt(x, y) === pressed) close(native.pageNum(pressed.native));
    });
  }

  return {
    native,
    control: native,
    grabFocus: () => native.getShowTabs() && native.grabFocus(),
    setChildren(children, previous) {
      // An empty row of tabs measures below zero.
      native.setShowTabs(children.some(({ peer }) => peer.view.props.visible));
      for (const peer of departed(children, previous)) {
        tabOf.get(peer)!.destroy();
        tabOf.delete(peer);
        withoutSelecting(() => native.removePage(native.pageNum(peer.native)));
      }
      children.forEach(({ peer, placement }, index) => {
        const page = peer.native;
        if (tabOf.has(peer)) native.reorderChild(page, index);
        else tabOf.set(peer, new Tab(native, page, index, () => close(native.pageNum(page))));
        tabOf.get(peer)!.setTitle(placement.title ?? "");
      });
      showButtons();
      // The kernel then passes the focus on.
      if (!native.getShowTabs() && native.isFocus()) clearFocus(windowOf(native)!);
    },
    set: { index: turn, closable: showButtons },
  };
};
