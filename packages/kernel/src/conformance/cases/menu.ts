import type { Widget } from "../../tree/widget.js";
import { parseChord } from "../../values/keys.js";
import type { Cases, Stage } from "../stage.js";

function addMenu(t: Stage, ...texts: string[]): [menu: Widget, first: Widget, second: Widget] {
  const holder = t.add("menu", { text: "File" }, t.add("menuBar"));
  return [holder, ...texts.map((text) => t.add("menuItem", { text }, holder))] as [Widget, Widget, Widget];
}

export const menuBar: Cases = {
  async "holds its menus in order"(t) {
    const bar = t.add("menuBar");
    const [file, edit] = ["File", "a < b & c_d"].map((text) => t.add("menu", { text }, bar));
    await t.holds(bar, [file!, edit!]);
    await t.shows(edit!, { text: "a < b & c_d", visible: true });
    file!.destroy();
    await t.holds(bar, [edit!]);
    await t.shows(edit!, { text: "a < b & c_d", visible: true });
  },

  async "opens its first menu on F10, and closes it on Escape"(t) {
    const [, item] = addMenu(t, "Open");
    await t.press("F10");
    await t.shows(item, { visible: true });
    await t.press("Escape");
    await t.shows(item, { visible: false });
    await t.reported(item);
  },
};

export const menu: Cases = {
  async "shows its items while it is open"(t) {
    const [file, item] = addMenu(t, "Open");
    await t.shows(item, { visible: false });
    await t.click(file);
    await t.shows(item, { visible: true, text: "Open" });
  },

  async "closes on a second click on its title"(t) {
    const [file, item] = addMenu(t, "Open");
    await t.click(file);
    await t.click(file);
    await t.shows(item, { visible: false });
  },

  async "opens a submenu"(t) {
    const [file] = addMenu(t, "Open");
    const recent = t.add("menu", { text: "Recent" }, file);
    const deep = t.add("menuItem", { text: "Deep" }, t.add("menu", { text: "Older" }, recent));
    for (let times = 0; times < 2; times++) await t.click(deep);
    await t.reported(deep, ["click"], ["click"]);
    await t.shows(recent, { visible: false });
  },

  async "stays closed while it is disabled"(t) {
    const [file, item] = addMenu(t, "Open");
    t.set(file, { enabled: false });
    await t.click(file);
    await t.shows(item, { visible: false });
  },
};

export const menuItem: Cases = {
  async "reports a click once, and closes its menu"(t) {
    const [file, first] = addMenu(t, "Open");
    t.add("menuItem", { look: "separator" }, file);
    const last = t.add("menuItem", { text: "a < b & c_d", accelerator: parseChord("Control+q") }, file);
    await t.click(last);
    await t.reported(last, ["click"]);
    await t.reported(first);
    await t.shows(last, { visible: false, text: "a < b & c_d" });
  },

  async "is chosen by the keyboard"(t) {
    const [, first, last] = addMenu(t, "Open", "Quit");
    await t.press("F10", "ArrowUp", "Enter");
    await t.reported(first);
    await t.reported(last, ["click"]);
  },

  async "shows a check mark that a click does not change"(t) {
    const [file] = addMenu(t);
    const check = t.add("menuItem", { look: "check", text: "Wrap" }, file);
    await t.click(check);
    await t.reported(check, ["click"]);
    await t.shows(check, { checked: false });
    t.set(check, { checked: true });
    await t.shows(check, { checked: true });
  },

  async "shows a radio's mark that a click does not change, and stays open on Space"(t) {
    const [file] = addMenu(t);
    const radio = t.add("menuItem", { look: "check", radio: true, text: "Large" }, file);
    await t.click(radio);
    await t.shows(radio, { checked: false, visible: false });
    t.set(radio, { checked: true });
    await t.press("F10", "Space");
    await t.shows(radio, { checked: true, visible: true });
    await t.reported(radio, ["click"], ["click"]);
  },

  async "stays lit when it moves, and leaves none lit when it goes"(t) {
    const [file, first, second] = addMenu(t, "Open", "Save");
    const third = t.add("menuItem", { text: "Quit" }, file);
    await t.press("F10", "ArrowDown");
    second.destroy();
    await t.press("Enter", "End");
    file.reorder([third, first]);
    await t.ui.settle();
    file.reorder([first, third]);
    await t.press("Enter");
    await t.reported(first);
    await t.reported(third, ["click"]);
  },

  async "stays lit at an arrow key when it is the only one"(t) {
    const [, item] = addMenu(t, "Open");
    await t.press("F10", "ArrowDown", "Enter");
    await t.reported(item, ["click"]);
  },

  async "follows its text, and may be disabled or hidden"(t) {
    const [file, first, second] = addMenu(t, "Open", "Save");
    await t.ui.settle();
    t.set(first, { visible: false });
    t.set(second, { enabled: false, text: "Save all" });
    await t.click(file);
    await t.shows(first, { visible: false });
    await t.shows(second, { visible: true, enabled: false, text: "Save all" });
    await t.click(second);
    await t.reported(second);
  },

  async "may remove its own menu"(t) {
    const [file, item] = addMenu(t, "Open");
    item.on("click" as never, () => file.parent!.destroy());
    await t.click(item);
    await t.holds(t.window.body, []);
  },
};

