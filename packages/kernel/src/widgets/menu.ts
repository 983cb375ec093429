import type { KeyChord } from "../values/keys.js";
import type { ClickEvents } from "./button.js";
import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A bar of menus. F10 opens the first. In menus, only `enabled` and `visible` of the common properties show. */
export type MenuBarProps = Record<never, never>;

export const menuBar: Primitive<MenuBarProps, NoEvents> = {
  kind: "menuBar",
  capacity: Infinity,
  props: {},
  events: {},
  describe: () => ({ role: "menubar" }),
};

/** A title in a menu bar, or a submenu. It holds items and menus. */
export interface MenuProps {
  text: string;
}

export const menu: Primitive<MenuProps, NoEvents> = {
  kind: "menu",
  capacity: Infinity,
  props: { text: prop.text() },
  events: {},
  describe: ({ text }) => ({ role: "menuitem", text }),
};

/** The items and menus that open on a right click on the parent, or on Shift+F10 or the Menu key inside it. */
export type PopupProps = Record<never, never>;

export const popup: Primitive<PopupProps, NoEvents> = {
  kind: "popup",
  capacity: Infinity,
  floating: true,
  props: {},
  events: {},
  describe: () => ({ role: "menu" }),
};

/** One line of a menu. */
export interface MenuItemProps {
  /** It never changes. */
  look: "action" | "check" | "separator";
  /** Whether a "check" is one of several choices, and has a round mark. It never changes. */
  radio?: boolean;
  text: string;
  /** A click does not change it: the word does. */
  checked: boolean;
  /** Only shown. The word puts the shortcut itself on the window. */
  accelerator: KeyChord | null;
}

export const menuItem: Primitive<MenuItemProps, ClickEvents> = {
  kind: "menuItem",
  props: {
    look: prop.choice("action", "check", "separator"),
    radio: prop.flag(),
    text: prop.text(),
    checked: prop.flag(),
    accelerator: prop.trusted<KeyChord | null>(null),
  },
  events: { click: {} },
  describe({ look, radio, text, checked }) {
    if (look === "separator") return { role: "separator" };
    if (look === "action") return { role: "menuitem", text };
    return { role: radio ? "menuitemradio" : "menuitemcheckbox", text, checked, value: checked };
  },
};

/** Of the lines of an open menu that can be chosen, the one that a key lights. The keys go round at the ends. */
export function lineAfterKey<L>(lines: readonly L[], lit: L | undefined, { key, shift }: KeyChord): L | undefined {
  const by = { ArrowDown: 1, ArrowUp: -1, Tab: shift ? -1 : 1, Home: 1, End: -1 }[key];
  if (!by) return undefined;
  const from = key === "Home" || key === "End" ? -1 : lines.indexOf(lit as L);
  return lines.at(from < 0 ? Math.min(0, by) : (from + by) % lines.length);
}
