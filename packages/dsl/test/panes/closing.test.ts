import * as r from "@ruiby/dsl";
import { expect, test, vi } from "vitest";
import { clickButton, onEveryBackend, textsOf } from "../../../../test/support/mounting.js";

const close = (ui, title) => clickButton(ui, `Close ${title}`);
const currentTitle = (ui) => ui.getAllByRole("tab").find((tab) => ui.read(tab).checked).text;

onEveryBackend("a page with onClose", (show) => {
  test("goes unless its callback refuses, fails or hides it", async () => {
    const [onClose, visible] = [vi.fn(), new r.DynVar(true)];
    const ui = await show(() =>
      r.notebook(() => {
        r.page("A", { onClose });
        r.page("B", { onClose: () => false });
        r.page("C", { onClose: () => Promise.reject(new Error("Not saved")) });
        r.page("D", { visible, onClose: () => void (visible.value = false) });
        r.page("E");
      }),
    );
    expect([ui.getAllByRole("button").length, ui.getAllByText(/A/).length]).toEqual([4, 1]);
    for (const title of ["A", "B", "D"]) await close(ui, title);
    await expect(close(ui, "C")).rejects.toThrow("Not saved");
    expect([textsOf(ui, "tab"), onClose.mock.calls]).toEqual([["B", "C", "E"], [[]]]);
    visible.value = true;
    await ui.settle();
    expect(textsOf(ui, "tab")).toEqual(["B", "C", "D", "E"]);
  });

  test("is asked once while its callback works, and closes the page that was meant", async () => {
    let resolve;
    const promise = new Promise((done) => (resolve = done));
    const [onClose, hasFirst] = [vi.fn(() => promise), new r.DynVar(false)];
    const ui = await show(() =>
      r.notebook(() => {
        r.when(hasFirst, () => r.page("First", { onClose: () => void (hasFirst.value = false) }));
        r.page("Slow", { onClose });
      }),
    );
    await close(ui, "Slow");
    hasFirst.value = true;
    await ui.settle();
    await close(ui, "Slow");
    resolve(true);
    await ui.settle();
    expect([textsOf(ui, "tab"), onClose.mock.calls.length]).toEqual([["First"], 1]);
    await close(ui, "First");
    hasFirst.value = true;
    await ui.settle();
    expect(textsOf(ui, "tab")).toEqual(["First"]);
  });

  test("in each, keeps the current page, its variable and the focus", async () => {
    const [names, page, onChange] = [new r.DynVar(["A", "B", "C", "D"]), new r.DynVar(2), vi.fn()];
    const drop = (name) => (names.value = names.value.filter((other) => other !== name));
    const ui = await show(() =>
      r.notebook({ page, onChange }, () =>
        r.each(names, String, (name) => r.page(name, { onClose: () => drop(name) }, () => r.entry(name))),
      ),
    );
    await ui.click(ui.getByRole("textbox"));
    await close(ui, "A");
    await ui.click(ui.getByRole("tab", { name: "D" }), { button: "middle" });
    expect([currentTitle(ui), page.value, ui.read(ui.getByRole("textbox")).focused]).toEqual(["C", 1, true]);
    await close(ui, "C");
    expect([currentTitle(ui), page.value, ui.read(ui.getByRole("tablist")).focused]).toEqual(["B", 0, true]);
    names.value = ["A", "B"];
    await ui.settle();
    expect([textsOf(ui, "tab"), page.value, onChange.mock.calls]).toEqual([["A", "B"], 0, []]);
  });

  test("passes the focus on once Delete has closed the last page", async () => {
    const ui = await show(() => {
      r.notebook(() => ["A", "B"].forEach((name) => r.page(name, { onClose() {} })));
      r.buttoni("New");
    });
    for (const key of ["Delete", "Delete"]) await ui.press(key);
    expect([ui.queryAllByRole("tab"), ui.read(ui.getByText("New")).focused]).toEqual([[], true]);
  });

  test("keeps to its page when closing another builds the current one again", async () => {
    const [docs, page] = [new r.DynVar(["A", "B", "C"].map((id) => ({ id, of: 3 }))), new r.DynVar(1)];
    const drop = (doc) => (docs.value = docs.value.filter((other) => other !== doc).map(({ id }) => ({ id, of: 2 })));
    const ui = await show(() =>
      r.notebook({ page }, () => r.each(docs, "id", (doc) => r.page(doc.id, { onClose: () => drop(doc) }))),
    );
    await close(ui, "A");
    expect([currentTitle(ui), page.value]).toEqual(["B", 0]);
    await close(ui, "C");
    expect(textsOf(ui, "tab")).toEqual(["B"]);
  });

  test("lets the callback choose the next page", async () => {
    const page = new r.DynVar(2);
    const ui = await show(() =>
      r.notebook({ page }, () => ["A", "B", "C"].forEach((name) => r.page(name, { onClose: () => (page.value = 0) }))),
    );
    await close(ui, "A");
    expect([currentTitle(ui), page.value]).toEqual(["B", 0]);
  });
});
