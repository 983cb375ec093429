import { DynVar, each, treeGrid } from "@ruiby/dsl";
import { partOf } from "@ruiby/dsl/testing";
import { expect, test, vi } from "vitest";
import { mounted, onEveryBackend } from "../../../../test/support/mounting.js";
import { keys, shown } from "./support.js";

const leaf = (name) => ({ cells: [name] });
const alone = (build) => mounted({ backend: "headless" }, build);

/** A function for children, and the means to end each of its calls. */
function slowChildren() {
  const calls = [];
  return { calls, children: () => new Promise((resolve, reject) => calls.push({ resolve, reject })) };
}

onEveryBackend("a tree whose children load later", (show) => {
  test("it says that they are loading, reports a failure, and tries again when the row opens again", async () => {
    const { calls, children } = slowChildren();
    const opened = [];
    let tree;
    const ui = await show(() => {
      tree = treeGrid(["Name"], {
        data: [{ cells: ["a"], children }, leaf("z")],
        onActivate: (row) => opened.push(row),
      });
    });
    expect(calls.length).toBe(0);
    await ui.click(partOf(tree, "fold", 0));
    await keys(ui, "ArrowDown", "Enter");
    expect([shown(ui, tree), tree.selection, opened]).toEqual([["a", "Loading…", "z"], [], []]);
    calls[0].reject(new Error("No route."));
    await expect(ui.settle()).rejects.toThrow("No route.");
    expect(shown(ui, tree)).toEqual(["a", "z"]);
    await keys(ui, "ArrowRight");
    calls[1].resolve([leaf("b")]);
    await keys(ui, "ArrowLeft", "ArrowRight", "ArrowDown");
    expect([shown(ui, tree), tree.selection, calls.length]).toEqual([["a", "b", "z"], [leaf("b")], 2]);
  });
});

test("a plain function is called only once its row shows open, and an empty result leaves a leaf", async () => {
  const inner = vi.fn(() => []);
  let tree;
  const ui = await alone(() => {
    tree = treeGrid(["Name"], { data: [{ cells: ["a"], children: [{ cells: ["b"], open: true, children: inner }] }] });
  });
  expect(inner).not.toHaveBeenCalled();
  await ui.click(partOf(tree, "fold", 0));
  expect([shown(ui, tree), inner.mock.calls.length, ui.read(partOf(tree, "fold", 1)).visible]).toEqual([
    ["a", "b"],
    1,
    false,
  ]);
});

test("children stay through new data and a rebuild, and show until newer ones have come", async () => {
  const { calls, children } = slowChildren();
  const data = new DynVar([{ cells: ["a", 1], children }]);
  const pages = new DynVar([{ id: 1, version: 1 }]);
  let tree;
  const ui = await alone(() =>
    each(pages, "id", () => void (tree = treeGrid(["Name"], { data, sort: { column: 0, descending: true } }))),
  );
  await ui.click(partOf(tree, "fold", 0));
  data.value = [leaf("new"), { cells: ["a", 2], children }];
  calls[0].resolve([leaf("b"), leaf("c")]);
  await ui.settle();
  pages.value = [{ id: 1, version: 2 }];
  await ui.settle();
  expect([shown(ui, tree), calls.length]).toEqual([["new", "a", "c", "b"], 1]);

  tree.reload(data.value[1]);
  tree.reload();
  calls[2].resolve([leaf("newest")]);
  expect(shown(ui, tree)).toEqual(["new", "a", "c", "b"]);
  await ui.settle();
  calls[1].resolve([leaf("overtaken")]);
  await ui.settle();
  expect(shown(ui, tree)).toEqual(["new", "a", "newest"]);
});

test.each([
  [() => "b", '"children" must give an array of rows, not "b".'],
  [async () => [["b"]], "a row must look like"],
])("bad children are reported, and the row closes", async (children, message) => {
  let tree;
  const ui = await alone(() => (tree = treeGrid(["Name"], { data: [{ cells: ["a"], children }] })));
  await expect(ui.click(partOf(tree, "fold", 0))).rejects.toThrow(message);
  expect(shown(ui, tree)).toEqual(["a"]);
});
