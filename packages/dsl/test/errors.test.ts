import { expect, test, vi } from "vitest";
import * as dsl from "@ruiby/dsl";
import { DynVar, RuibyError, after, appendTo, button, label, labeli, remove, stack } from "@ruiby/dsl";
import { clickButton, mounted, onEveryBackend, textsOf } from "../../../test/support/mounting.js";

const nest = (depth) => (depth === 0 ? label("Deep") : stack(() => nest(depth - 1)));
const fail = (message) => () => {
  throw new Error(message);
};

test.each([
  [() => stack(() => dsl.page("Files")), 'page("Files") must be inside notebook(); it is inside stack().'],
  [() => button("Go", { tooltp: "x" }), 'button(): unknown option "tooltp". Did you mean "tooltip"?'],
  [() => label("x", { bg: "bleu" }), /label\(\): bad "bg".*"bleu"/],
  [() => dsl.background("nope"), /background\(\): bad colour.*"nope"/],
  [() => label("x", { font: "Sans 0" }), /label\(\): bad "font"/],
  [() => dsl.islider(1, { min: 5, max: 2 }), 'islider(): "min" (5) is above "max" (2). Swap them.'],
  [() => dsl.ientry(1, { by: 0.5 }), "holds whole numbers. Use fentry()"],
  [() => stack(async () => {}), /stack\(\): the builder .* is async/],
  [() => nest(300), "nested deeper than 256"],
  [() => label("x", { width: 20_000 }), 'label(): bad "width": 20000 is out of range. Use 0 to 16384 px.'],
  [() => dsl.notebook(() => label("x")), "label(): a notebook() holds only pages"],
  [() => dsl.notebook(new DynVar(0), () => {}), "notebook(): expected options or a function, not DynVar(0)."],
  [() => dsl.list("A", ["a"]), "list(): expected options or a function, not [ 'a' ]."],
  [() => stack(label("x")), "stack(): expected options or a function, not <label"],
  [() => button("x", Promise.resolve()), "button(): expected options or a function, not Promise"],
  [() => label(() => "x"), 'label(): bad "text": it is a function'],
  [() => dsl.list(["a"]), "list(): the title comes first"],
  [() => dsl.flowPaned(0.3, 400), "flowPaned(): the fraction is 400"],
  [() => dsl.each([{ id: 1 }], "idd", () => {}), "each(): the item { id: 1 } has no key"],
  [() => dsl.row(), "row() must be inside table(); it is inside app()."],
  [() => dsl.table(() => label("x")), "label() must be inside row(); it is inside table()."],
  [() => dsl.cell(label("x")), "cell(): this label() is not in a row()"],
  [() => dsl.table(() => dsl.row(() => dsl.cell(label("x"), { hspan: 0 }))), '"hspan" must be a whole number from 1'],
  [() => dsl.aitem("A"), 'aitem("A") must be inside accordion() or haccordion()'],
  [() => dsl.menuButton("Open"), 'menuButton("Open") must be inside menu() or popup()'],
  [() => dsl.menuBar(() => button("x")), "button(): menuBar() holds only menu"],
  [
    () => dsl.flowPaned(100, 0.5, () => ["a", "b", "c"].forEach((text) => label(text))),
    "flowPaned() is full: it holds 2",
  ],
  [() => dsl.grid(["A"], { data: [{ a: 1 }] }), "grid(): a row must be an array of cells, not { a: 1 }"],
  [() => dsl.list("A", { data: "abc" }), 'list(): the data must be an array, not "abc"'],
  [() => dsl.treeGrid(["A"], { data: [["a"]] }), "treeGrid(): a row must look like { cells"],
  [() => dsl.calendar(new Date(NaN)), "calendar(): expected a Date"],
  [() => dsl.each([1, 1], String, label), 'each(): two items have the key "1"'],
  [
    () =>
      dsl.when(
        () => true,
        () => {},
      ),
    "when(): the condition is a function",
  ],
  [() => dsl.checkButton("x", () => {}), "checkButton(): got a function where its value belongs"],
  [() => dsl.shortcut("Control+Entr", () => {}), 'Did you mean "Enter"?'],
  [() => after(-1, () => {}), "after(): the delay must be a number"],
  [() => appendTo(label("x"), () => {}), "appendTo(): label() cannot hold other widgets"],
  [() => label("<b>open", { markup: true }), /label\(\): bad markup/],
  [() => dsl.exe("ls", "-l"), "exe(): the arguments must be an array"],
])("misuse %# is a RuibyError that names its cause", async (build, message) => {
  const error = await mounted({}, build).catch((thrown) => thrown);
  expect(error).toBeInstanceOf(RuibyError);
  expect(() => {
    throw error;
  }).toThrow(message);
});

