import { expect, test, vi } from "vitest";
import { DynVar, batch, grid, list, popup, ppItem, treeGrid } from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { onEveryBackend } from "../../../test/support/mounting.js";

async function linesOf(ui, rows) {
  await ui.settle();
  return ui.read(rows).text.split("\n").filter(Boolean);
}

onEveryBackend("rows", (show) => {
  async function showRows(build) {
    let rows;
    const ui = await show(() => (rows = build()));
    return [ui, rows];
  }

  test("a grid bound to an empty array shows the right rows at each step", async () => {
    const data = new DynVar([]);
    const [ui, rows] = await showRows(() => grid(["Name", "Size"], { data }));
    expect(await linesOf(ui, rows)).toEqual([]);
    for (const size of [1, 2, 3]) rows.addRow(["a", size]);
    expect([await linesOf(ui, rows), data.value.length]).toEqual([["a\t1", "a\t2", "a\t3"], 3]);
    rows.clear();
    expect([await linesOf(ui, rows), data.value]).toEqual([[], []]);
    data.value = [...data.value, ["b", 4]];
    expect(await linesOf(ui, rows)).toEqual(["b\t4"]);
  });

  test("a list selects and activates the user's own values", async () => {
    const people = [{ name: "Ada" }, { name: "Grace" }];
    const [onSelect, onActivate] = [vi.fn(), vi.fn()];
    const [ui, rows] = await showRows(() =>
      list("People", { data: people, text: ({ name }) => name, onActivate }, onSelect),
    );
    expect([rows.selection, rows.index, ui.getByRole("listbox", { name: "People" })]).toEqual([[], -1, rows]);
    await ui.click(ui.getByRole("option", { name: "Grace" }), { count: 2 });
    expect(rows.selection[0]).toBe(people[1]);
    await ui.press("ArrowUp");
    await ui.press("Enter");
    expect(onSelect.mock.calls).toEqual([[[people[1]]], [[people[0]]]]);
    expect(onActivate.mock.calls).toEqual([
      [people[1], 1],
      [people[0], 0],
    ]);
  });

  test("equal items are told apart, and several can be selected", async () => {
    const selection = new DynVar([]);
    const [ui, rows] = await showRows(() => list("", { data: ["a", "a", "b", "a"], selection, multiple: true }));
    await ui.click(partOf(rows, "row", 1));
    await ui.click(partOf(rows, "row", 3), { control: true });
    expect([selection.value, rows.indexes, ui.read(rows).value]).toEqual([
      ["a", "a"],
      [1, 3],
      [1, 3],
    ]);
    rows.index = 2;
    expect([selection.value, ui.read(rows).value]).toEqual([["b"], [2]]);
  });

  test("a header sorts numbers as numbers, and the selection and the data stay", async () => {
    const data = [
      ["b", 10],
      ["a", 9],
      ["c", null],
      ["d", "-100"],
    ];
    const [ui, rows] = await showRows(() => grid(["Name", "Size"], { data, selection: [data[0]] }));
    const header = ui.getByRole("columnheader", { name: "Size" });
    await ui.click(header);
    expect([await linesOf(ui, rows), ui.read(rows).value]).toEqual([["d\t-100", "a\t9", "b\t10", "c\t"], [2]]);
    await ui.click(header);
    rows.addRow(["e", 9.5]);
    expect(await linesOf(ui, rows)).toEqual(["b\t10", "e\t9.5", "a\t9", "d\t-100", "c\t"]);
    await ui.click(ui.getByText("a"));
    expect([rows.selection[0] === data[1], rows.index, rows.getData()]).toEqual([true, 1, [...data, ["e", 9.5]]]);
  });

  test("the selection follows its rows through new data, and calls nobody", async () => {
    const [data, selection, onSelect] = [new DynVar([]), new DynVar([{ id: 2 }]), vi.fn()];
    const [ui, rows] = await showRows(() => grid(["Id"], { data, selection, cells: ({ id }) => [id] }, onSelect));
    const setIds = async (...ids) => {
      data.value = ids.map((id) => ({ id }));
      await ui.settle();
      return [ui.read(rows).value, selection.value];
    };
    expect(await setIds(1, 2)).toEqual([[1], [{ id: 2 }]]);
    expect(await setIds(2, 3)).toEqual([[0], [{ id: 2 }]]);
    expect(await setIds(3)).toEqual([[], []]);
    batch(() => ([data.value, selection.value] = [[{ id: 4 }, { id: 5 }], [{ id: 5 }]]));
    await ui.settle();
    expect([ui.read(rows).value, onSelect.mock.calls]).toEqual([[1], []]);
  });

  test("a key keeps the selection on a changed value, and format changes only what shows", async () => {
    const data = [
      { id: 1, cost: -1 },
      { id: 2, cost: -9 },
    ];
    const [ui, rows] = await showRows(() =>
      grid(["Cost"], {
        data,
        selection: [data[0]],
        key: ({ id }) => id,
        cells: ({ cost }) => [cost],
        format: (cost) => `$${cost.toFixed(1)}`,
      }),
    );
    rows.setData([
      { id: 1, cost: 3.25 },
      { id: 2, cost: -9 },
      { id: 3, cost: -1 },
    ]);
    await ui.click(ui.getByRole("columnheader"));
    expect([await linesOf(ui, rows), rows.selection]).toEqual([["$-9.0", "$-1.0", "$3.3"], [{ id: 1, cost: 3.25 }]]);
  });

  test("a selection from code scrolls into view, and new data does not scroll back to it", async () => {
    const data = Array.from({ length: 500 }, (_, at) => `r${at}`);
    const [ui, rows] = await showRows(() => list("", { data, selection: ["r200"] }));
    expect(await linesOf(ui, rows)).toContain("r200");
    rows.selection = ["r400"];
    expect(await linesOf(ui, rows)).toContain("r400");
    await ui.scroll(rows, -20);
    rows.setData(["first", ...data]);
    expect(await linesOf(ui, rows)).not.toContain("r400");
  });

  test("a right click selects the row that its menu is for", async () => {
    const chosen = [];
    const [ui, rows] = await showRows(() => {
      const made = list("", { data: ["a", "b", "c"], selection: ["a", "c"], multiple: true });
      popup(made, () => ppItem("Take", () => chosen.push(made.selection)));
      return made;
    });
    for (const row of [2, 1]) {
      await ui.click(partOf(rows, "row", row), { button: "right" });
      await ui.click(ui.getByText("Take"));
    }
    expect(chosen).toEqual([["a", "c"], ["b"]]);
  });

  test("only the rows in view are read, of 100,000", async () => {
    const text = vi.fn(String);
    const [ui, rows] = await showRows(() => list("", { text }));
    for (let item = 0; item < 100_000; item++) rows.addItem(item);
    await ui.click(partOf(rows, "row", 0));
    await ui.press("End");
    expect([rows.selection, (await linesOf(ui, rows)).at(-1)]).toEqual([[99_999], "99999"]);
    expect(text.mock.calls.length).toBeLessThan(5000);
  });

  test("a tree folds, sorts within each level, and stays unfolded through new data", async () => {
    const files = () => [
      { cells: ["src"], children: [{ cells: ["b.ts"] }, { cells: ["a.ts"] }] },
      { cells: ["LICENSE"] },
    ];
    const [ui, rows] = await showRows(() => treeGrid(["File"], { data: files() }));
    expect(await linesOf(ui, rows)).toEqual(["src", "LICENSE"]);
    await ui.click(partOf(rows, "fold", 0));
    await ui.click(ui.getByText("a.ts"));
    expect(rows.selection).toEqual([{ cells: ["a.ts"] }]);
    rows.setData(files());
    expect(rows.index).toBe(2);
    await ui.click(ui.getByRole("columnheader"));
    expect(await linesOf(ui, rows)).toEqual(["LICENSE", "src", "a.ts", "b.ts"]);
    await ui.click(ui.getByText("src"));
    await ui.press("ArrowLeft");
    expect(await linesOf(ui, rows)).toEqual(["LICENSE", "src"]);
  });

  test("bad data is refused and the old rows stay, and a failing reader is reported once", async () => {
    const errors = [];
    let rows;
    const ui = await show(
      () => [(rows = grid(["A"], { data: [["kept"]] })), list("", { data: [1, 2], text: (item) => item.name.first })],
      { onError: (error) => errors.push(error) },
    );
    await ui.screenshot();
    expect(() => rows.setData([["a"], 7])).toThrow("a row must be an array of cells, not 7");
    expect([await linesOf(ui, rows), rows.getData(), errors.length]).toEqual([["kept"], [["kept"]], 1]);
  });
});

