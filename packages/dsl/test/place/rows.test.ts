import * as r from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import fc from "fast-check";
import { expect, test, vi } from "vitest";
import { mounted, onEveryBackend } from "../../../../test/support/mounting.js";
import { Sorter } from "../../src/rows/sorting.js";

const series = (count, from = 0) => Array.from({ length: count }, (_, at) => from + at);

onEveryBackend("the place in rows", (show) => {
  async function showRows(word, first, options = {}) {
    const [data, opened] = [new r.DynVar(first), vi.fn()];
    let rows;
    const ui = await show(
      () => (rows = word(word === r.list ? "" : ["A", "B"], { data, onActivate: opened, ...options })),
    );
    const enter = async () => (await ui.press("Enter"), opened.mock.lastCall[0]);
    return { ui, rows, data, enter };
  }

  test("Enter opens the highlighted row, after new rows, a sort and a selection from code", async () => {
    const { ui, rows, data, enter } = await showRows(r.grid, [["d"], ["a"], ["c"]]);
    await ui.click(ui.getByText("d"));
    data.value = [["x"], ["d"], ["a"], ["c"]];
    expect(await enter()).toEqual(["d"]);
    await ui.click(partOf(rows, "header", 0));
    expect(await enter()).toEqual(["d"]);
    r.batch(() => ([data.value, rows.selection] = [[["c"], ["d"], ["a"]], [["c"]]]));
    expect(await enter()).toEqual(["c"]);
  });

  test("the arrows start from the first selection", async () => {
    const { ui, rows } = await showRows(r.list, "abcde".split(""), { selection: ["d"] });
    await ui.press("ArrowDown");
    expect(rows.selection).toEqual(["e"]);
  });

  test("of two equal rows, the one that was selected stays so", async () => {
    const { ui, rows, data } = await showRows(r.list, "aba".split(""));
    await ui.click(partOf(rows, "row", 2));
    data.value = "xyaba".split("");
    expect(rows.indexes).toEqual([4]);
  });

  test("the keyboard stays at its position when every row has changed, and follows a key", async () => {
    const [before, after] = [series(5).map((n) => [n, 0]), series(6, -1).map((n) => [n, 1])];
    for (const [key, row] of [
      [undefined, [1, 1]],
      [([n]) => n, [2, 1]],
    ]) {
      const { ui, rows, data, enter } = await showRows(r.grid, before, { key });
      await ui.click(partOf(rows, "row", 2));
      data.value = after;
      expect(await enter()).toEqual(row);
      await ui.close();
    }
  });

  test("the keyboard goes to the parent that is folded over its row", async () => {
    const tree = [{ cells: ["p"], open: true, children: [{ cells: ["child"] }] }, { cells: ["q"] }];
    const { ui, rows, enter } = await showRows(r.treeGrid, tree);
    await ui.click(ui.getByText("child"));
    await ui.click(partOf(rows, "fold", 0));
    expect(await enter()).toBe(tree[0]);
  });

  test("a renamed branch stays unfolded if it has a key", async () => {
    const branch = (name) => [{ id: 1, cells: [name], children: [{ id: 2, cells: ["leaf"] }] }];
    const { ui, rows, data } = await showRows(r.treeGrid, branch("old"), { key: ({ id }) => id });
    await ui.click(partOf(rows, "fold", 0));
    data.value = branch("new");
    await ui.settle();
    expect(ui.read(rows).text).toBe("new\t\nleaf\t");
  });

  test("the view stays on its rows as a log drops its oldest, and a view at the top stays there", async () => {
    const lines = (from) => series(300, from).map((n) => [n, "copy"]);
    const { ui, rows, data } = await showRows(r.grid, lines(0));
    data.value = lines(-5);
    await ui.settle();
    expect(ui.read(rows).text).toMatch(/^-5\t/);
    await ui.scroll(rows, 60);
    const { text } = ui.read(rows);
    for (const from of series(30)) {
      data.value = lines(from);
      await new Promise(setImmediate);
    }
    await ui.settle();
    expect(ui.read(rows).text).toBe(text);
  });

  test("Tab comes back to the keyboard's row without scrolling", async () => {
    const { ui, rows, data, enter } = await showRows(r.list, series(300));
    r.appendTo(rows.parent, () => r.buttoni("Other"));
    await ui.click(partOf(rows, "row", 150));
    await ui.press("Tab");
    data.value = series(300).filter((n) => n !== 149 && n !== 2);
    await ui.scroll(rows, -40);
    const { text } = ui.read(rows);
    await ui.press("Tab");
    expect(await enter()).toBe(150);
    expect(ui.read(rows).text).toBe(text);
  });
});

