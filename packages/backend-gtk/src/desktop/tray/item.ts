import type { TrayIcon, TrayListener, TrayState } from "@ruiby/kernel";
import { badgeOf } from "../badge.js";
import { Connection, type Endpoint, type Method, type Service } from "../bus/connection.js";
import { array, bytes, flag, int, objectPath, string, tuple, type Variant } from "../bus/variants.js";
import { asMarkup } from "../markup.js";
import type { Sender } from "../services.js";
import { MENU, TrayMenu } from "./menu.js";
import { registerWithPanels } from "./watcher.js";

const ITEM: Endpoint = { path: "/StatusNotifierItem", interface: "org.kde.StatusNotifierItem" };
const ICON_SIDES = [22, 32, 64];
const PIXMAP = "(iiay)";

const ignored = (...takes: string[]): Method => [takes, [], () => {}];

function toArgb(rgba: Uint8Array): Uint8Array {
  return rgba.map((_, at) => rgba[at % 4 === 0 ? at + 3 : at - 1]!);
}

/** A StatusNotifierItem. It has a connection of its own, since closing that is the one way to take it off a panel. */
export class StatusItem implements TrayIcon {
  readonly #menu: TrayMenu;
  #bus: Connection | undefined;
  #isRemoved = false;

  constructor(
    private readonly sender: Sender,
    private state: TrayState,
    private readonly listener: TrayListener,
  ) {
    this.#menu = new TrayMenu(state.items, (id) => listener.choose(id));
    Connection.open().then(
      (bus) => (this.#isRemoved ? bus.close() : this.#serve(bus)),
      () => this.#isRemoved || listener.available(false),
    );
  }

  update(state: TrayState): void {
    const old = this.state;
    this.state = state;
    const bus = this.#bus;
    this.#menu.update(state.items, bus);
    if (state.icon !== old.icon || state.ink !== old.ink) bus?.emit(ITEM, "NewIcon");
    if (state.name !== old.name) bus?.emit(ITEM, "NewTitle");
    if (state.name !== old.name || state.tooltip !== old.tooltip) bus?.emit(ITEM, "NewToolTip");
  }

  remove(): void {
    this.#isRemoved = true;
    this.#bus?.close();
    this.#bus = undefined;
  }

  #serve(bus: Connection): void {
    this.#bus = bus;
    bus.serve(this.#service());
    bus.serve(this.#menu.service());
    registerWithPanels(
      bus,
      () => this.#isRemoved,
      (isAvailable) => this.listener.available(isAvailable),
    );
  }

  get #name(): string {
    return this.state.name || this.sender.name;
  }

  #pixmaps(): Variant {
    const { icon, ink } = this.state;
    const pixmap = (side: number): Variant =>
      tuple(int(side), int(side), bytes(toArgb(badgeOf(icon!, side, ink, this.sender.warn))));
    return array(PIXMAP, icon ? ICON_SIDES.map(pixmap) : []);
  }

  /** The heading should be plain text, but waybar reads it as markup. So a text with a sign of markup goes under it. */
  #tooltip(): Variant {
    const text = this.state.tooltip || this.#name;
    const isPlain = asMarkup(text) === text;
    const [heading, details] = isPlain ? [text, ""] : [this.#name.replace(/[<>&]/g, " "), asMarkup(text)];
    return tuple(string(""), array(PIXMAP), string(heading), string(details));
  }

  #service(): Service {
    const fixed = (text: string): [string, () => Variant] => ["s", () => string(text)];
    return {
      ...ITEM,
      properties: {
        Category: fixed("ApplicationStatus"),
        Id: fixed(this.sender.id),
        Title: ["s", () => string(this.#name)],
        Status: fixed("Active"),
        IconName: fixed(""),
        IconPixmap: [`a${PIXMAP}`, () => this.#pixmaps()],
        ToolTip: [`(sa${PIXMAP}ss)`, () => this.#tooltip()],
        ItemIsMenu: ["b", () => flag(false)],
        Menu: ["o", () => objectPath(MENU.path)],
      },
      methods: {
        Activate: [["i", "i"], [], () => this.listener.click()],
        SecondaryActivate: ignored("i", "i"),
        ContextMenu: ignored("i", "i"),
        Scroll: ignored("i", "s"),
      },
      signals: { NewTitle: [], NewIcon: [], NewToolTip: [] },
    };
  }
}
