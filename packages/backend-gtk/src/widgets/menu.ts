// GTK builds menus from a model, so their peers are no widgets: a bar or a popup turns all that it holds into one model.
import { nameWidget } from "../common/announce.js";
import { attach, onKey } from "../common/controllers.js";
import { isRightToLeft, mirrorMenuKeys } from "../common/direction.js";
import { focusRestorer } from "../common/menu-focus.js";
import { popUpUnlit, steerMenu } from "../common/menu-keys.js";
import { tamePopover } from "../common/popovers.js";
import { GLib, Gdk, Gio, Gtk } from "../native/gi.js";
import { cancelTooltip } from "../native/tooltip.js";
import type { GioModule, PopoverMenu, Widget } from "../native/types.js";
import { labelIn, nodesIn, pointIn, rectIn, windowOf } from "../native/widget-tree.js";
import { peerAround, type Definition, type GtkPeer, type Parts } from "../peer.js";
import { pointPopoverAt } from "../versions/popovers.js";
import { MenuModel, actions, entriesOf, isSeparator, labelOf } from "./menu-model.js";

/** The widget that GTK has made for a menu or an item, for as long as its model stands. */
export const menuWidgets = new WeakMap<GtkPeer, Widget>();
/** The popover of a menu or a popup. */
export const menuPopovers = new WeakMap<GtkPeer, PopoverMenu>();
/** The popup that opens on a peer. */
export const popups = new WeakMap<GtkPeer, GtkPeer>();

const prepared = new WeakSet<PopoverMenu>();
const rebuilders = new WeakMap<GtkPeer, () => void>();
let actionCount = 0;

const ownerOf = (peer: GtkPeer): GtkPeer => (rebuilders.has(peer) || !peer.parent ? peer : ownerOf(peer.parent));

function prepare(popover: PopoverMenu, parent: GtkPeer): void {
  prepared.add(popover);
  tamePopover(popover);
  // This popover goes with the model, and takes its handler with it.
  if (parent.view.kind === "menuBar") popover.connect("closed", focusRestorer(parent));
  else if (isRightToLeft()) popover.setPosition(Gtk.PositionType.LEFT);
  mirrorMenuKeys(popover);
  steerMenu(new WeakRef(popover));
}

/** Pairs the entries of a menu with the widgets that GTK made from its model. */
function findWidgets(menu: GtkPeer, holder: Widget): void {
  const widgets = nodesIn(holder, menu.view.kind === "menuBar" ? "item" : "modelbutton");
  const entries = entriesOf(menu).filter((peer) => !isSeparator(peer));
  entries.forEach((peer, index) => {
    const widget = widgets[index]!;
    menuWidgets.set(peer, widget);
    // Newer versions of GTK give a screen reader no name for a line.
    if (menu.view.kind !== "menuBar") nameWidget(widget, (peer.view.props as { text?: string }).text ?? "");
    if (actions.has(peer)) return;
    const popover = nodesIn(widget, "popover")[0] as PopoverMenu;
    widget.setSensitive(peer.view.props.enabled);
    // A title would take the focus from the user's field as soon as the pointer passed over it.
    if (menu.view.kind === "menuBar") widget.setFocusable(false);
    if (!prepared.has(popover)) prepare(popover, menu);
    menuPopovers.set(peer, popover);
    findWidgets(peer, popover);
  });
}

function forgetWidgets(menu: GtkPeer): void {
  for (const { peer } of menu.children) {
    menuWidgets.delete(peer);
    forgetWidgets(peer);
    menuPopovers.delete(peer);
  }
}

/**
 * A late event can leave the window's pointer on a menu that has closed. GTK 4.8 crashes at the next layout if that
 * menu has lost its surface by then. A change of sensitivity makes the window look for the pointer's widget again.
 */
function releasePointer(holder: Widget): void {
  if (holder.getMapped()) return;
  holder.setSensitive(!holder.getSensitive());
  holder.setSensitive(!holder.getSensitive());
}

const linesIn = (menu: GtkPeer): GtkPeer[] => menu.children.flatMap(({ peer }) => [peer, ...linesIn(peer)]);

/** GTK lights the first line when the lit one moves or goes. The result lights the same one again, or else none. */
function noteLitLine(owner: GtkPeer, holder: Widget): (() => void) | undefined {
  const window = windowOf(holder);
  const focused = window?.getFocus();
  if (!window || !focused?.isAncestor(holder) || !focused.getMapped()) return undefined;
  const popover = focused.getNative() as unknown as Widget;
  const lit = linesIn(owner).find((peer) => menuWidgets.get(peer) === focused);
  return () => {
    if (focused.getRoot()) return;
    if (!(lit && menuWidgets.get(lit)?.grabFocus())) window.setFocus(popover);
  };
}

/** Makes `owner` show its menus in `holder`. */
function showMenus(owner: GtkPeer, holder: Widget & { setMenuModel(model: GioModule.MenuModel): void }): void {
  let shown: MenuModel | undefined;
  rebuilders.set(owner, () => {
    if (owner.destroyed) return;
    if (shown?.canUpdate) {
      const relight = noteLitLine(owner, holder);
      forgetWidgets(owner);
      shown.update();
      findWidgets(owner, holder);
      relight?.();
      return cancelTooltip();
    }
    const group = new Gio.SimpleActionGroup();
    const { model } = (shown = new MenuModel(owner, group));
    // A bar's open menu goes with the old model, without saying that it has closed.
    const hadFocus = owner.view.kind === "menuBar" && windowOf(holder)?.getFocus()?.isAncestor(holder);
    forgetWidgets(owner);
    releasePointer(holder);
    holder.insertActionGroup("menu", group);
    holder.setMenuModel(model);
    findWidgets(owner, holder);
    if (hadFocus) focusRestorer(owner)();
    cancelTooltip();
  });
}

