import { expect, test, vi } from "vitest";
import {
  DynVar,
  accordion,
  aitem,
  alabel,
  buttonExpand,
  each,
  flowPaned,
  haccordion,
  label,
  notebook,
  page,
  stackPaned,
} from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { clickButton, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

const isShown = (ui, text) => ui.read(ui.getByText(text, { hidden: true })).visible;

onEveryBackend("panels", (show) => {
  test("text wraps in nested panes, and GTK has no complaint", async () => {
    const row = () => flowPaned(500, 0.5, () => [label("word ".repeat(30), { wrap: true, id: "long" }), label("b")]);
    const ui = await show(() => stackPaned(400, 0.6, () => [row(), label("c")]), { width: 601, padding: 0 });
    expect(ui.read(ui.getById("long")).bounds.width).toBe(300);
  });

  test("a notebook's page follows a variable both ways, and only the user's turns call back", async () => {
    const [current, onChange] = [new DynVar(1), vi.fn()];
    const ui = await show(() =>
      notebook({ page: current, onChange }, () =>
        ["a", "b", "c"].forEach((name) => page(name, () => label(`Page ${name}`))),
      ),
    );
    expect([isShown(ui, "Page a"), isShown(ui, "Page b")]).toEqual([false, true]);
    await ui.click(ui.getByRole("tab", { name: "c" }));
    expect(current.value).toBe(2);
    current.value = 0;
    await ui.settle();
    expect([isShown(ui, "Page a"), onChange.mock.calls]).toEqual([true, [[2]]]);
  });

  test("pages come and go, and a page number past the end is left alone", async () => {
    const [names, current, title] = [new DynVar(["a"]), new DynVar(2), new DynVar("First")];
    const ui = await show(() =>
      notebook({ page: current }, () => [
        page(title),
        each(names, String, (name) => page(name, () => label(`Page ${name}`))),
      ]),
    );
    expect(isShown(ui, "Page a")).toBe(true);
    names.value = ["a", "b"];
    title.value = "Renamed";
    await ui.settle();
    expect([textsOf(ui, "tab"), isShown(ui, "Page b"), current.value]).toEqual([["Renamed", "a", "b"], true, 2]);
  });

  test.each([accordion, haccordion].map((word) => [word.wordName, word]))(
    "%s opens one section at most",
    async (_name, word) => {
      const [open, onLine] = [new DynVar(0), vi.fn()];
      const ui = await show(() =>
        word({ open }, () => [aitem("A", () => alabel("In A")), aitem("B", () => alabel("In B", onLine))]),
      );
      const state = () => [open.value, isShown(ui, "In A"), isShown(ui, "In B")];
      expect(state()).toEqual([0, true, false]);
      await clickButton(ui, "B");
      await clickButton(ui, "In B");
      expect([state(), onLine.mock.calls.length]).toEqual([[1, false, true], 1]);
      await clickButton(ui, "B");
      expect(state()).toEqual([-1, false, false]);
    },
  );

  test.each([
    ["flowPaned", flowPaned, "width", [100, 0]],
    ["stackPaned", stackPaned, "height", [0, 100]],
  ])("%s divides by its fraction, and the divider drags", async (_name, word, side, to) => {
    const share = new DynVar(0.25);
    let paned;
    const ui = await show(() => (paned = word(100, share, () => [label("a"), label("b")])), {
      width: 400,
      height: 400,
      padding: 0,
    });
    const first = () => ui.read(ui.getByText("a")).bounds[side];
    expect(Math.abs(first() - 100)).toBeLessThanOrEqual(1);
    await ui.drag(partOf(paned, "knob"), [0, 0], to);
    // GtkPaned 4.8 holds its divider 6 px from where it was grabbed.
    expect(Math.abs(first() - 200)).toBeLessThanOrEqual(6);
    expect(Math.abs(first() - 400 * share.value)).toBeLessThanOrEqual(1);
  });

  test("buttonExpand opens by pointer, keyboard and variable, and takes room only then", async () => {
    const open = new DynVar(false);
    const ui = await show(() => buttonExpand("More", { open }, () => label("Inside")));
    const height = () => ui.read(ui.getByText("More")).bounds.height;
    expect(height()).toBeLessThan(40);
    await clickButton(ui, "More");
    expect([open.value, isShown(ui, "Inside"), height()]).toEqual([true, true, 304]);
    await ui.press("space");
    expect([open.value, isShown(ui, "Inside")]).toEqual([false, false]);
    open.value = true;
    await ui.settle();
    expect(isShown(ui, "Inside")).toBe(true);
  });
});