test("a word outside a builder says where to call it", () => {
  expect(() => label("x")).toThrow("label() was called outside a builder. Call it inside app() or a container");
});

test("app refuses an unknown option and an unknown backend", async () => {
  await expect(dsl.app({ titel: "x" }, () => {})).rejects.toThrow(
    'app(): unknown option "titel". Did you mean "title"?',
  );
  await expect(mounted({ backend: "gkt" }, () => {})).rejects.toThrow(/"gkt".*Did you mean "gtk"/);
});

onEveryBackend("errors", (show) => {
  test("a destroyed widget says so", async () => {
    const ui = await show(() => label("Gone"));
    const gone = ui.getByText("Gone");
    remove(gone);
    expect(gone.destroyed).toBe(true);
    expect(() => (gone.text = "x")).toThrow("this label() was destroyed");
  });

  test("the deepest nesting that is allowed works", async () => {
    const ui = await show(() => nest(255));
    expect(ui.read(ui.getByText("Deep")).visible).toBe(true);
  });

  test("handlers, timers and observers that fail are reported, and the window works on", async () => {
    const errors = [];
    const count = new DynVar(0);
    const ui = await show(
      () => {
        const box = stack();
        button("Throw", fail("thrown"));
        button("Reject", async () => fail("rejected")());
        button("Half built", () => appendTo(box, () => stack(fail("built"))));
        button("Stray", () => label("Nowhere"));
        button("Count", () => count.value++);
        after(10, fail("timed"));
        dsl.shortcut("F2", async () => fail("key")());
        count.observe((value) => value === 1 && fail("observed")());
        labeli(count);
      },
      { onError: (error) => errors.push(error.message.slice(0, 36)) },
    );
    for (const name of ["Throw", "Reject", "Half built", "Stray", "Count", "Count"]) await clickButton(ui, name);
    await ui.advance(10);
    await ui.press("F2");
    expect(errors).toEqual([
      "thrown",
      "rejected",
      "built",
      "label() was called outside a builder",
      "observed",
      "timed",
      "key",
    ]);
    expect(textsOf(ui, "label")).toEqual(["2"]);
  });

  test("with no onError, an error rejects the action that caused it", async () => {
    const ui = await show(() => button("Throw", fail("thrown")));
    await expect(clickButton(ui, "Throw")).rejects.toThrow("thrown");
  });

  test("a query that fails prints the tree", async () => {
    const ui = await show(() => stack(() => [button("Same"), button("Same")]));
    expect(() => ui.getByText("Other")).toThrow(/Found no widget with the text "Other"[^]*stack\n\s+button "Same"/);
    expect(() => ui.getByRole("button")).toThrow(/Found 2 widgets[^]*button "Same"/);
  });
});

test("an app that never settles says what keeps it busy", async () => {
  const again = () => dsl.onIdle(again);
  await expect(mounted({}, again)).rejects.toThrow(
    "a timer of 0 ms, from after(0) or onIdle(), keeps starting another",
  );
});

test("outside tests an error goes to stderr and opens the log window", async () => {
  const stderr = vi.spyOn(console, "error").mockImplementation(() => {});
  let logged;
  await dsl.app({ backend: "headless" }, () => {
    const { roots } = dsl.currentApp();
    after(0, fail("in the log"));
    const poll = dsl.anim(5, () => {
      logged = roots[1]?.handle.children[0].text;
      if (!logged) return;
      poll.cancel();
      roots[0].destroy();
    });
  });
  expect(logged).toContain("Error: in the log");
  expect(stderr).toHaveBeenCalledOnce();
  stderr.mockRestore();
});