function rebuildLater(peer: GtkPeer): void {
  const rebuild = rebuilders.get(ownerOf(peer));
  if (rebuild) peer.host.atCommit.add(rebuild);
}

/** A model cannot change a line's text, so that goes straight to the widget. */
function showText(peer: GtkPeer, text: string): void {
  const widget = menuWidgets.get(peer);
  if (!widget) rebuildLater(peer);
  else if (peer.parent!.view.kind === "menuBar") labelIn(widget)!.setLabel(labelOf(text));
  else {
    (widget as Widget & { text: string }).text = labelOf(text);
    nameWidget(widget, text);
  }
}

/** The parts of a peer that is only a line in a model. */
function modelParts(self: GtkPeer): Parts & { refresh(): void } {
  const refresh = (): void => rebuildLater(self);
  return { native: self.parent!.native, refresh, setChildren: refresh };
}

export const menuBar: Definition<"menuBar"> = ({ self }) => {
  const native = new Gtk.PopoverMenuBar();
  showMenus(self, native);
  return {
    native,
    setChildren: () => rebuildLater(self),
    set: {},
    destroy() {
      native.setMenuModel(new Gio.Menu());
      self.host.atCommit.add(cancelTooltip);
    },
  };
};

export const menu: Definition<"menu"> = ({ self }) => {
  const parts = modelParts(self);
  return { ...parts, set: { text: (text) => showText(self, text) } };
};

export const menuItem: Definition<"menuItem"> = ({ widget: { props }, self, emit, on }) => {
  const parts = modelParts(self);
  const name = `item${++actionCount}`;
  const state = (): ReturnType<typeof GLib.Variant.newBoolean> => GLib.Variant.newBoolean(props.checked);
  const target = props.radio ? GLib.VariantType.new("b") : null;
  const action =
    props.look === "check" ? Gio.SimpleAction.newStateful(name, target, state()) : Gio.SimpleAction.new(name, null);
  let visible = props.visible;
  actions.set(self, action);
  on(action, "activate", () => emit("click", undefined));
  return {
    ...parts,
    refresh() {
      action.setEnabled(props.enabled);
      if (visible !== (visible = props.visible)) parts.refresh();
    },
    set: {
      look() {},
      radio() {},
      text: (text) => showText(self, text),
      checked: () => props.look === "check" && action.setState(state()),
      accelerator: parts.refresh,
    },
  };
};

export const popup: Definition<"popup"> = ({ widget: { props }, self, parent, on }) => {
  const target = parent!;
  const native = Gtk.PopoverMenu.newFromModelFull(new Gio.Menu(), Gtk.PopoverMenuFlags.NESTED);
  native.setHasArrow(false);
  native.setHalign(Gtk.Align.START);
  mirrorMenuKeys(native);
  showMenus(self, native);
  popups.set(target, self);
  menuPopovers.set(self, native);

  /** Of nested popups, the innermost opens. A cell's field has its own menu, and not that of its rows. */
  function opensOn(widget: Widget | null): boolean {
    let peer = peerAround(widget);
    while (peer && !popups.has(peer) && peer.view.kind !== "cellEditor") peer = peer.parent;
    return popups.get(peer ?? target) === self && props.enabled && props.visible && entriesOf(self).length > 0;
  }

  function openAt(x: number, y: number, isByKey: boolean): void {
    // Few widgets can hold a popover, and it would take their colours and font. The window's body can.
    const body = self.root.children[0]!.peer.native;
    if (!native.getParent()) {
      native.setParent(body);
      on(native, "closed", focusRestorer(self));
      steerMenu(new WeakRef(native));
    }
    pointPopoverAt(native, pointIn(target.native, { x, y }, body));
    if (isByKey) native.popup();
    else popUpUnlit(native);
  }

  const click = attach(target.native, new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY }), "first");
  on(click, "pressed", (_count: number, x: number, y: number) => {
    const picked = target.native.pick(x, y, Gtk.PickFlags.DEFAULT);
    if (!opensOn(picked)) return;
    peerAround(picked)?.parts.rightClick?.(picked);
    click.setState(Gtk.EventSequenceState.CLAIMED);
    openAt(x, y, false);
  });
  const keys = onKey(self, target.native, "first", ({ key, shift }) => {
    const focused = windowOf(target.native)?.getFocus() ?? null;
    if (!(key === "ContextMenu" || (key === "F10" && shift)) || !opensOn(focused)) return false;
    const { x, y, width, height } = rectIn(focused ?? target.native, target.native);
    openAt(x + width / 2, y + height / 2, true);
    return true;
  });

  return {
    native,
    refresh() {},
    setChildren: () => rebuildLater(self),
    set: {},
    destroy() {
      if (popups.get(target) === self) popups.delete(target);
      for (const controller of [click, keys]) target.native.removeController(controller);
      native.popdown();
      releasePointer(native);
      native.setMenuModel(new Gio.Menu());
      native.unparent();
      self.host.atCommit.add(cancelTooltip);
    },
  };
};
