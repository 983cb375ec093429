// The panel draws a tray icon and its menu, so their peers only describe them to the app's `Desktop`.
import type { Backend, Child, Peer, PeerContext } from "../backend/contract.js";
import type { TrayIcon, TrayItem, TrayListener, TrayState } from "../backend/desktop.js";
import type { Reading } from "../backend/probe.js";
import { DesktopToken } from "../tokens.js";
import type { Widget } from "../tree/widget.js";
import { commonProps } from "../widgets/common.js";
import type { MenuItemProps } from "../widgets/menu.js";
import type { TrayEvents, TrayProps } from "./primitive.js";

type Context = PeerContext<object, TrayEvents, TrayPartPeer>;

const forEachName = <T>(props: object, value: T): Record<string, T> =>
  Object.fromEntries(Object.keys(props).map((name) => [name, value]));

/** The peer of a tray icon, or of a line of its menu. */
export abstract class TrayPartPeer implements Peer {
  readonly set: Readonly<Record<string, () => void>>;
  children: readonly TrayPartPeer[] = [];
  abstract readonly icon: IconPeer;
  abstract readonly parent: TrayPartPeer | undefined;

  constructor(protected readonly context: Context) {
    this.set = forEachName(this.widget.primitive.props, () => this.icon.changed());
  }

  get widget(): Widget {
    return (this.context.widget as Widget).latest;
  }

  setChildren(children: readonly Child[]): void {
    this.children = children.map(({ peer }) => peer as TrayPartPeer);
    this.icon.changed();
  }

  /** The window that it was made in has no part in this: it may be hidden, or under a dialog. */
  is(state: "enabled" | "visible"): boolean {
    return (
      this.widget.props[state] && (this.parent ? this.parent.is(state) : state === "enabled" || this.icon.isAvailable)
    );
  }

  read(): Reading {
    const { primitive, props } = this.widget;
    const { text, value, checked } = primitive.describe(props);
    const bounds = { x: 0, y: 0, width: 0, height: 0 };
    const [enabled, visible] = [this.is("enabled"), this.is("visible")];
    return { text, value, checked, enabled, visible, focused: false, bounds, tooltip: props.tooltip };
  }

  click(): void {
    if (this.is("enabled") && this.is("visible")) this.context.emit("click", undefined);
  }

  protected get items(): TrayItem[] {
    return (this.children as ItemPeer[]).filter(({ widget }) => widget.props.visible).map((item) => item.describe());
  }

  protected find(id: number): ItemPeer | undefined {
    for (const item of this.children as ItemPeer[]) {
      const found = item.id === id ? item : item.find(id);
      if (found) return found;
    }
    return undefined;
  }
}

class ItemPeer extends TrayPartPeer {
  readonly parent: TrayPartPeer = this.context.parent!;
  readonly icon: IconPeer = this.parent.icon;
  readonly id: number = ++this.icon.itemCount;

  describe(): TrayItem {
    const props = this.widget.props as Partial<MenuItemProps>;
    const { look = "menu", text = "", checked = false, accelerator = null, radio } = props;
    const enabled = this.is("enabled");
    return { id: this.id, look: radio ? "radio" : look, text, enabled, checked, accelerator, items: this.items };
  }
}

class IconPeer extends TrayPartPeer {
  readonly parent = undefined;
  readonly icon: IconPeer = this;
  itemCount = 0;
  isAvailable = false;
  #shown: TrayIcon | undefined;
  #isStale = false;

  /** However much an update changes, the desktop hears of it once. */
  changed(): void {
    if (this.#isStale) return;
    this.#isStale = true;
    queueMicrotask(() => {
      this.#isStale = false;
      if (!this.widget.destroyed) this.widget.app.scope.guard(() => this.#publish());
    });
  }

  destroy(): void {
    this.#shown?.remove();
    this.#shown = undefined;
    this.isAvailable = false;
  }

  #publish(): void {
    const widget = this.widget as Widget<TrayProps>;
    const { visible, icon, fg: ink, tooltip } = widget.props;
    if (!visible) {
      this.destroy();
      return this.context.emit("withdrawn", undefined);
    }
    const state: TrayState = { icon, ink, name: widget.props.name, tooltip, items: this.items };
    if (this.#shown) return this.#shown.update(state);
    const listener: TrayListener = {
      available: (isAvailable) => this.context.emit("available", (this.isAvailable = isAvailable)),
      click: () => this.click(),
      choose: (id) => this.find(id)?.click(),
    };
    this.#shown = widget.app.get(DesktopToken).addTrayIcon?.(state, listener);
    if (!this.#shown) listener.available(false);
  }
}

/** The part of a backend that makes peers and keeps them up to date. */
export type PeerHost = Pick<Backend, "name" | "peers" | "common" | "focus" | "announce">;

const newItem = (context: Context): ItemPeer => new ItemPeer(context);

const TRAY_HOST: PeerHost = {
  name: "tray",
  peers: {
    tray: (context: Context) => new IconPeer(context),
    menu: newItem,
    menuItem: newItem,
  } as unknown as PeerHost["peers"],
  common: forEachName(commonProps, (peer: TrayPartPeer) => peer.icon.changed()),
  focus() {},
};

/** What shows a widget: its app's backend, unless it is in the tray. */
export const hostOf = (widget: Widget): PeerHost => (widget.isInTray ? TRAY_HOST : widget.app.backend);
