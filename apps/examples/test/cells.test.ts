import { expect, test } from "vitest";
import { partOf } from "@ruiby/dsl/testing";
import { COLUMNS, ROWS, addressOf, nameOf } from "../src/cells/formula.js";
import { Sheet } from "../src/cells/sheet.js";
import { testExample } from "./example.js";

function sheetOf(cells) {
  const sheet = new Sheet();
  const set = (name, typed) => sheet.set(addressOf(name), typed).map(nameOf);
  for (const [name, typed] of Object.entries(cells)) set(name, typed);
  const resultOf = (name) => sheet.resultAt(addressOf(name));
  return { set, get: (name) => resultOf(name).code ?? resultOf(name) };
}

test.each([
  [" -1.5e2 ", -150],
  ["12 eggs", "12 eggs"],
  ["=1 + 2 * 3 - 8 / 4 / 2", 6],
  ["=-(a0 - A1) * 2 ^ 3", 24],
  ['="a b"', "a b"],
  ["=B0", "text"],
  ["=Z99", 0],
  ["=sum(B1:A0, 10)", 17],
  ["=AVERAGE(A0:A9) + MIN(A0:A9) + MAX(A0, 9) + COUNT(A0:B9)", 16.5],
  ["=PRODUCT(A0:A1) + MOD(-1, 3) + SQRT(ABS(-9))", 15],
  ["=", "#SYNTAX"],
  ["=(1 + 2", "#SYNTAX"],
  ["=1 2", "#SYNTAX"],
  ['="open', "#SYNTAX"],
  ["=process.exit(1)", "#NAME"],
  ["=constructor(1)", "#NAME"],
  ["=A100", "#REF"],
  ["=B0 + 1", "#VALUE"],
  ["=A0:A1", "#VALUE"],
  ["=MOD(1)", "#VALUE"],
  ["=1 / C0", "#DIV/0"],
  ["=SQRT(-1)", "#NUM"],
  ["=SUM(A0:Z9)", "#CYCLE"],
])("a cell with %s holds %s", (typed, result) => {
  expect(sheetOf({ A0: "2", A1: "5", B0: "text", H5: typed }).get("H5")).toBe(result);
});

test("a change reaches only the cells that depend on it, each once", () => {
  const sheet = sheetOf({ A0: "1", B0: "=A0+C0", C0: "=A0*2", D0: "=SUM(B0:C0)", E0: "=A0", F0: "=A1" });
  sheet.set("E0", "=A1");
  expect([sheet.set("A0", "2").sort(), sheet.get("D0")]).toEqual([["A0", "B0", "C0", "D0"], 10]);
});

test("a cycle shows in its cells and in those behind it, until it is broken", () => {
  const sheet = sheetOf({ A0: "=B0+1", C0: "=A0+D0", B0: "=A0", D0: "1" });
  expect(["A0", "B0", "C0", "D0"].map(sheet.get)).toEqual(["#CYCLE", "#CYCLE", "#CYCLE", 1]);
  sheet.set("B0", "4");
  expect(["A0", "B0", "C0"].map(sheet.get)).toEqual([5, 4, 6]);
});

test("neither a chain through every cell nor deep brackets overflow the stack", () => {
  const sheet = sheetOf({});
  for (let address = 1; address < ROWS * COLUMNS; address++) sheet.set(nameOf(address), `=${nameOf(address - 1)}+1`);
  sheet.set("A0", "=Z99");
  expect(sheet.get("M50")).toBe("#CYCLE");
  sheet.set("A0", `=${"(".repeat(100_000)}`);
  expect(sheet.get("Z99")).toBe("#SYNTAX");
  sheet.set("A0", `=${"(".repeat(499)}1${")".repeat(499)}`);
  expect(sheet.get("Z99")).toBe(2600);
});

testExample("cells", "edits formulas, shows their results and recovers from a cycle", async (ui) => {
  const cell = (name) =>
    partOf(ui.getByRole("grid"), "row", Math.floor(addressOf(name) / COLUMNS), (addressOf(name) % COLUMNS) + 1);
  const shown = (...names) => names.map((name) => ui.read(cell(name)).text);
  async function edit(name, typed) {
    await ui.click(cell(name), { count: 2 });
    const before = ui.read(ui.getByRole("textbox")).text;
    await ui.type(ui.getByRole("textbox"), `${typed}\n`);
    return before;
  }
  await edit("Z99", "=D4");
  expect(shown("Z99")).toEqual(["16.7"]);
  await ui.click(cell("A0"));
  await ui.scroll(ui.getByRole("grid"), 0, -1);
  expect(await edit("D1", "=Z99")).toBe("=B1*C1");
  expect([...shown("D1", "D4"), ui.getById("status").text]).toEqual([
    "#CYCLE",
    "#CYCLE",
    expect.stringMatching(/^D1: /),
  ]);
  await edit("D1", "=B1");
  expect(shown("D1", "D4")).toEqual(["6", "20"]);
  await edit("E2", "=1/0");
  await ui.click(cell("D4"), { count: 2 });
});
