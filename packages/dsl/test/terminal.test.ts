import { expect, test } from "vitest";
import { DynVar, alert, button, label, openWindow, terminal } from "@ruiby/dsl";
import { clickButton, onEveryBackend } from "../../../test/support/mounting.js";

onEveryBackend("the terminal", (show) => {
  const input = (ui) => ui.getByRole("textbox", { name: "Command" });
  const output = (ui) => ui.read(ui.getByRole("textbox", { name: "Output" })).text;

  /** Enters a line, and gives the last line of the answer. */
  async function run(ui, line) {
    input(ui).value = line;
    await ui.type(input(ui), "\n");
    return ui.waitFor(() => {
      const last = output(ui).split("\n").at(-1);
      expect(last).not.toMatch(/^> /);
      return last;
    });
  }

  test("opens once on Ctrl+Shift+H, unless the app turns that off", async () => {
    const closed = await show(() => button("x"), { terminal: false });
    await closed.press("Control+Shift+h");
    expect(closed.getAllByRole("window").length).toBe(1);
    await closed.close();
    const ui = await show(() => button("x"));
    await ui.press("Control+Shift+h");
    await ui.press("Control+Shift+h");
    expect(ui.getAllByRole("window").map(({ text }) => text)).toEqual(["Test", "Terminal"]);
  });

  test("runs lines in the app's scope, and remembers what they declare", async () => {
    const count = new DynVar(1);
    const ui = await show(() => [label(count, { id: "count" }), terminal({ count })]);
    expect(await run(ui, "const twice = (n) => 2 * n")).toBe("undefined");
    expect(await run(ui, "const { six } = await Promise.resolve({ six: twice(3) })")).toBe("undefined");
    expect(await run(ui, "count.value = six; byId('count').text")).toBe("'6'");
    expect(await run(ui, "{ a: 1 }")).toBe("{ a: 1 }");
    expect(await run(ui, "nope(")).toMatch(/^SyntaxError/);
    expect(await run(ui, "button('Added')")).toBe('<button "Added">');
    expect(ui.getByText("Added").parent).toBe(ui.getById("count").parent);
  });

  test("declarations last from any line that holds an await", async () => {
    const ui = await show(() => terminal());
    await run(ui, "const a = await 1, b = 2; let c = await (3)");
    await run(ui, "async function d() { return await 4 }");
    expect(await run(ui, "const a = await Promise.reject(0)")).toBe("Thrown: 0");
    expect(await run(ui, "[a, b, c, await d()]")).toBe("[ 1, 2, 3, 4 ]");
  });

  test("imports modules, and shows the failure of a promise that was not awaited", async () => {
    const ui = await show(() => terminal());
    await run(ui, "new Promise((_, fail) => setTimeout(fail, 20, new Error('late')))");
    await ui.waitFor(() => expect(output(ui)).toMatch(/\nError: late$/));
    expect(await run(ui, "(await import('node:path')).sep")).toBe("'/'");
  });

  test("belongs to the window in which the keys were pressed", async () => {
    const ui = await show(() => button("Go", () => openWindow({ title: "Second" }, () => button("There"))));
    await clickButton(ui, "Go");
    await clickButton(ui, "There");
    await ui.press("Control+Shift+h");
    expect(await run(ui, "win.title")).toBe("'Second'");
  });

  test("takes input over a modal dialog, and gives it back", async () => {
    const ui = await show(() => button("Go", () => alert("Wait")));
    await clickButton(ui, "Go");
    await ui.press("Control+Shift+h");
    expect(await run(ui, "label('Added')")).toBe('<label "Added">');
    ui.getByRole("dialog", { name: "Terminal" }).close();
    await clickButton(ui, "OK");
    expect(ui.queryByText("Wait")).toBeFalsy();
  });

  test("recalls and completes", async () => {
    const ui = await show(() => terminal());
    await run(ui, "let answer = { first: 1, fist: 2 }");
    const after = async (typed, key) => {
      await ui.type(input(ui), typed);
      await ui.press(key);
      return ui.read(input(ui)).text;
    };
    expect(await after("ans", "ArrowUp")).toBe("let answer = { first: 1, fist: 2 }");
    expect(await after("", "ArrowDown")).toBe("ans");
    expect(await after("", "Tab")).toBe("answer");
    expect(await after(".f", "Tab")).toBe("answer.fi");
    await ui.press("Tab");
    expect(output(ui)).toMatch(/first {2}fist$/);
  });

  test("shows the widget under the pointer, and the tree", async () => {
    const ui = await show(() => [label("Above"), button("Below")]);
    await ui.hover(ui.getByText("Below"));
    await ui.press("Control+Shift+h");
    expect(await run(ui, "pointed")).toBe('<button "Below">');
    await clickButton(ui, "Widget tree");
    expect(output(ui)).toMatch(/label "Above"\n\s+button "Below"$/);
  });
});
