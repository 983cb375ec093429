import { DynVar, button, dialog, each, grid, menu, menuBar, menuButton, popup, treeGrid } from "@ruiby/dsl";
import { expect, test } from "vitest";
import { clickButton, mounted, onEveryBackend } from "../../../../test/support/mounting.js";
import { cell, header, keys, shown, stockOf } from "./support.js";

const editor = (ui) => ui.queryByRole("textbox");
const open = (ui, name) => ui.click(cell(ui, name), { count: 2 });

onEveryBackend("editing in place", (show) => {
  test("a double click or F2 starts, Enter commits a value of the cell's type, and Escape cancels", async () => {
    const { columns, options, edits } = stockOf();
    const activated = [];
    let rows;
    const ui = await show(() => (rows = grid(columns, { ...options, onActivate: ({ id }) => activated.push(id) })));
    await open(ui, "11");
    await keys(ui, "7", "Enter", "F2", "8", "Escape", "F2", "Enter");
    expect([edits, editor(ui), ui.read(rows).focused]).toEqual([[[1, 2, 7]], null, true]);
    await open(ui, "#2");
    await keys(ui, "F2");
    await ui.type(editor(ui), "é\n");
    expect([activated, shown(ui, rows)[2], rows.index]).toEqual([[2], "é\t#2\t12", 2]);
  });

  test("Tab goes to the next editable cell of the same row, wherever the edit has sorted that", async () => {
    const { columns, options, edits } = stockOf();
    const picked = [];
    const sort = { column: 0, descending: false };
    const ui = await show(() => grid(columns, { ...options, key: undefined, sort }, ([part]) => picked.push(part.id)));
    await open(ui, "part 1");
    await keys(ui, "a", "Tab", "5", "Tab", "b", "Shift+Tab", "6", "ArrowDown");
    expect(edits).toEqual([
      [1, 0, "a"],
      [1, 2, 5],
      [0, 0, "b"],
      [1, 2, 6],
    ]);
    expect([picked, editor(ui)]).toEqual([[1, 0, 1, 0], null]);
  });

  test("a button, a menu and a click on another row each see the edit committed", async () => {
    const { columns, options, parts } = stockOf();
    const seen = [];
    const look = () => seen.push(parts.value[0].name);
    let rows;
    const ui = await show(() => {
      menuBar(() => menu("File", () => menuButton("Save", look)));
      rows = grid(columns, { ...options, sort: { column: 0, descending: false } });
      button("Look", look);
    });
    await open(ui, "part 0");
    await ui.press("a");
    await clickButton(ui, "Look");
    await open(ui, "a");
    await ui.press("b");
    await ui.click(ui.getByRole("menuitem", { name: "Save" }));
    expect([seen, ui.read(rows).focused]).toEqual([["a", "b"], true]);
    await keys(ui, "F2", "z");
    await ui.click(cell(ui, "#1"));
    expect([shown(ui, rows).at(-1), rows.selection[0].id, editor(ui)]).toEqual(["z\t#0\t10", 1, null]);
  });

  test("a refused edit stays open, says why, and comes before any other", async () => {
    const { columns, options } = stockOf();
    const ui = await show(() =>
      grid(columns, { ...options, onEdit: (_part, _column, n) => (n > 5 ? "At most 5." : n > 1) }),
    );
    await open(ui, "10");
    await keys(ui, "x", "Tab");
    expect(ui.read(ui.getByText("“x” is not a number.")).visible).toBe(true);
    await keys(ui, "Backspace", "0", "Enter");
    expect(ui.queryByText("That value is not allowed here.")).not.toBeNull();
    await keys(ui, "9", "Enter");
    await open(ui, "part 2");
    expect(ui.read(editor(ui))).toMatchObject({ text: "09", focused: true });
    expect(ui.read(ui.getByText("At most 5.")).visible).toBe(true);
    await ui.click(cell(ui, "#2"));
    await ui.press("Escape");
    expect(editor(ui)).toBeNull();
  });

  test("an edit keeps its text and caret through new data, a sort and scrolling, and lands in its row", async () => {
    const { columns, options, parts, edits } = stockOf(1000);
    let rows;
    const ui = await show(() => (rows = grid(columns, options)));
    await open(ui, "part 2");
    await keys(ui, "a", "c", "ArrowLeft");
    const copies = parts.value.slice(1).map((part) => ({ ...part, count: part.count + 1 }));
    parts.value = [];
    parts.value = copies;
    await ui.scroll(rows, 30);
    await ui.click(header(ui, "Count"));
    await ui.click(header(ui, "Count"));
    await ui.press("b");
    expect(ui.read(editor(ui)).bounds.y).toBeCloseTo(ui.read(cell(ui, "#2")).bounds.y, -1);
    await ui.press("Enter");
    expect(edits).toEqual([[2, 0, "abc"]]);
  });

  test("an edit goes on in a grid that is rebuilt, and is cancelled when its row goes", async () => {
    const { columns, options, parts, edits } = stockOf();
    const pages = new DynVar([{ id: 1, version: 1 }]);
    const ui = await show(() => each(pages, "id", () => grid(columns, options)));
    await open(ui, "part 1");
    await keys(ui, "a", "c", "ArrowLeft");
    pages.value = [{ id: 1, version: 2 }];
    await keys(ui, "b", "Enter", "F2", "x");
    parts.value = parts.value.filter(({ id }) => id !== 1);
    await ui.settle();
    expect([edits, editor(ui), ui.read(ui.getByRole("grid")).focused]).toEqual([[[1, 0, "abc"]], null, true]);
  });

  test("a choice is edited in a list, and keeps its type", async () => {
    const data = [{ size: 8 }];
    const columns = [
      { title: "Size", cell: "size", kind: "choice", choices: [8, 12], format: (n) => `${n} pt`, editable: true },
    ];
    let rows;
    const ui = await show(
      () => (rows = grid(columns, { data, onEdit: (row, _column, size) => void (row.size = size) })),
    );
    await open(ui, "8 pt");
    await ui.click(ui.getByRole("option", { name: "12 pt" }));
    expect([data, shown(ui, rows)]).toEqual([[{ size: 12 }], ["12 pt"]]);
    await ui.click(cell(ui, "12 pt"), { x: ui.read(cell(ui, "12 pt")).bounds.width - 12 });
    expect(ui.read(ui.getByRole("option", { name: "8 pt" })).visible).toBe(true);
    await ui.press("Escape");
    expect([data[0].size, ui.queryByRole("combobox"), ui.read(rows).focused]).toEqual([12, null, true]);
    await keys(ui, "F2", "ArrowUp", "Enter");
    expect(data[0].size).toBe(8);
  });

  test("a column can leave double clicks to onActivate, and its field does not open the grid's menu", async () => {
    const data = [["a"]];
    const heard = [];
    const ui = await show(() => {
      const options = { data, onEdit() {}, onActivate: (row) => heard.push(row) };
      const rows = grid([{ editable: true, editsOnDoubleClick: false }], options);
      popup(rows, () => menuButton("Rename", () => rows.edit(data[0], 0)));
    });
    await open(ui, "a");
    expect([heard, editor(ui)]).toEqual([data, null]);
    await ui.click(ui.getByRole("menuitem"));
    expect(ui.read(editor(ui)).focused).toBe(true);
    await ui.click(editor(ui), { button: "right" });
    expect([ui.read(ui.getByRole("menuitem")).visible, editor(ui).value]).toEqual([false, "a"]);
    await ui.press("Escape");
  });

  test("in a dialog, Enter and Escape end the edit and leave the dialog open", async () => {
    const { columns, options, edits } = stockOf();
    const ui = await show(() => void dialog("Parts", () => void grid(columns, { ...options, height: 150 })));
    await open(ui, "10");
    await keys(ui, "1", "Enter", "F2", "Escape", "F2", "x");
    await clickButton(ui, "OK");
    expect([edits, editor(ui).value]).toEqual([[[0, 2, 1]], "x"]);
  });
});

