import {
  addShortcut,
  addWidget,
  checked,
  parseChord,
  primitives,
  type ClickEvents,
  type CommonOptions,
  type MenuItemProps,
  type Text,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { currentHolder, misplaced } from "../boxes/holder.js";
import { isInReach } from "../boxes/reach.js";

/** The options of a menu's item. Of the common ones, `enabled` and `visible` show. */
export interface MenuItemOptions extends CommonOptions {
  /** A key that runs the item while its menu is closed, such as `"Control+s"`. In a `popup`, the focus must be in its widget. An item that is disabled, hidden or on another page leaves the key alone. A key without Ctrl, Alt or Super is left to a focused text field that needs it, as it does Delete. */
  shortcut?: string;
}

type Item = Widget<MenuItemProps, ClickEvents>;

/** Whether it holds items. */
export const isMenu = ({ kind }: Widget): boolean => kind === "menu" || kind === "popup" || kind === "tray";

/** A menu bar's keys work in the whole window, and a context menu's while the focus is in its widget. */
function keyOwner(widget: Widget): Widget {
  return widget.kind === "popup" ? widget.holder! : widget.holder ? keyOwner(widget.holder) : widget;
}

/** Throws unless an item can go where widgets are being added. `text` helps to find the call. */
export function assertInMenu(text?: Value<Text>): void {
  if (!isMenu(currentHolder())) throw misplaced("menu() or popup()", text);
}

export function addItem(
  look: MenuItemProps["look"],
  text: Value<Text>,
  options: MenuItemOptions,
  init?: (item: Item) => void,
): Item {
  assertInMenu(text);
  const chord = options.shortcut === undefined ? null : checked('"shortcut"', () => parseChord(options.shortcut));
  const item = addWidget(primitives.menuItem, {
    props: { look, text, accelerator: chord },
    accepts: { shortcut: "once" },
    options,
    init,
  });
  if (chord)
    item.own(
      addShortcut(
        keyOwner(item),
        { ...chord, yieldsToText: true },
        () => item.dispatch("click", undefined),
        false,
        () => isInReach(item),
      ),
    );
  return item;
}
