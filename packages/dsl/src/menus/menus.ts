import {
  activeScope,
  addWidget,
  asVariant,
  buildInside,
  defineWord,
  misuse,
  primitives,
  refuseOptions,
  trailing,
  widgetOf,
  type Builder,
  type CommonOptions,
  type Handle,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { currentHolder, misplaced } from "../boxes/holder.js";
import type { ToggleHandle } from "../choices/toggles.js";
import { fillMenu, fillWithItems } from "./fill.js";
import { addItem, isMenu, type MenuItemOptions } from "./items.js";

export type { MenuItemOptions };

/** An item's `options?, onClick?`. */
export type MenuItemArguments = Trailing<MenuItemOptions, () => void>;

/**
 * A bar of menus. F10 opens the first.
 * @example
 * ```ts
 * menuBar(() => {
 *   menu("File", () => menuButton("Quit", { shortcut: "Control+q" }, () => ruibyExit()));
 *   menu("Help", () => menuButton("About", () => alert("Made with Ruiby")));
 * });
 * ```
 */
export const menuBar = defineWord("menuBar", (...args: Trailing<CommonOptions, Builder>): Handle => {
  const [options, build] = trailing(args);
  return fillMenu(addWidget(primitives.menuBar, { options, expand: false }), build, ["menu"], "menu(text, …)");
});

/**
 * A menu of a `menuBar`, or a submenu of a menu or a `popup`.
 * @example
 * ```ts
 * menuBar(() => menu("File", () => menu("Open recent", () => menuButton("notes.txt"))));
 * ```
 */
export const menu = defineWord("menu", (text: Value<Text>, ...args: Trailing<CommonOptions, Builder>): TextHandle => {
  const holder = currentHolder();
  if (holder.kind !== "menuBar" && !isMenu(holder)) throw misplaced("menuBar(), menu() or popup()", text);
  const [options, build] = trailing(args);
  return fillWithItems(addWidget(primitives.menu, { props: { text }, options }), build) as TextHandle;
});

/**
 * An item of a menu.
 * @example
 * ```ts
 * menuBar(() => menu("File", () => menuButton("Save", { shortcut: "Control+s" }, () => log("Saved"))));
 * ```
 */
export const menuButton = defineWord("menuButton", (text: Value<Text>, ...args: MenuItemArguments): TextHandle => {
  const [options, onClick] = trailing(args);
  const item = addItem("action", text, options);
  if (onClick) item.on("click", () => onClick());
  return item.handle as TextHandle;
});

/**
 * An item of a menu that is on or off.
 * @example
 * ```ts
 * const showsStatus = new DynVar(true);
 * menuBar(() => menu("View", () => menuCheckbutton("Status bar", showsStatus)));
 * labeli("Ready", { visible: showsStatus });
 * ```
 */
export const menuCheckbutton = defineWord(
  "menuCheckbutton",
  (
    text: Value<Text>,
    value: Value<boolean> = false,
    ...args: Trailing<MenuItemOptions, (on: boolean) => void>
  ): ToggleHandle => {
    refuseOptions(value, "value");
    const [options, onChange] = trailing(args);
    return addItem("check", text, options, (item) => {
      const state = new TwoWay(item, value, (on) => item.set("checked", on)).expose();
      item.on("click", () => state.edit(!state.get(), onChange));
    }).handle as ToggleHandle;
  },
);

/**
 * A line between the items of a menu.
 * @example
 * ```ts
 * menuBar(() =>
 *   menu("Edit", () => {
 *     menuButton("Undo");
 *     menuSeparator();
 *     menuButton("Copy");
 *   }),
 * );
 * ```
 */
export const menuSeparator = defineWord(
  "menuSeparator",
  (options: CommonOptions = {}): Handle => addItem("separator", "", options).handle,
);

/**
 * Gives a widget, or else the current container, a menu that opens on a right click, Shift+F10 or the Menu key. It
 * replaces the one that the widget had, and goes with the `when`, `each` or component that made it.
 * @example
 * ```ts
 * popup(button("Right-click me"), () => ppItem("Say hello", () => alert("Hello")));
 * ```
 */
export const popup = defineWord(
  "popup",
  (...args: [widget: Handle<never>, build: Builder] | [build: Builder]): Handle => {
    const [owner, build] =
      args.length === 1 && typeof args[0] === "function" ? [currentHolder(), args[0]] : [widgetOf(args[0]), args[1]];
    if (owner.isGroup) throw misuse("needs one widget. For several, put them in a stack() and give it that.");
    const host = owner.parent ? owner : owner.body;
    host.children.find((child) => child.kind === "popup")?.destroy();
    const made = buildInside(host, () => addWidget(primitives.popup));
    // It hangs on a widget that may outlive the when(), the row of each() or the component that made it.
    const scope = activeScope();
    if (scope?.container?.isGroup && !scope.ended) made.own(scope.own(() => made.destroy()));
    return fillWithItems(made, build);
  },
);

/**
 * An item of a `popup`.
 * @example
 * ```ts
 * const note = label("Right-click to clear");
 * popup(note, () => ppItem("Clear", () => (note.text = "")));
 * ```
 */
export const ppItem = defineWord("ppItem", (text: Value<Text>, ...args: MenuItemArguments): TextHandle =>
  asVariant(menuButton)(text, ...args),
);

/**
 * A line between the items of a `popup`.
 * @example
 * ```ts
 * popup(label("report.pdf"), () => {
 *   ppItem("Open");
 *   ppSeparator();
 *   ppItem("Delete");
 * });
 * ```
 */
export const ppSeparator = defineWord("ppSeparator", (options: CommonOptions = {}): Handle =>
  asVariant(menuSeparator)(options),
);
