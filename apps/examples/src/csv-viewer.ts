// Shows and edits a CSV file: `ruiby csv-viewer.ts data.csv`. F2 or a double click edits a cell.
import { basename } from "node:path";
import {
  DynVar,
  app,
  ask,
  askFileToRead,
  askFileToWrite,
  batch,
  choose,
  computed,
  entry,
  error,
  flowi,
  grid,
  ientry,
  labeli,
  menu,
  menuBar,
  menuButton,
  onDelete,
  popup,
  shortcut,
  sloti,
  type Column,
  type EditableRowsHandle,
} from "@ruiby/dsl";
import { guessHeader, readCsv, widthOf, withCell, type Csv, type Row } from "./csv/csv-file.js";

const csv = new DynVar<Csv | undefined>(undefined);
const [rows, saved] = [new DynVar<readonly Row[]>([]), new DynVar<readonly Row[]>([])];
const [name, header, filter] = [new DynVar("CSV viewer"), new DynVar(1), new DynVar("")];
const isChanged = computed(() => rows.value.some((row, index) => row.text !== saved.value[index]!.text));
const title = computed(() => `${isChanged.value ? "• " : ""}${name.value}`);
const beforeEdits: Row[] = [];
let table: EditableRowsHandle<Row>;

const headerRow = computed(() => rows.value[header.value - 1]);
const above = computed(() => rows.value.slice(0, Math.max(0, header.value - 1)).filter((row) => !row.isHidden));
const body = computed(() => rows.value.filter((row) => row.index >= header.value && !row.isHidden));
const shown = computed(() => {
  const wanted = filter.value.trim().toLowerCase();
  return body.value.filter((row) => !wanted || row.cells.some((cell) => cell.toLowerCase().includes(wanted)));
});
const columns = computed(() => {
  const all = csv.value?.rows ?? [];
  const length = all.reduce((most, row) => Math.max(most, widthOf(row)), 0);
  return Array.from({ length }, (_, at): Column<Row> => {
    const text = headerRow.value?.cells[at]?.trim() || `Column ${at + 1}`;
    const sample = all.slice(header.value, header.value + 200).map((row) => row.cells[at] ?? "");
    const width = Math.min(320, 24 + 9 * Math.max(text.length + 2, ...sample.map((cell) => cell.length)));
    const align = sample.some(Boolean) && sample.every((cell) => /^[-+]?[\d\s.,]*$/.test(cell)) ? "right" : "left";
    const cell = (row: Row): string => row.cells[at] ?? "";
    // Beside "1,5", a "1,125" is not a thousand.
    const hasDecimalCommas = align === "right" && sample.some((one) => /,\d\d?$/.test(one));
    const toNumber = (row: Row): number => parseFloat(cell(row).replace(/[.\s]/g, "").replace(",", "."));
    return { title: text, cell, sortBy: hasDecimalCommas ? toNumber : undefined, editable: true, width, align };
  });
});
const status = computed(() => {
  if (!csv.value) return "Press Ctrl+O to open a file.";
  const [some, all] = [shown, body].map(({ value }) => value.length.toLocaleString("en"));
  const format = `${csv.value.file.encoding.toUpperCase()}, separated by ${JSON.stringify(csv.value.separator)}`;
  return `Rows: ${some === all ? all : `${some} of ${all}`}  ·  ${format}`;
});

const failed = (failure: unknown): Promise<false> => error(failure as Error).then(() => false);

function onEdit(row: Row, column: number, value: unknown): void {
  beforeEdits.push(row);
  rows.value = rows.value.with(row.index, withCell(row, column, String(value), csv.value!.separator));
}

function undo(): void {
  const row = table.finishEdit() && beforeEdits.pop();
  if (row) [rows.value, table.selection] = [rows.value.with(row.index, row), [row]];
}

function open(path: string | undefined): void {
  if (path === undefined) return;
  const read = readCsv(path);
  beforeEdits.length = 0;
  [table.selection, table.sort] = [[], null];
  batch(() => {
    [csv.value, rows.value, saved.value] = [read, read.rows, read.rows];
    [name.value, header.value, filter.value] = [basename(path), guessHeader(read.rows), ""];
  });
  table.focus();
}

async function save(elsewhere = false): Promise<boolean> {
  if (!table.finishEdit()) return false;
  const [{ file }, now] = [csv.value!, rows.value];
  const path = elsewhere ? await askFileToWrite(file.path) : file.path;
  const question = `Another program has changed ${name.value}. Replace its changes with yours?`;
  if (path === undefined || (!elsewhere && file.hasChangedOnDisk && !(await ask(question)))) return false;
  await file.saveAs(path, now.map((row) => row.text).join(""));
  [saved.value, name.value] = [now, basename(path)];
  return true;
}

async function mayLeave(): Promise<boolean> {
  if (table.finishEdit() && !isChanged.value) return true;
  const answer = await choose(`Save the changes to ${name.value}?`, ["Save", "Discard", "Cancel"]);
  return answer === "Save" ? save().catch(failed) : answer === "Discard";
}

await app({ title, width: 760, height: 480 }, () => {
  const enabled = csv.map(Boolean);
  menuBar(() =>
    menu("File", () => {
      const pick = (): Promise<string | undefined> => askFileToRead({ initial: csv.value?.file.path });
      menuButton("Open…", { shortcut: "Control+o" }, async () => (await mayLeave()) && pick().then(open).catch(failed));
      menuButton("Save", { shortcut: "Control+s", enabled }, () => save().catch(failed));
      menuButton("Save as…", { shortcut: "Control+Shift+s", enabled }, () => save(true).catch(failed));
    }),
  );
  flowi({ enabled }, () => {
    const search = entry(filter, { name: "Filter", placeholder: "Filter (Ctrl+F)" });
    shortcut("Control+f", () => search.focus());
    labeli("Titles in row");
    sloti(ientry(header, { name: "Titles in row", min: 0, max: 999, tooltip: "0 if the file has no titles" }));
  });
  const caption = above.map((all) => all.map((row) => row.cells.join(" ").trim()).join("  ·  "));
  labeli(caption, { visible: caption.map(Boolean), align: "left", wrap: true, font: "bold" });
  table = grid<Row>(columns, { name: "Rows", data: shown, key: (row) => row.index, multiple: true, onEdit });
  popup(table, () => {
    menuButton("Undo", { shortcut: "Control+z" }, undo);
    menuButton("Copy the rows", () => table.copy());
    menuButton("Show in the file's order", () => (table.sort = null));
  });
  labeli(status, { id: "status", align: "left" });
  onDelete(mayLeave);
  Promise.resolve(process.argv[2]).then(open).catch(failed);
});
