import { expect, test, vi } from "vitest";
import {
  DynVar,
  appendTo,
  button,
  clearAppendTo,
  each,
  entry,
  flow,
  flowPaned,
  ientry,
  label,
  menu,
  menuBar,
  menuButton,
  notebook,
  page,
  remove,
  scrolled,
  shortcut,
  sourceEditor,
  stack,
  when,
} from "@ruiby/dsl";
import { onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("the keyboard", (show) => {
  test("Tab reaches widgets that are not in line with each other, both ways", async () => {
    const ui = await show(() => {
      for (const halign of ["start", "end", "start"]) button(halign, { halign });
      flow(() => ["start", "end"].map((valign) => button(valign, { valign })));
    });
    const visited = [];
    for (const key of [...Array(5).fill("Tab"), ...Array(5).fill("Shift+Tab")]) {
      await ui.press(key);
      visited.push(ui.getAllByRole("button").findIndex((each) => ui.read(each).focused));
    }
    expect(visited).toEqual([1, 2, 3, 4, 0, 4, 3, 2, 1, 0]);
  });

  test("Ctrl+Z does not take back what the app wrote", async () => {
    const [name, count] = [new DynVar("Ada"), new DynVar(5)];
    const ui = await show(() => [entry(name), ientry(count)]);
    await ui.press("Control+z");
    count.value = 66;
    await ui.press("Tab");
    await ui.press("Control+z");
    await ui.press("Control+z");
    expect([name.value, count.value, ui.read(ui.getByRole("spinbutton")).text]).toEqual(["Ada", 66, "66"]);
  });

  test("a menu item that is disabled leaves its key to another item, or to the focused widget", async () => {
    const [start, text] = [vi.fn(), new DynVar("abc")];
    const ui = await show(() => {
      menuBar(() =>
        menu("Job", () => {
          menuButton("Start", { shortcut: "F5" }, start);
          menuButton("Stop", { shortcut: "F5", enabled: false });
          menuButton("Forget", { shortcut: "Backspace", enabled: false });
        }),
      );
      entry(text).focus();
    });
    for (const key of ["F5", "End", "Backspace"]) await ui.press(key);
    expect([start.mock.calls.length, text.value]).toEqual([1, "ab"]);
  });

  test("a menu item's plain key yields to a text that needs it, and to nothing else", async () => {
    const [ran, text] = [[], new DynVar("abc")];
    const ui = await show(() => {
      shortcut("Home", () => ran.push("shortcut"));
      menuBar(() =>
        menu("Edit", () => {
          for (const key of ["Delete", "n", "Home", "ArrowLeft", "F2", "Control+d"])
            menuButton(key, { shortcut: key }, () => ran.push(key));
        }),
      );
      entry(text).focus();
      entry("fixed", { editable: false });
    });
    for (const key of ["ArrowLeft", "Delete", "n", "Home", "F2", "Control+d", "Tab", "Delete"]) await ui.press(key);
    expect([text.value, ran]).toEqual(["abn", ["shortcut", "F2", "Control+d", "Delete"]]);
  });

  test("of two pages with the same menu key, the one that shows gets it", async () => {
    const saved: string[] = [];
    const addPage = (name: string) =>
      page(name, () =>
        menuBar(() => menu("File", () => menuButton("Save", { shortcut: "Control+s" }, () => saved.push(name)))),
      );
    const ui = await show(() => notebook(() => ["A", "B"].forEach(addPage)));
    await ui.press("Control+s");
    await ui.click(ui.getByRole("tab", { name: "B" }));
    await ui.press("Control+s");
    expect(saved).toEqual(["A", "B"]);
  });

  test("a shortcut for a sign works with the Shift that the sign needs", async () => {
    const zoom = vi.fn();
    const ui = await show(() => shortcut("Control++", zoom));
    await ui.press("Control+Shift++");
    expect(zoom).toHaveBeenCalledOnce();
  });

  test("a menu stays open while its texts change", async () => {
    const [text, second] = [new DynVar("0 s"), vi.fn()];
    const ui = await show(() =>
      menuBar(() =>
        menu(text, () => {
          menuButton(text);
          menuButton("Second", second);
          menu(text, () => menuButton("Inner"));
        }),
      ),
    );
    await ui.press("F10");
    await ui.press("ArrowDown");
    text.value = "1_s";
    await ui.settle();
    expect(ui.getAllByText("1_s").map((item) => ui.read(item).text)).toEqual(["1_s", "1_s", "1_s"]);
    await ui.press("Enter");
    expect(second).toHaveBeenCalledOnce();
  });

  test.each([
    ["removed", "a", (ui) => remove(ui.getByText("b"))],
    ["replaced", "new", (ui) => clearAppendTo(ui.getByText("b").parent, () => button("new"))],
    ["hidden", "after", (ui) => ui.getByText("b").options({ visible: false })],
  ])("the focus of a widget that is %s stays near it", async (_, heir, change) => {
    const ui = await show(() => {
      button("before");
      flow(() => [button("a"), button("b").focus()]);
      stack(() => button("after"));
    });
    change(ui);
    await ui.settle();
    expect(ui.read(ui.getByText(heir)).focused).toBe(true);
  });

  test("a notebook that turns takes the focus from its page", async () => {
    const index = new DynVar(0);
    const ui = await show(() => [
      button("Above"),
      notebook({ page: index }, () => [page("A", () => entry("").focus()), page("B")]),
    ]);
    index.value = 1;
    await ui.settle();
    expect(ui.read(ui.getByRole("tablist")).focused).toBe(true);
  });

  test("a new widget that gets the focus scrolls into view", async () => {
    const ui = await show(() => scrolled(100, 100, { id: "view" }, () => label("Tall", { height: 900 })));
    appendTo(ui.getById("view"), () => entry("").focus());
    await ui.settle();
    expect(ui.read(ui.getByRole("textbox")).bounds.y).toBeLessThan(320);
  });

  test("the focus comes back from a menu whose items changed while it was open", async () => {
    const names = new DynVar(["a"]);
    const ui = await show(() => {
      menuBar(() => menu("Recent", () => each(names, String, (name) => menuButton(name))));
      entry("").focus();
    });
    await ui.press("F10");
    names.value = ["a", "b"];
    await ui.press("Escape");
    expect(ui.read(ui.getByRole("textbox")).focused).toBe(true);
  });

  test("typing goes on past the edges of an editor", async () => {
    const [text, typed] = [new DynVar(""), `${"m".repeat(24)}${"\n".repeat(6)}ab`];
    const ui = await show(() => sourceEditor(text), { width: 220, height: 110 });
    await ui.type(ui.getByRole("textbox"), typed);
    expect(text.value).toBe(typed);
  });

  test("a pane keeps the focus while the one before it comes and goes", async () => {
    const [hasSidebar, text] = [new DynVar(true), new DynVar("")];
    const ui = await show(() => flowPaned(300, 0.3, () => [when(hasSidebar, () => label("Side")), entry(text)]));
    for (const key of "ab") {
      hasSidebar.value = !hasSidebar.value;
      await ui.press(key);
    }
    expect(text.value).toBe("ab");
  });
});
