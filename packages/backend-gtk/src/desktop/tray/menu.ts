// The protocol com.canonical.dbusmenu, by which a panel reads a menu and draws it itself.
import { isDeepStrictEqual } from "node:util";
import { RuibyError, type KeyChord, type TrayItem } from "@ruiby/kernel";
import { keyvalOf } from "../../common/keys.js";
import { Gdk } from "../../native/gi.js";
import type { Connection, Endpoint, Service } from "../bus/connection.js";
import {
  array,
  boxed,
  dictionary,
  flag,
  int,
  string,
  tuple,
  uint,
  type Makers,
  type Variant,
} from "../bus/variants.js";

export const MENU: Endpoint = { path: "/MenuBar", interface: "com.canonical.dbusmenu" };

const MODIFIERS = { control: "Control", alt: "Alt", shift: "Shift", meta: "Super" } as const;
const LAYOUT = "(ia{sv}av)";
const PROPERTY_LIST = "(ia{sv})";

const rootOf = (items: readonly TrayItem[]): TrayItem => ({
  id: 0,
  look: "menu",
  text: "",
  enabled: true,
  checked: false,
  accelerator: null,
  items,
});
const flatten = (item: TrayItem): TrayItem[] => [item, ...item.items.flatMap(flatten)];
const shapeOf = ({ id, look, accelerator, items }: TrayItem): unknown => [id, look, accelerator, items.map(shapeOf)];

function shortcutOf(chord: KeyChord): Variant {
  const held = Object.entries(MODIFIERS).filter(([modifier]) => chord[modifier as keyof typeof MODIFIERS]);
  const keys = [...held.map(([, name]) => name), Gdk.keyvalName(keyvalOf(chord.key)) ?? chord.key];
  return array("as", [array("s", keys.map(string))]);
}

/** Those that `names` lists, or all of them if it is empty. */
function propertiesOf({ look, text, enabled, checked, accelerator }: TrayItem, names: readonly string[] = []): Makers {
  const all: Makers =
    look === "separator"
      ? { type: () => string("separator") }
      : {
          // One underscore would mark the next letter as a key.
          label: () => string(text.replaceAll("_", "__")),
          enabled: () => flag(enabled),
          ...(look === "menu" && { "children-display": () => string("submenu") }),
          ...((look === "check" || look === "radio") && {
            "toggle-type": () => string(look === "check" ? "checkmark" : "radio"),
            "toggle-state": () => int(Number(checked)),
          }),
          ...(accelerator && { shortcut: () => shortcutOf(accelerator) }),
        };
  return Object.fromEntries(Object.entries(all).filter(([name]) => names.length === 0 || names.includes(name)));
}

const propertyLists = (items: readonly TrayItem[], names?: readonly string[]): Variant =>
  array(
    PROPERTY_LIST,
    items.map((item) => tuple(int(item.id), dictionary(propertiesOf(item, names)))),
  );

/** A negative depth has no end. */
function layoutOf(item: TrayItem, depth: number, names: readonly string[]): Variant {
  const children = depth === 0 ? [] : item.items.map((child) => boxed(layoutOf(child, depth - 1, names)));
  return tuple(int(item.id), dictionary(propertiesOf(item, names)), array("v", children));
}

/** The menu of one tray icon. */
export class TrayMenu {
  #items: ReadonlyMap<number, TrayItem> = new Map();
  #revision = 0;

  constructor(
    items: readonly TrayItem[],
    private readonly choose: (id: number) => void,
  ) {
    this.update(items, undefined);
  }

  /** Only a change of shape has the panel read the menu again, so one that is open stays still while a text ticks. */
  update(items: readonly TrayItem[], bus: Connection | undefined): void {
    const old = this.#items;
    const root = rootOf(items);
    const all = flatten(root);
    this.#items = new Map(all.map((item) => [item.id, item]));
    const changed = all.filter(({ id, text, enabled, checked }) => {
      const before = old.get(id);
      return before && (before.text !== text || before.enabled !== enabled || before.checked !== checked);
    });
    if (changed.length > 0) bus?.emit(MENU, "ItemsPropertiesUpdated", propertyLists(changed), array("(ias)"));
    if (old.has(0) && isDeepStrictEqual(shapeOf(old.get(0)!), shapeOf(root))) return;
    this.#revision++;
    bus?.emit(MENU, "LayoutUpdated", uint(this.#revision), int(0));
  }

  service(): Service {
    const unknownAmong = (ids: number[]): Variant => array("i", ids.filter((id) => !this.#items.has(id)).map(int));
    const onEvent = (id: number, event: string): void => {
      if (event === "clicked") this.choose(id);
    };
    return {
      ...MENU,
      properties: {
        Version: ["u", () => uint(3)],
        Status: ["s", () => string("normal")],
        TextDirection: ["s", () => string("ltr")],
        IconThemePath: ["as", () => array("s")],
      },
      methods: {
        GetLayout: [
          ["i", "i", "as"],
          ["u", LAYOUT],
          (id: number, depth: number, names: string[]) => {
            const layout = layoutOf(this.#item(id), depth, names);
            return [uint(this.#revision), layout];
          },
        ],
        GetGroupProperties: [
          ["ai", "as"],
          [`a${PROPERTY_LIST}`],
          (ids: number[], names: string[]) => {
            const items = ids.length === 0 ? [...this.#items.values()] : ids.flatMap((id) => this.#items.get(id) ?? []);
            return [propertyLists(items, names)];
          },
        ],
        GetProperty: [["i", "s"], ["v"], (id: number, name: string) => [boxed(this.#property(id, name))]],
        Event: [["i", "s", "v", "u"], [], onEvent],
        EventGroup: [
          ["a(isvu)"],
          ["ai"],
          (events: [number, string][]) => {
            for (const [id, event] of events) onEvent(id, event);
            return [unknownAmong(events.map(([id]) => id))];
          },
        ],
        AboutToShow: [["i"], ["b"], () => [flag(false)]],
        AboutToShowGroup: [["ai"], ["ai", "ai"], (ids: number[]) => [array("i"), unknownAmong(ids)]],
      },
      signals: { LayoutUpdated: ["u", "i"], ItemsPropertiesUpdated: [`a${PROPERTY_LIST}`, "a(ias)"] },
    };
  }

  #item(id: number): TrayItem {
    const item = this.#items.get(id);
    if (!item) throw new RuibyError(`The menu has no item ${id}.`);
    return item;
  }

  #property(id: number, name: string): Variant {
    const [make] = Object.values(propertiesOf(this.#item(id), [name]));
    if (!make) throw new RuibyError(`The item ${id} has no property "${name}".`);
    return make();
  }
}
