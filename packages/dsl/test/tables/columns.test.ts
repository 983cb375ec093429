import { DynVar, grid, list, treeGrid } from "@ruiby/dsl";
import "@ruiby/dsl/vitest";
import { expect, test } from "vitest";
import { mounted, onEveryBackend } from "../../../../test/support/mounting.js";
import { cell, header, keys, shown, stockOf } from "./support.js";

const alone = (build, options) => mounted({ backend: "headless", ...options }, build);

onEveryBackend("columns", (show) => {
  test("check boxes and buttons work by pointer and by keys, and leave the data and the selection to the app", async () => {
    const data = [
      { name: "a", done: false, share: 0.5 },
      { name: "b", done: true, share: 2 },
    ];
    const heard = [];
    const columns = [
      { title: "Name", cell: "name" },
      { title: "Done", cell: "done", kind: "check", editable: true },
      { title: "Share", cell: "share", kind: "progress" },
      { title: "Open", kind: "button", onClick: ({ name }) => heard.push(name) },
    ];
    const onEdit = ({ name }, column, value) => (heard.push([name, column, value]), name === "a" || "b is locked.");
    let rows;
    const ui = await show(() => (rows = grid(columns, { data, onEdit })));
    expect(shown(ui, rows)).toEqual(["a\tfalse\t50%\tOpen", "b\ttrue\t100%\tOpen"]);
    await ui.click(cell(ui, "true"));
    expect([ui.read(cell(ui, "true")).checked, ui.read(ui.getByText("b is locked.")).visible]).toEqual([true, true]);
    await ui.click(ui.getAllByRole("gridcell", { name: "Open" })[1]);
    expect([rows.selection, ui.queryByText("b is locked.")]).toEqual([[], null]);
    await ui.click(cell(ui, "a"));
    await keys(ui, "Space", "ArrowRight", "ArrowRight", "ArrowRight", "Space");
    expect(heard).toEqual([["b", 1, false], "b", ["a", 1, true], "a"]);
  });

  test("the sort is two-way, goes by values, and a column can opt out of it", async () => {
    const sort = new DynVar({ column: 1, descending: true });
    const columns = [
      { title: "Name", sortable: false },
      { title: "Size", format: (size) => `${size} kB` },
    ];
    let rows;
    const ui = await show(
      () =>
        (rows = grid(columns, {
          data: [
            ["b", 9],
            ["a", 10],
            ["c", 1],
          ],
          sort,
        })),
    );
    expect(shown(ui, rows)).toEqual(["a\t10 kB", "b\t9 kB", "c\t1 kB"]);
    await ui.click(header(ui, "Name"));
    await ui.click(header(ui, "Size"));
    expect([sort.value, shown(ui, rows)[0]]).toEqual([{ column: 1, descending: false }, "c\t1 kB"]);
    sort.value = null;
    await ui.settle();
    expect(shown(ui, rows)[0]).toBe("b\t9 kB");
  });

  test("Ctrl+C copies the selected rows in the order shown, and in an edit its text", async () => {
    const { columns, options, parts } = stockOf();
    const selection = [parts.value[0], parts.value[2]];
    let rows;
    const ui = await show(
      () => (rows = grid(columns, { ...options, multiple: true, selection, sort: { column: 2, descending: true } })),
    );
    rows.focus();
    await ui.press("Control+c");
    expect(await ui.app.backend.clipboard.read()).toBe("part 2\t#2\t12\npart 0\t#0\t10");
    await keys(ui, "F2", "Control+c");
    expect(await ui.app.backend.clipboard.read()).toBe("part 2");
  });

  test.for(["ltr", "rtl"])(
    "in %s, wide columns start at their first, follow the keys, and can be dragged",
    async (direction) => {
      const titles = Array.from({ length: 20 }, (_, column) => ({ title: `c${column}`, editable: true }));
      const data = [titles.map((_, column) => `a value ${column}`)];
      const ui = await show(() => grid(titles, { data, onEdit() {} }), { direction, width: 360 });
      const shows = (name) => ui.read(cell(ui, name)).visible;
      expect([shows("a value 0"), shows("a value 7")]).toEqual([true, false]);
      const { width } = ui.read(header(ui, "c1")).bounds;
      const [edge, onward] = direction === "ltr" ? [width - 1, 30] : [0, -30];
      await ui.drag(header(ui, "c1"), [edge, 10], [edge + onward, 10]);
      expect(ui.read(cell(ui, "a value 1")).bounds.width).toBe(width + 30);
      await ui.click(cell(ui, "a value 6"), { count: 2 });
      await ui.press("Tab");
      const { x } = ui.read(cell(ui, "a value 7")).bounds;
      expect([shows("a value 0"), ui.read(ui.getByRole("textbox")).bounds.x]).toEqual([false, x]);
    },
  );

  test("columns can change their kinds, and rows of an earlier kind leave nothing behind", async () => {
    const columns = new DynVar(["A", "B"]);
    let rows;
    const ui = await show(() => (rows = grid(columns, { data: [[1, 0.5]] })));
    columns.value = [
      { title: "A", kind: "check" },
      { title: "B", kind: "progress", icon: () => "flame" },
    ];
    await ui.settle();
    expect([ui.read(cell(ui, "true")).checked, ui.read(cell(ui, "50%")).value]).toEqual([true, 0.5]);
    columns.value = ["A"];
    await ui.settle();
    expect(shown(ui, rows)).toEqual(["1"]);
  });
});

