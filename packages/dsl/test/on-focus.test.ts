import { DynVar, button, canvas, clearAppendTo, combo, dialog, each, entry, ientry, label, list } from "@ruiby/dsl";
import { menu, menuBar, menuButton, notebook, openWindow, page, popup, ppItem, stacki, textArea } from "@ruiby/dsl";
import { when } from "@ruiby/dsl";
import { expect, test } from "vitest";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("onFocus", (show) => {
  /** `on(id)` gives a widget's options. `heard()` gives the calls since the last look, as "+id" and "-id". */
  async function watch(build) {
    const calls = [];
    const on = (id) => ({ id, onFocus: (focused) => calls.push((focused ? "+" : "-") + id) });
    const ui = await show(() => build(on, (call) => void calls.push(call)), { height: 500 });
    const heard = async () => (await ui.settle(), calls.splice(0).join(" "));
    return { ui, heard, on };
  }

  test("follows clicks, Tab and code, from the inside out and then inward", async () => {
    const { ui, heard, on } = await watch((on, tell) => {
      stacki(on("box"), () => {
        entry("", on("a"));
        textArea("", on("b"));
      });
      button("Go", on("c"), () => tell("click"));
      canvas(40, 40, { ...on("d"), key() {}, press: () => tell("press") });
      list("", { ...on("e"), data: ["One", "Two"] }, () => tell("select"));
    });
    expect(await heard()).toBe("+box +a");
    await ui.press("Tab");
    await ui.click(ui.getById("b"));
    expect(await heard()).toBe("-a +b");
    for (const target of [ui.getById("c"), ui.getById("d"), ui.getByText("Two"), ui.getByText("One")])
      await ui.click(target);
    expect(await heard()).toBe("-b -box +c click -c +d press -d +e select select");
    ui.getById("c").focus();
    ui.getById("a").focus();
    expect(await heard()).toBe("-e +box +a");
    ui.getById("a").options(on("a"));
    ui.getById("box").options({ onFocus: null });
    ui.getById("c").focus();
    expect(await heard()).toBe("-a +c");
  });

  test("sees a number's finished value, and may move the focus itself", async () => {
    const number = new DynVar(5);
    const { ui, heard } = await watch((on, tell) => {
      ientry(number, { min: 0, max: 9, onFocus: (focused) => focused || tell(number.value) });
      button("Skipped", { onFocus: (focused) => focused && last.focus() });
      const last = entry("", on("last"));
    });
    await ui.type(ui.getByRole("spinbutton"), "7\t");
    expect(await heard()).toBe("9 +last");
  });

  test("comes after a page has turned", async () => {
    const { ui, heard } = await watch((on, tell) => {
      entry("", on("a"));
      notebook({ onChange: tell }, () => (page("One"), page("Two", () => entry("", on("b")))));
    });
    await ui.click(ui.getByRole("tab", { name: "Two" }));
    expect(await heard()).toBe("+a 1 -a +b");
  });

  test("stays through menus and a combo's list", async () => {
    const { ui, heard } = await watch((on, tell) => {
      menuBar(() => menu("File", () => menuButton("Save", () => tell("save"))));
      entry("", on("a"));
      combo(["One", "Two"], "One", on("b"), tell);
      popup(label("Note"), () => ppItem("Clear", () => tell("clear")));
    });
    for (const name of ["Save", "Clear"]) await ui.click(ui.getByRole("menuitem", { name }));
    for (const key of ["F10", "Escape"]) await ui.press(key);
    await ui.click(ui.getByRole("option", { name: "Two" }));
    expect(await heard()).toBe("+a save clear -a +b Two");
  });

  test("goes to a dialog or another window, and comes back", async () => {
    const { ui, heard } = await watch((on) => {
      button("Ask", on("ask"), () => dialog("Ask", () => (entry("", on("first")), entry("", on("asked")).focus())));
      button("Open", on("open"), () => openWindow({ title: "Other" }, () => entry("", on("other"))));
    });
    await clickButton(ui, "Open");
    expect(await heard()).toBe("+ask -ask +open -open +other");
    await clickButton(ui, "Ask");
    await ui.click(ui.getById("open"));
    expect(await heard()).toBe("-other +open -open +ask -ask +asked");
    await ui.press("Escape");
    expect(await heard()).toBe("+ask");
    await ui.type(ui.getById("other"), "x");
    await ui.requestClose(ui.getById("other"));
    expect(await heard()).toBe("-ask +other +ask");
  });

  test("tells a widget that is hidden or disabled, and not one that has been removed", async () => {
    const [visible, enabled, exists, index] = [true, true, true, 0].map((value) => new DynVar(value));
    const { ui, heard } = await watch((on) => {
      entry("", { ...on("a"), visible });
      entry("", { ...on("b"), enabled });
      stacki(on("box"), () => when(exists, () => entry("", on("c"))));
      notebook({ ...on("tabs"), page: index }, () => (page("1", () => entry("", on("d"))), page("2")));
    });
    await heard();
    visible.value = false;
    expect(await heard()).toBe("-a +b");
    enabled.value = false;
    expect(await heard()).toBe("-b");
    enabled.value = visible.value = true;
    expect(await heard()).toBe("+b");
    ui.getById("b").options({ visible: false });
    ui.getById("a").focus();
    expect(await heard()).toBe("-b +a");
    ui.getById("c").focus();
    await heard();
    exists.value = false;
    expect(await heard()).toBe("-box +tabs");
    await ui.click(ui.getById("d"));
    index.value = 1;
    expect(await heard()).toBe("+d -d");
  });

  test("is silent through a rebuild that keeps the focus, and a group counts as one container", async () => {
    const tasks = new DynVar([1, 2].map((id) => ({ id, title: "" })));
    const save = (id, title) => (tasks.value = tasks.value.map((task) => (task.id === id ? { id, title } : task)));
    let fill;
    const { ui, heard } = await watch((on) => {
      const row = ({ id, title }) => entry(title, on(`t${id}`), (typed) => save(id, typed));
      each(tasks, "id", row).options({ onFocus: on("rows").onFocus });
      const box = stacki();
      (fill = () => clearAppendTo(box, () => canvas(40, 40, { ...on("art"), key() {} })))();
    });
    await ui.type(ui.getById("t1"), "ab\t");
    tasks.value = tasks.value.toReversed();
    expect(await heard()).toBe("+rows +t1 -t1 +t2");
    await ui.click(ui.getById("art"));
    fill();
    await ui.click(await ui.findById("t1"));
    expect(await heard()).toBe("-t2 -rows +art -art +rows +t1");
  });
});
