// The user acts on what the page shows, which on a slow line is not what the app has.
import {
  DynVar,
  buttoni,
  clearAppendTo,
  combo,
  each,
  entry,
  flowi,
  grid,
  label,
  list,
  stack,
  textArea,
} from "@ruiby/dsl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { shown } from "./support/served.js";

/** Makes changes, each with an update of its own, that the page has yet to show. */
async function unseen(page, ...changes) {
  page.hold();
  for (const change of changes) {
    change();
    await page.settle();
  }
}

const ORDERS = [
  ["moved down", [["new", "a", "b", "c"]], ["b"]],
  ["moved up", [["b", "c"]], ["b"]],
  [
    "moved three times",
    [
      ["b", "c", "a"],
      ["x", "b", "c", "a"],
      ["c", "a", "x", "b"],
    ],
    ["b"],
  ],
  ["gone", [["a", "c"]], []],
  ["been replaced", [["a", "x", "c"]], []],
  ["gone with all the others", [[]], []],
];
const changesOf = (data, orders) => orders.map((order) => () => (data.value = order));

describe("in rows", () => {
  test.each(ORDERS)("a click on a row that has %s", async (_, orders, wanted) => {
    const [data, heard] = [new DynVar(["a", "b", "c"]), []];
    const { page } = await shown(() => void list("List", { data }, (rows) => heard.push(...rows)));
    await unseen(page, ...changesOf(data, orders));
    await page.clickRow(page.get("rows"), 1);
    expect(heard).toEqual(wanted);
  });

  async function tasks() {
    const [names, heard] = [new DynVar(["a", "b", "c"]), []];
    const data = names.map((all) => all.map((id) => ({ id, note: "" })));
    const columns = [
      { title: "Id", cell: "id" },
      { title: "Note", cell: "note", editable: true },
      { title: "Go", kind: "button", onClick: ({ id }) => heard.push(id) },
    ];
    const onEdit = ({ id }, _column, value) => void heard.push(`${id}: ${value}`);
    const { page } = await shown(() => void grid(columns, { data, key: ({ id }) => id, onEdit }));
    return { page, names, heard, rows: page.get("rows") };
  }

  test.each(ORDERS)("a button of a row that has %s", async (_, orders, wanted) => {
    const { page, names, heard, rows } = await tasks();
    await unseen(page, ...changesOf(names, orders));
    await page.clickRow(rows, 1, { column: 2 });
    await page.act(rows, "release", { row: 1, column: 2 });
    expect(heard).toEqual(wanted);
  });

  test.each(ORDERS)("an edit of a row that has %s", async (_, orders, wanted) => {
    const { page, names, heard, rows } = await tasks();
    await page.clickRow(rows, 1, { column: 1, count: 2 });
    await unseen(page, ...changesOf(names, orders));
    page.type(page.get("entry"), "typed");
    await page.act(page.get("entry"), "activate");
    expect(heard).toEqual(wanted.map((id) => `${id}: typed`));
  });

  test("a click lands on the row that was seen before a sort", async () => {
    const heard = [];
    const { page } = await shown(
      () => void grid(["Name"], { data: [["c"], ["a"], ["b"]] }, (rows) => heard.push(...rows)),
    );
    page.hold();
    await page.act(page.get("rows"), "sort", 0);
    await page.clickRow(page.get("rows"), 0);
    await page.catchUp();
    expect([heard, page.get("rows").column()]).toEqual([[["c"]], ["a", "b", "c"]]);
  });
});

test.each(ORDERS)("a choice in a combo that has %s", async (_, orders, wanted) => {
  const [choices, heard] = [new DynVar(["a", "b", "c"]), []];
  const { page } = await shown(() => void combo(choices, undefined, (text) => heard.push(text)));
  await unseen(page, ...changesOf(choices, orders));
  await page.act(page.get("combo"), "change", 1);
  expect(heard).toEqual(wanted);
});

