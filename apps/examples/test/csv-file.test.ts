import { readFileSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import fc from "fast-check";
import { expect, test } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { guessHeader, readCsv, withCell } from "../src/csv/csv-file.js";

function fileOf(bytes, name = "data.csv") {
  const path = join(scratchFolder(), name);
  writeFileSync(path, bytes);
  return path;
}

const textOf = (rows) => rows.map((row) => row.text).join("");
const tableOf = ({ rows }) => rows.slice(guessHeader(rows) - 1).flatMap((row) => (row.isHidden ? [] : [row.cells]));

const TABLE = [
  ["Id", "Name", "Price"],
  ["007", "Zoë €", "1,50"],
  ["12345678901234567890", "Ada", "2,25"],
];
const spell = (separator, end = "\n") =>
  TABLE.map(
    (cells) => cells.map((cell) => (cell.includes(separator[0]) ? `"${cell}"` : cell)).join(separator) + end,
  ).join("");

test.each([
  ["commas", spell(",")],
  ["commas and spaces", spell(", ")],
  ["semicolons and decimal commas", spell(";", "\r\n")],
  ["tabs and CR", spell("\t", "\r")],
  ["pipes and no last line end", spell("|").trimEnd()],
  ["mixed line ends", spell(",").replace("\n", "\r\n")],
  ["a sep= line", `\uFEFFsep=~\r\n${spell("~", "\r\n")}`],
  ["UTF-16", Buffer.from(`\uFEFF${spell("\t", "\r\n")}`, "utf16le")],
  ["UTF-16 with no mark", Buffer.from(spell(","), "utf16le").swap16()],
  ["Windows-1252", Buffer.from(spell(";").replace("€", "\x80"), "latin1")],
  ["empty rows", `\n${spell(";", "\n;;\n \n")}`],
  ["titles with commas", `Prices, May\nLyon, France\n\n${spell(";")}`],
  ["titles as a spreadsheet pads them", `Prices,,\nDate,2025-01-15,\n,,\n${spell(",")}`],
])("a file with %s is read, and an edit changes nothing else in it", async (_format, bytes) => {
  const { file, rows, separator } = readCsv(fileOf(bytes));
  expect(tableOf({ rows })).toEqual(TABLE);
  await file.save(textOf(rows.map((row) => (row.cells[1] === "Ada" ? withCell(row, 1, "Eda", separator) : row))));
  const expected = Buffer.from(bytes);
  expected[expected.lastIndexOf("A")] = "E".charCodeAt(0);
  expect(readFileSync(file.path)).toEqual(expected);
});

test.each([
  ["ragged rows", "a,b,c\n1,2\n3,4;5,6,7", "a b c / 1 2 / 3 4;5 6 7"],
  ["rows that are longer than the header", "a,b,c\n1,2,3,4\n5,6,7,8", "a b c / 1 2 3 4 / 5 6 7 8"],
  ["a first column with no title", ",b\n0,2\n1,4", " b / 0 2 / 1 4"],
  ["quoted line breaks", 'a,b\r\n"1\r\n""2""",3\r\n', 'a b / 1\n"2" 3'],
  ["a quote inside a cell", 'a,b\n5" disk,3\n8" disk,4', 'a b / 5" disk 3 / 8" disk 4'],
  ["another separator in every row", "a,b\nx|y,1\nz|w,2", "a b / x|y 1 / z|w 2"],
  ["two columns of whole numbers", "a,b\n1,5\n2,25", "a b / 1 5 / 2 25"],
  ["one column of decimal commas", "a\n1,5\n2,25", "a / 1,5 / 2,25"],
])("a file with %s has the right cells", (_format, text, expected) => {
  const lines = tableOf(readCsv(fileOf(text))).map((cells) => cells.join(" "));
  expect(lines.join(" / ")).toBe(expected);
});

test.each([
  ["a quote that stays open", 'a,b\n"1\n2",3\n"4,5\n', "a cell in line 4 starts with a quote"],
  ["text after a closing quote", 'a,b\n"Big" Al,3\n"Bo",4\n', "a cell in line 2 starts with a quote"],
  ["nothing", "\n,,\n", "is empty"],
  ["bytes that are not text", Buffer.of(0x89, 0x50, 0, 0, 0, 0), "is not text"],
])("a file with %s is refused, with the cause", (_format, bytes, message) => {
  expect(() => readCsv(fileOf(bytes))).toThrow(message);
});

test("a workbook and a missing file are refused", () => {
  expect(() => readCsv(fileOf("PK", "book.xlsx"))).toThrow("Save it as CSV first");
  expect(() => readCsv(join(scratchFolder(), "gone.csv"))).toThrow("There is no file");
});

test("an edited row keeps the spelling of its other cells, and grows if it is short", () => {
  const [, row] = readCsv(fileOf('a;b;c;d\r\n"1;\r\n2" ;"x"\r\n')).rows;
  expect(withCell(row, 1, "y", ";").text).toBe('"1;\r\n2" ;"y"\r\n');
  expect(withCell(row, 3, "=1,5", ";").text).toBe('"1;\r\n2" ;"x";;=1,5\r\n');
});

test("any file that opens keeps its text, and any edits read back as typed", () => {
  const path = fileOf("");
  const text = (...more) => fc.string({ unit: fc.constantFrom("a", "0", " ", ",", ";", '"', '""', "\n", ...more) });
  const edits = fc.array(fc.tuple(fc.nat(), fc.nat(3), text()), { maxLength: 4 });
  const read = (content) => (writeFileSync(path, content), readCsv(path));
  const property = fc.property(text("\r", "\r\n"), edits, (body, changes) => {
    const content = `sep=;\nid;${body}`;
    let rows;
    try {
      rows = [...read(content).rows];
    } catch (failure) {
      return void expect(failure.message).toContain("starts with a quote");
    }
    expect(textOf(rows)).toBe(content);
    const shown = rows.filter((row) => !row.isHidden);
    for (const [pick, column, value] of changes) {
      const { index } = shown[pick % shown.length];
      rows[index] = withCell(rows[index], column, `x${value}`, ";");
    }
    expect(read(textOf(rows)).rows.map((row) => row.cells)).toEqual(rows.map((row) => row.cells));
  });
  fc.assert(property, { seed: 3, numRuns: 500 });
});