const alone = (build) => mounted({ backend: "headless" }, build);

test.each([
  [1.5, "2,25", 2.25],
  [10n, "12345678901234567890", 12345678901234567890n],
  [new Date(2020, 0, 1), "2024-02-29 14:30", new Date(2024, 1, 29, 14, 30)],
  [true, "FALSE", false],
  ["007", " 008 ", " 008 "],
  [1, "1,234", /could be 1234 or 1.234/],
  [1, "12345678901234567891", /too many digits/],
  [new Date(2020, 0, 1), "2023-02-29", /Type a date/],
  [10n, "1.5", /whole number/],
])("an empty cell in a column of %o reads %o as %o", async (like, typed, expected) => {
  const values = [];
  const data = [[null], [like]];
  let rows;
  const ui = await alone(
    () => (rows = grid([{ editable: true }], { data, onEdit: (_row, _column, value) => void values.push(value) })),
  );
  rows.edit(data[0], 0);
  await ui.type(editor(ui), `${typed}\n`);
  if (expected instanceof RegExp) expect([values, ui.queryAllByText(expected).length]).toEqual([[], 1]);
  else expect(values).toEqual([expected]);
});

test("an edit never passes to another row that looks the same", async () => {
  const data = new DynVar([["same"], ["same"]]);
  const edited = [];
  let rows;
  const ui = await alone(() => (rows = grid([{ editable: true }], { data, onEdit: (row) => void edited.push(row) })));
  rows.edit(data.value[0], 0);
  await ui.press("x");
  data.value = data.value.slice(1);
  await ui.press("Enter");
  expect([edited, editor(ui)]).toEqual([[], null]);
});