test("each kind of cell, with icons, colours and a refused edit, looks as it should", async () => {
  const data = [
    { done: true, name: "Write the plan", hours: 1.5, share: 1, who: "Ann" },
    { done: false, name: "Build the thing", hours: 20.5, share: 0.4, who: "Bob", late: true },
    { done: false, name: "Test it", hours: 3, share: 0.1, who: "Ann" },
    { done: false, name: "Ship it", hours: 0.25, share: 0, who: "Cy" },
  ];
  const ifLate = (value) => (task) => (task.late ? value : undefined);
  const columns = [
    { title: "Done", cell: "done", kind: "check", width: 56, editable: true },
    { title: "Name", cell: "name", icon: ifLate("flame") },
    {
      title: "Hours",
      cell: "hours",
      width: 70,
      align: "right",
      fg: ifLate("#c01c28"),
      bg: ifLate("#fdecec"),
      editable: true,
    },
    { title: "Share", cell: "share", kind: "progress", width: 90 },
    { title: "Who", cell: "who", kind: "choice", choices: ["Ann", "Bob", "Cy"], width: 70, editable: true },
    { kind: "button", icon: () => "trash-2", width: 44, onClick() {} },
  ];
  const ui = await alone(
    () => {
      grid(columns, { data, onEdit() {}, height: 190 });
      list("", {
        data: ["a.png", "b.txt"],
        icon: (name) => (name === "a.png" ? "image" : "file"),
        fg: (name) => name === "b.txt" && "green",
      });
    },
    { width: 520, height: 290 },
  );
  await ui.click(cell(ui, "3"), { count: 2 });
  await ui.type(ui.getByRole("textbox"), "soon\n");
  await expect(ui).toMatchGolden("cells");
});

test("columns that cut nothing short share equally, however narrow", async () => {
  const ui = await alone(() => grid(["a", "b", "c", "d"], { data: [[1, 22, 333, 4]] }), { width: 218 });
  expect(ui.getAllByRole("columnheader").map((one) => ui.read(one).bounds.width)).toEqual([50, 50, 50, 50]);
});

test.each([
  ["=1+1", "'=1+1"],
  [" @SUM(A1)", "' @SUM(A1)"],
  ["-2+3", "'-2+3"],
  ["+49", "'+49"],
  ["＝1", "'＝1"],
  ["\t=1", '"\'\t=1"'],
  ["-5", "-5"],
  [-1.5e-7, "-1.5e-7"],
  ['say "hi"', '"say ""hi"""'],
  ["two\nlines", '"two\nlines"'],
  [null, ""],
])("the cell %j is copied as %j", async (value, expected) => {
  const data = [[value, "end"]];
  let rows;
  const ui = await alone(() => (rows = grid(["A", "B"], { data, selection: data })));
  rows.copy();
  expect(await ui.app.backend.clipboard.read()).toBe(`${expected}\tend`);
});

test.each([
  [{ title: "A", widht: 3 }, 'grid(): bad "columns": column 1 ("A"): unknown member "widht". Did you mean "width"?'],
  [{ kind: "chek" }, 'column 1: bad "kind": "chek" is not allowed. Did you mean "check"?'],
  [{ kind: "choice" }, 'the kind "choice" needs "choices"'],
  [{ kind: "button" }, 'the kind "button" needs "onClick"'],
  [{ choices: ["a"] }, '"choices" is only for the kind "choice"'],
  [{ width: -1 }, 'bad "width": -1 is out of range'],
  [{ align: "middle" }, 'bad "align": "middle" is not allowed'],
  [{ fg: "red" }, '"fg" must be a function, not "red"'],
  [{ cell: {} }, '"cell" must be a property\'s name or a function'],
  [{ editable: "yes" }, '"editable" must be true, false or a function'],
])("the column %o is refused", async (column, message) => {
  await expect(alone(() => grid(["Fine", column]))).rejects.toThrow(message);
});

test.each([
  [() => grid(["A"], { sort: { column: 1, descending: false } }), "cannot sort by column 1: the columns are 0 to 0."],
  [() => grid(["A"], { sort: 0 }), '"sort" must be null or look like'],
  [() => grid([{ cell: "a" }, "B"], { data: [{ a: 1 }] }), 'or each column a "cell"'],
  [() => treeGrid([{ cell: "a" }, "B"], { data: [{ a: 1 }] }), "a row must look like"],
  [() => list("", { icon: "file" }), '"icon" must be a function'],
])("mistake %# in the options is named", async (build, message) => {
  await expect(alone(build)).rejects.toThrow(message);
});

test("a bad colour is reported once, and a misspelt property and a missing onEdit are warned of", async () => {
  const ui = await alone(() =>
    grid([{ title: "A", cell: "nmae", fg: () => "redd", editable: true }], { data: [{ name: 1 }, { name: 2 }] }),
  );
  await expect(ui.screenshot()).rejects.toThrow('grid(): bad "fg" in the column "A": "redd" is not a colour.');
  expect(ui.warnings).toEqual([
    expect.stringContaining('no "onEdit"'),
    expect.stringContaining('Did you mean "name"?'),
  ]);
});

test("sortBy decides the order, and long ids are told apart by their last digit", async () => {
  const data = [
    ["12345678901234567891", "x"],
    ["12345678901234567890", "xxx"],
    ["7", "xx"],
  ];
  let rows;
  const ui = await alone(() => (rows = grid(["Id", { sortBy: ([, text]) => -text.length }], { data })));
  const orderBy = (column) => {
    rows.sort = { column, descending: false };
    return shown(ui, rows).map((line) => line.split("\t")[1]);
  };
  expect([orderBy(0), orderBy(1)]).toEqual([
    ["xx", "xxx", "x"],
    ["xxx", "xx", "x"],
  ]);
});
