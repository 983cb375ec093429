import { beforeEach, describe, expect, test, vi } from "vitest";
import * as dsl from "@ruiby/dsl";
import { DynVar, alert, ask, button, fslider, grid, ientry, islider, label, list, treeGrid } from "@ruiby/dsl";
import { mounted, textsOf } from "../../../test/support/mounting.js";

const none = () => {};
const tree = (row) => () => treeGrid(["Name"], { data: [{ cells: ["a"], ...row }] });
const below = [{ cells: ["b"] }];

beforeEach(() => {
  const warn = vi.spyOn(console, "warn").mockImplementation(none);
  return () => warn.mockRestore();
});

test.each([
  [() => islider(1, { digits: 3 }), /^islider\(\): it holds whole numbers.*Use fslider/],
  [() => islider(1).options({ digits: 3 }), /^islider\(\): it holds whole numbers/],
  [() => ask("Delete?", { ok: "Delete" }), /^ask\(\): it takes no options.*use dialog/],
  [() => alert("Saved", { title: "Done" }), /^alert\(\): it takes no options/],
  [() => dsl.error("Failed", { width: 300 }), /^error\(\): it takes no options/],
  [() => grid(["A", "B"], { data: [["a", button("Go")]] }), /^grid\(\): a cell is the widget <button "Go">/],
  [() => grid(["A"]).addRow([label("a")]), /^grid\(\): a cell is the widget/],
  [() => tree({ children: [{ cells: [button("Go")] }] })(), /^treeGrid\(\): a cell is the widget/],
])("%s is an error", async (build, message) => {
  await expect(mounted({}, () => [build()])).rejects.toThrow(message);
});

test.each([
  ["digits of a whole field", () => ientry(1, { digits: 3 }), /^ientry.*"digits" has no effect/],
  ["childs", tree({ childs: below }), /"childs".*Did you mean "children"/],
  ["chidlren", tree({ chidlren: below }), /Did you mean "children"/],
  ["opened", tree({ children: below, opened: true }), /"opened".*Did you mean "open"/],
  ["a list of widgets", () => list("", { data: [button("Go")] }), /^list\(\): a cell is a widget/],
  ["an object after a message", () => alert("Got", { id: 1 }), /^alert\(\): it takes no options/],
  ["options for prompt", () => dsl.prompt("Name", { ok: "Go" }), /^prompt\(\): it takes no options/],
  ["options for a title", () => dsl.dialog({ ok: "Go" }, none), /^dialog\(\).*Give the title first/],
  ["options for a text", () => button({ icon: "save" }, none), /^button\(\): "text" is \{ icon/],
  ["options for a combo's value", () => dsl.combo(["a"], { width: 80 }), /^combo\(\).*Give the value first/],
  ["a number for options", () => dsl.icon("save", 32), /^icon\(\): options must be an object, so 32/],
  ["a widget for a text", () => label(dsl.entry("a")), /^label\(\): "text" is the widget <entry>/],
  ["a promise for a text", () => label(Promise.resolve("a")), /^label\(\): "text" is a promise/],
  ["a function for a flag", () => button("a", { enabled: () => false }), /"enabled" is a function.*computed/],
  ["a variable for markup", () => label("a", { markup: new DynVar(false) }), /"markup" cannot follow/],
  ["a variable for edit", () => dsl.properties("a", {}, { edit: new DynVar(false) }), /"edit" cannot follow/],
  ["a callback for ask", () => ask("Sure?", none), /^ask\(\): it takes no callback.*Await its result/],
  ["a callback for label", () => label("a", {}, none), /^label\(\): it takes no callback/],
  ["a callback for progress", () => dsl.progress(0.5, none), /^progress\(\): it takes no callback/],
])("%s gives one warning, however often it happens", async (_mistake, build, message) => {
  const ui = await mounted({}, () => [build(), build()]);
  expect(ui.warnings).toEqual([expect.stringMatching(message)]);
});

test("a widget that a function gives for a cell gives a warning when its row shows", async () => {
  const ui = await mounted({}, () => grid(["A"], { data: [button("Go")], cells: (go) => [go] }));
  await ui.screenshot();
  expect(ui.warnings).toEqual([expect.stringMatching(/^grid\(\): a cell is a widget/)]);
});

describe("what only looks like a mistake", () => {
  test.each([
    ["a widget past the last column", () => grid(["A"], { data: [["a", button("Go")]] })],
    ["a widget that format turns into text", () => grid(["A"], { data: [[button("Go")]], format: ({ text }) => text })],
    ["a tree row's own members", tree({ owner: true, seen: true, opener: "Ada", childCount: 2, child: "x" })],
    ["a near miss beside the real member", tree({ children: below, childs: [] })],
    ["an object alone as a message", () => alert({ title: "Dune" })],
  ])("%s passes in silence", async (_case, build) => {
    const ui = await mounted({}, () => [build()]);
    await ui.screenshot();
    expect(ui.warnings).toEqual([]);
  });

  test("fslider rounds to its digits", async () => {
    const level = new DynVar(0);
    const ui = await mounted({}, () => [fslider(level, { min: 0, max: 1, by: 0.04, digits: 1 }), label(level)]);
    await ui.click(ui.getByRole("slider"), { x: 140 });
    expect(textsOf(ui, "label")).toEqual([expect.stringMatching(/^0\.\d$/)]);
  });
});
