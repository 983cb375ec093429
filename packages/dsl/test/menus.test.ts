import { expect, test, vi } from "vitest";
import {
  DynVar,
  button,
  each,
  entry,
  menu,
  menuBar,
  menuButton,
  menuCheckbutton,
  menuSeparator,
  popup,
  ppItem,
  ppSeparator,
  remove,
} from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

const item = (ui, name) => ui.getByRole("menuitem", { name });

onEveryBackend("menus", (show) => {
  test("an item runs by pointer, by keyboard and by its shortcut, unless it is disabled or gone", async () => {
    const [onSave, enabled] = [vi.fn(), new DynVar(true)];
    const ui = await show(() => {
      menuBar(() =>
        menu("File", { enabled }, () => [
          menuButton("Save", { shortcut: "Control+s" }, onSave),
          menuSeparator(),
          menuButton("Quit"),
        ]),
      );
      entry("").focus();
    });
    await ui.click(item(ui, "Save"));
    await ui.press("Control+s");
    await ui.press("F10");
    await ui.press("Enter");
    expect(onSave).toHaveBeenCalledTimes(3);
    enabled.value = false;
    await ui.press("Control+s");
    enabled.value = true;
    remove(item(ui, "Save"));
    await ui.press("Control+s");
    expect(onSave).toHaveBeenCalledTimes(3);
  });

  test("the focus is back where it was once a menu has closed", async () => {
    const ui = await show(() => {
      menuBar(() => menu("File", () => menuButton("Save")));
      entry("", { name: "First" });
      popup(button("Second"), () => ppItem("Cut"));
    });
    const second = ui.getByText("Second");
    await ui.click(second);
    const closings = [
      () => ui.click(item(ui, "Save")),
      () => ui.click(item(ui, "Cut")),
      ...["F10", "Shift+F10"].map((key) => () => ui.press(key).then(() => ui.press("Escape"))),
    ];
    const kept = [];
    for (const useMenu of closings) {
      await useMenu();
      kept.push(ui.read(second).focused);
    }
    expect(kept).toEqual([true, true, true, true]);
  });

  test("a check item follows a variable, and a submenu follows each", async () => {
    const [wrap, recent, opened] = [new DynVar(false), new DynVar(["a.txt"]), []];
    const ui = await show(() =>
      menuBar(() =>
        menu("View", () => {
          menuCheckbutton("Wrap", wrap);
          menu("Recent", () => each(recent, String, (name) => menuButton(name, () => opened.push(name))));
        }),
      ),
    );
    const check = ui.getByRole("menuitemcheckbox");
    await ui.click(check);
    expect([wrap.value, ui.read(check).checked]).toEqual([true, true]);
    recent.value = ["b.txt", "a.txt"];
    await ui.click(item(ui, "b.txt"));
    expect(opened).toEqual(["b.txt"]);
  });

  // On GTK the pointer's last events race with the removal, so one round would show little.
  test("a widget can go right after its popup was used", async () => {
    const names = Array.from({ length: 8 }, (_, index) => `Row ${index}`);
    const ui = await show(() => names.forEach((name) => popup(button(name), () => ppItem(`Pick ${name}`))));
    for (const name of names) {
      await ui.click(item(ui, `Pick ${name}`));
      remove(ui.getByText(name));
    }
    await ui.settle();
    expect(ui.queryAllByRole("button")).toEqual([]);
  });

  test("a popup opens on a right click or Shift+F10, and a second one replaces it", async () => {
    const chosen = [];
    const ui = await show(() => {
      const target = button("Target");
      popup(target, () => ppItem("Old"));
      popup(target, () => [
        ppItem("Cut", () => chosen.push("Cut")),
        ppSeparator(),
        ppItem("Copy", () => chosen.push("Copy")),
      ]);
    });
    expect([ui.queryByText("Old"), ui.read(item(ui, "Copy")).visible]).toEqual([null, false]);
    await ui.click(item(ui, "Copy"));
    ui.getByText("Target").focus();
    await ui.press("Shift+F10");
    expect(ui.read(item(ui, "Cut")).visible).toBe(true);
    await ui.press("Escape");
    expect([chosen, ui.read(item(ui, "Cut")).visible]).toEqual([["Copy"], false]);
  });
});
