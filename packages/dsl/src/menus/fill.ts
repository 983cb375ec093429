import { misuse, type Builder, type Handle, type Widget } from "@ruiby/kernel";
import { fill } from "../boxes/box.js";

export function fillMenu(menu: Widget, build: Builder | undefined, allowed: readonly string[], remedy: string): Handle {
  menu.admit = (kind) => {
    if (!allowed.includes(kind)) throw misuse(`${menu.word}() holds only ${remedy}.`);
  };
  return fill(menu, build);
}

/** Fills a menu, a popup or a tray icon. */
export const fillWithItems = (menu: Widget, build: Builder | undefined): Handle =>
  fillMenu(menu, build, ["menu", "menuItem"], "items, separators and submenus, such as menuButton() and menu()");
