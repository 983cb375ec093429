// The seventh task of the 7GUIs benchmark: a spreadsheet. A double click or F2 edits a cell's formula.
import { DynVar, app, grid, labeli, type Column } from "@ruiby/dsl";
import type { Result } from "./cells/evaluate.js";
import { COLUMNS, Fault, ROWS, addressOf, letterOf, nameOf, type Address } from "./cells/formula.js";
import { Sheet } from "./cells/sheet.js";

const HINT = "Double-click a cell, and type a number, a text, or a formula such as =SUM(D1:D3) * 2.";
const SAMPLE = [
  ["Item", "Count", "Price", "Cost"],
  ["Apples", "6", "0.45", "=B1*C1"],
  ["Bread", "2", "3.1", "=B2*C2"],
  ["Cheese", "1", "7.8", "=B3*C3"],
  ["Total", "=SUM(B1:B3)", "", "=SUM(D1:D3)"],
];

const sheet = new Sheet();
const status = new DynVar(HINT);
SAMPLE.forEach((cells, row) => cells.forEach((typed, column) => sheet.set(addressOf(letterOf(column) + row), typed)));

function show(result: Result): string {
  if (result instanceof Fault) return result.code;
  // This hides the noise in the last digits of 0.1 + 0.2.
  return typeof result === "number" && !Number.isSafeInteger(result)
    ? String(Number(result.toPrecision(12)))
    : String(result);
}

function colorAt(address: Address): string | undefined {
  if (sheet.resultAt(address) instanceof Fault) return "#e01b24";
  return sheet.typedAt(address).trim().startsWith("=") ? "#3584e4" : undefined;
}

/** A row is only its number. The cell's value is what was typed, so that is what an edit starts with. */
function sheetColumn(column: number): Column<number> {
  const at = (row: number): Address => row * COLUMNS + column;
  return {
    title: letterOf(column),
    cell: (row) => sheet.typedAt(at(row)),
    format: (_typed, row) => show(sheet.resultAt(at(row))),
    fg: (row) => colorAt(at(row)),
    bg: () => (column % 2 === 1 ? "#3584e40f" : undefined),
    width: 112,
    align: "right",
    sortable: false,
    editable: true,
  };
}

const columns: Column<number>[] = [
  { cell: (row) => row, width: 44, align: "right", sortable: false, fg: () => "gray", bg: () => "#80808018" },
  ...Array.from({ length: COLUMNS }, (_, column) => sheetColumn(column)),
];

await app({ title: "Cells", width: 732, height: 440 }, () => {
  const table = grid<number>(columns, {
    name: "Cells",
    data: Array.from({ length: ROWS }, (_, row) => row),
    onEdit(row, column, typed: string) {
      const address = row * COLUMNS + column - 1;
      sheet.set(address, typed);
      table.reload();
      const result = sheet.resultAt(address);
      status.value = result instanceof Fault ? `${nameOf(address)}: ${result.message}` : HINT;
    },
  });
  labeli(status, { id: "status", align: "left", ellipsize: true });
});