onEveryBackend("rows that change under the user", (show) => {
  test("a selection that the app clears shows as cleared", async () => {
    const selection = new DynVar(["b"]);
    let shown;
    const ui = await show(() => void (shown = list("L", { data: ["a", "b"], selection })));
    selection.value = [];
    await ui.settle();
    expect(ui.read(shown).value).toEqual([]);
  });

  test("a right click selects a row after the columns have changed", async () => {
    const columns = new DynVar(["A", "B"]);
    let shown;
    const ui = await show(
      () =>
        void (shown = grid(columns, {
          data: [
            [1, 2],
            [3, 4],
          ],
        })),
    );
    await ui.click(ui.getAllByRole("row")[0], { button: 3 });
    columns.value = ["Only"];
    await ui.click(ui.getAllByRole("row")[1], { button: 3 });
    expect(shown.indexes).toEqual([1]);
  });
});

onEveryBackend("a double click on rows", (show) => {
  test("does not make the next click a double one", async () => {
    const onActivate = vi.fn();
    const ui = await show(() => grid(["Name"], { data: [["a"]], onActivate }));
    await ui.click(ui.getByText("a"), { count: 2 });
    await ui.click(ui.getByText("a"));
    expect(onActivate).toHaveBeenCalledOnce();
  });

  test("selects nothing among the rows that its handler puts in their place", async () => {
    const [data, selections] = [new DynVar(["a", "b"]), [] as string[][]];
    const ui = await show(() =>
      list("", { data, onActivate: () => (data.value = ["x", "y"]) }, (rows) => selections.push(rows)),
    );
    await ui.click(ui.getByText("b"), { count: 2 });
    expect([data.value, selections]).toEqual([["x", "y"], [["b"]]]);
  });
});