describe.each([
  ["each()", (names, build) => each(names, (name) => name, build)],
  [
    "a box that is rebuilt",
    (names, build) => {
      const box = stack();
      names.observe((all) => clearAppendTo(box, () => all.forEach(build)));
    },
  ],
])("in %s", (_, repeat) => {
  async function rowsOfWidgets() {
    const [names, heard] = [new DynVar(["a", "b", "c"]), []];
    const build = (name) =>
      void flowi(() => {
        label(name);
        entry(name.toUpperCase(), () => heard.push(name));
        buttoni("Delete", () => heard.push(name));
      });
    const { page } = await shown(() => repeat(names, build));
    return { page, names, heard };
  }

  test.each(ORDERS)("a click and a key in a row that has %s", async (_, orders, wanted) => {
    const { page, names, heard } = await rowsOfWidgets();
    await unseen(page, ...changesOf(names, orders));
    page.type(page.all("entry")[1], "x");
    await page.act(page.all("button")[1], "click");
    expect(heard).toEqual(wanted.concat(wanted));
  });

  test("a row that has taken another's place works once it is seen", async () => {
    const { page, names, heard } = await rowsOfWidgets();
    await unseen(page, () => (names.value = ["a", "x", "c"]));
    await page.catchUp();
    const { parent } = page.get("label", "x");
    await page.act(
      page.all("button").find((one) => one.parent === parent),
      "click",
    );
    expect(heard).toEqual(["x"]);
  });
});

describe("typing under an observer that corrects it loses no key", () => {
  const keys = fc.array(fc.tuple(fc.constantFrom("a", "b", "1", " ", "é", "😀"), fc.nat(3), fc.boolean()), {
    minLength: 1,
    maxLength: 12,
  });

  describe.each([
    ["entry", (text) => entry(text)],
    ["textView", (text) => textArea(text)],
  ])("in the %s", (kind, field) => {
    test.each([
      ["capitals", (text) => text.toUpperCase()],
      ["no digits", (text) => text.replace(/\d/g, "")],
      ["groups", (text) => text.replaceAll("-", "").replace(/(..)(?=.)/gu, "$1-")],
    ])("%s", async (_, correct) => {
      const text = new DynVar("");
      const { page } = await shown(() => {
        field(text);
        text.observe((typed) => (text.value = correct(typed)));
      });
      const property = fc.asyncProperty(keys, async (typed) => {
        text.value = "";
        await page.settle();
        page.hold();
        for (const [key, behind, waits] of typed) {
          page.show(Math.max(0, page.updates.length - behind));
          page.type(page.get(kind), key);
          if (waits) await page.act(0, "active", true);
        }
        await page.catchUp();
        const wanted = correct(typed.map(([key]) => key).join(""));
        expect([text.value, page.get(kind).text, page.closeCode]).toEqual([wanted, wanted, undefined]);
      });
      await fc.assert(property, { seed: 20_261, numRuns: 40 });
    });
  });
});

test("a row that is rebuilt around a field, for a label that ticks, loses no key", async () => {
  const [tick, note] = [new DynVar(0), new DynVar("")];
  const { page } = await shown(() => {
    const box = stack();
    tick.observe((now) => clearAppendTo(box, () => [label("Top"), flowi(() => [label(now), entry(note)])]));
  });
  for (const key of "abc") {
    await unseen(page, () => tick.value++);
    page.type(page.get("entry"), key);
  }
  await page.catchUp();
  expect([note.value, page.get("entry").text]).toEqual(["abc", "abc"]);
});

test.each([
  ["entry", (note) => entry(note)],
  ["textView", (note) => textArea(note)],
])("a key for the empty %s of a row that has been replaced is not written to the new row's", async (kind, field) => {
  const [name, notes] = [new DynVar("a"), { a: new DynVar(""), x: new DynVar("") }];
  const { page } = await shown(() => {
    const box = stack();
    name.observe((now) => clearAppendTo(box, () => [label("Top"), flowi(() => [label(now), field(notes[now])])]));
  });
  await unseen(page, () => (name.value = "x"));
  page.type(page.get(kind), "late");
  await page.catchUp();
  expect([notes.a.value, notes.x.value, page.get(kind).text]).toEqual(["", "", ""]);
  page.type(page.get(kind), "seen");
  await page.settle();
  expect([notes.a.value, notes.x.value]).toEqual(["", "seen"]);
});

test("a row that is rebuilt by each key that is typed in it loses none", async () => {
  const names = new DynVar(["a", "b"]);
  const { page } = await shown(() => {
    const build = () =>
      names.value.forEach((name, at) => flowi(() => entry(name, (text) => (names.value = names.value.with(at, text)))));
    const box = stack();
    names.observe(() => clearAppendTo(box, build));
  });
  const field = page.all("entry")[1];
  await page.fill(field, "b");
  page.hold();
  for (const key of "cde") {
    page.type(field, key);
    await page.settle();
  }
  await page.catchUp();
  expect([names.value, field.text]).toEqual([["a", "bcde"], "bcde"]);
});