test("an edit follows its column, and is committed when its row is folded away", async () => {
  const [name, size] = [
    { title: "Name", cell: "name" },
    { title: "Size", cell: "size", editable: true },
  ];
  const columns = new DynVar([name, size]);
  const child = { name: "b", size: 1 };
  const edits = [];
  let rows;
  const ui = await alone(() => {
    rows = treeGrid(columns, {
      data: [{ name: "a", open: true, children: [child] }],
      onEdit: (...edit) => void edits.push(edit),
    });
  });
  rows.edit(child, 1);
  await ui.press("5");
  columns.value = [name, { title: "Kind", cell: () => "file" }, size];
  await ui.click(cell(ui, "a"), { x: 12 });
  expect([edits, shown(ui, rows)]).toEqual([[[child, 2, 5]], ["a\tfile\t"]]);
});

test("what an async handler refuses opens again, once the edit that the user went on to has ended", async () => {
  const { columns, options } = stockOf();
  let answer;
  const onEdit = () => new Promise((resolve) => (answer = resolve));
  const ui = await alone(() => grid(columns, { ...options, onEdit }));
  await open(ui, "part 0");
  await keys(ui, "x", "Tab");
  answer("That name is taken.");
  await ui.settle();
  expect(editor(ui).value).toBe("10");
  await ui.press("Escape");
  expect([ui.read(editor(ui)), ui.queryAllByText("That name is taken.").length]).toMatchObject([
    { text: "x", focused: true },
    1,
  ]);
});

test("a handler that throws is reported, and what was typed stays", async () => {
  const { columns, options } = stockOf();
  const onEdit = () => {
    throw new Error("The disk is full.");
  };
  let rows;
  const ui = await alone(() => (rows = grid(columns, { ...options, onEdit })));
  await open(ui, "part 0");
  await ui.press("x");
  expect(rows.finishEdit()).toBe(false);
  await expect(ui.settle()).rejects.toThrow("The disk is full.");
  expect([editor(ui).value, ui.queryAllByText("The disk is full.").length]).toEqual(["x", 1]);
});

test("code cannot edit a row that is not there, or a cell that is not editable", async () => {
  const { columns, options, parts } = stockOf();
  let rows;
  await alone(() => (rows = grid(columns, options)));
  expect(() => rows.edit({ id: 9 }, 0)).toThrow("grid(): cannot edit { id: 9 }: it is not among the rows that show.");
  expect(() => rows.edit(parts.value[0], 1)).toThrow("it is not an editable text or choice");
});

test.each(["a copy", "the row itself"])(
  "a commit that changes %s reads no other row again, and sorts that one",
  async (way) => {
    const parts = new DynVar(Array.from({ length: 20_000 }, (_, id) => ({ id, count: id })));
    let calls = 0;
    const counted = (read) => (part) => (calls++, read(part));
    const onEdit = (part, _column, count) => {
      if (way === "a copy") parts.value = parts.value.with(part.id, { ...part, count });
      else part.count = count;
    };
    let rows;
    const ui = await alone(() => {
      const sort = { column: 0, descending: true };
      rows = grid([{ cell: counted(({ count }) => count), editable: true }], {
        data: parts,
        key: counted(({ id }) => id),
        sort,
        onEdit,
      });
    });
    rows.edit(parts.value[19_998], 0);
    await ui.type(editor(ui), "20001");
    calls = 0;
    await ui.press("Enter");
    expect(calls).toBeLessThan(100);
    expect([shown(ui, rows).slice(0, 3), rows.selection]).toEqual([
      ["20001", "19999", "19997"],
      [{ id: 19_998, count: 20_001 }],
    ]);
  },
);

test("Tab does not go on in a row that has only come in place of the edited one", async () => {
  const { columns, options, parts } = stockOf();
  const onEdit = () => void (parts.value = parts.value.with(2, { id: 7, name: "other", count: 0 }));
  let rows;
  const ui = await alone(() => (rows = grid(columns, { ...options, onEdit })));
  await open(ui, "part 2");
  await keys(ui, "x", "Tab");
  expect([editor(ui), rows.selection]).toEqual([null, []]);
});

test("after Enter, the view shows the edited row wherever it has been sorted to", async () => {
  const data = Array.from({ length: 1000 }, (_, at) => [at]);
  const options = {
    data,
    sort: { column: 0, descending: false },
    onEdit: (row, _column, value) => void (row[0] = value),
  };
  let rows;
  const ui = await alone(() => (rows = grid([{ editable: true }], options)));
  rows.edit(data[500], 0);
  await ui.type(editor(ui), "900.5\n");
  expect(shown(ui, rows)).toContain("900.5");
});