test("rows added to a variable never change an array that someone has read", async () => {
  const [data, seen] = [new r.DynVar(["a"]), []];
  let first, second;
  const ui = await mounted({}, () => ([first, second] = [r.list("", { data }), r.list("", { data })]));
  seen.push(data.value);
  for (const item of "bc") first.addRow(item);
  seen.push(data.value);
  second.addRow("d");
  data.observe((items) => seen.push(items));
  first.addRow("e");
  await ui.settle();
  expect(seen.map((items) => items.join(""))).toEqual(["a", "abc", "abcd", "abcde"]);
  expect([first, second].map((rows) => ui.read(rows).text)).toEqual(["a\nb\nc\nd\ne", "a\nb\nc\nd\ne"]);
});

test.each([
  ["its own", (data) => data],
  ["bound", (data) => new r.DynVar(data)],
])("rows added to a sorted grid with %s data read no other row's cells", async (_, source) => {
  const cells = vi.fn((n) => [(n * 7919) % 5000]);
  let rows;
  const ui = await mounted({}, () => (rows = r.grid(["N"], { data: source(series(5000)), cells, selection: [7] })));
  await ui.click(partOf(rows, "header", 0));
  rows.addRow(5000);
  await ui.settle();
  cells.mockClear();
  for (const n of series(50, 5001)) rows.addRow(n);
  await ui.settle();
  expect(cells.mock.calls.length).toBeLessThan(200);
  expect(rows.selection).toEqual([7]);
});

test("each asks only new items for their keys when the array has grown", async () => {
  const [items, key] = [new r.DynVar(series(100)), vi.fn((n) => n)];
  const ui = await mounted({}, () => r.each(items, key, (n) => r.label(n)));
  key.mockClear();
  items.value = [...items.value, 100];
  expect(key.mock.calls).toEqual([[100, 100]]);
  items.value = [...items.value, 3];
  await expect(ui.settle()).rejects.toThrow("two items have the key 3");
});

test("sorting a list again after changes gives what sorting it afresh does", () => {
  const cell = fc.constantFrom(1, 2, 10, "2", "a", "B", "b10", "b9", "", null, new Date(5));
  const edit = fc.tuple(fc.nat(12), fc.nat(2), fc.array(cell, { maxLength: 4 }), fc.boolean());
  const property = fc.property(fc.array(edit), fc.boolean(), (edits, descending) => {
    const [sorter, sort] = [new Sorter(), { column: 0, descending }];
    const orderBy = (which, list) => [...which.order(list, list.length, (at) => list[at], sort)];
    let list = [];
    for (const [start, removed, added, grows] of edits) {
      if (grows && removed > 0 && start < list.length) {
        list[start] = added[0];
        sorter.touch(start);
      }
      if (grows) list.push(...added);
      else list = list.toSpliced(start, removed, ...added);
      expect(orderBy(sorter, list)).toEqual(orderBy(new Sorter(), list));
      const order = sorter.order(list, list.length, (at) => list[at], sort);
      expect([...order].map((index) => sorter.rankIn(order, index))).toEqual([...list.keys()]);
    }
  });
  fc.assert(property, { seed: 14, numRuns: 300 });
});