export const popup: Cases = {
  async "opens on a right click, and takes no room"(t) {
    const holder = t.add("box");
    const text = t.add("label", { text: "Here" }, holder);
    const item = t.add("menuItem", { text: "Copy" }, t.add("popup", {}, holder));
    await t.click(text);
    await t.shows(item, { visible: false });
    await t.click(text, { button: "right" });
    await t.shows(item, { visible: true });
    await t.holds(holder, [text]);
    await t.click(item);
    await t.reported(item, ["click"]);
    await t.holds(t.window.body, [holder]);
  },

  async "opens beside the pointer with no item lit"(t) {
    t.set(t.window.body, { padding: 8 });
    const text = t.add("label", { text: "Here" });
    const holder = t.add("popup", {}, text);
    const [first, last] = ["Cut", "Copy"].map((name) => t.add("menuItem", { text: name }, holder));
    for (const key of ["ArrowDown", "End"]) {
      await t.click(text, { button: "right" });
      await t.press("Enter", key, "Enter");
    }
    await t.reported(first!, ["click"]);
    await t.reported(last!, ["click"]);
  },

  async "opens on Shift+F10 and on the Menu key"(t) {
    const field = t.add("entry");
    const item = t.add("menuItem", { text: "Copy" }, t.add("popup", {}, field));
    await t.focus(field);
    for (const key of ["Shift+F10", "ContextMenu"]) {
      await t.press(key);
      await t.shows(item, { visible: true });
      await t.press("Escape");
      await t.shows(item, { visible: false });
    }
  },

  async "gives way to one that is further in"(t) {
    const holder = t.fill("box");
    const text = t.add("label", { text: "Here" }, holder);
    const [outer, inner] = [holder, text].map((on) => t.add("menuItem", { text: "Item" }, t.add("popup", {}, on)));
    await t.click(text, { button: "right" });
    await t.shows(inner!, { visible: true });
    await t.shows(outer!, { visible: false });
  },

  async "goes with its widget, even while it is open"(t) {
    const text = t.add("label", { text: "Here" });
    t.add("menuItem", { text: "Copy" }, t.add("popup", {}, text));
    await t.click(text, { button: "right" });
    text.destroy();
    const next = t.add("button", { text: "Next" });
    await t.click(next);
    await t.reported(next, ["click"]);
  },

  async "gives the focus back when it closes"(t) {
    t.add("entry");
    const pushed = t.add("button", { text: "Here" });
    const item = t.add("menuItem", { text: "Copy" }, t.add("popup", {}, pushed));
    await t.focus(pushed);
    await t.click(item);
    await t.shows(pushed, { focused: true });
  },
};
