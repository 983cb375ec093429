// Reads CSV so that it can be written back as it was: each row keeps its own text, and each cell stays a string.
import { existsSync } from "node:fs";
import { TextFile } from "@ruiby/dsl";
import Papa from "papaparse";

export interface Row {
  readonly index: number;
  readonly cells: readonly string[];
  /** As the file has it, with its quotes and its line end. */
  readonly text: string;
  /** Empty rows and Excel's `sep=` line stay in the file, and do not show. */
  readonly isHidden: boolean;
}

export interface Csv {
  readonly file: TextFile;
  readonly separator: string;
  readonly rows: readonly Row[];
}

const SEPARATORS = ["\t", ";", "|", ", ", ","];
const SEPARATOR_LINE = /^"?sep=(.)"?[,;\t|]*(?:[\r\n]|$)/i;
const QUOTED_CELL = /(?<=^|[,;\t| ])"[^"]*(?:""[^"]*)*"/gm;
const DECIMAL_COMMA = /(?<=^|[;\t|])-?[\d.]+,\d+(?=$|[;\t|])/gm;

/** How many cells a row has, up to its last that is not empty. */
export const widthOf = ({ cells }: Row): number => cells.findLastIndex((cell) => cell.trim() !== "") + 1;

/** The commonest width above 1, and how many rows have it. */
function usualWidth(widths: readonly number[]): { width: number; count: number } {
  const tally = widths.map((width) => ({ width, count: width > 1 ? widths.filter((it) => it === width).length : 0 }));
  return tally.reduce((best, next) => (next.count > best.count ? next : best), { width: 1, count: 0 });
}

/** The one that splits most lines, and most alike. Papa Parse's own guess is misled by titles and decimal commas. */
function guessSeparator(text: string): string {
  const stated = SEPARATOR_LINE.exec(text);
  if (stated) return stated[1]!;
  const sample = text.slice(0, 100_000).replace(QUOTED_CELL, "x");
  const lines = sample.replace(DECIMAL_COMMA, "x").split("\n", 200);
  const scores = SEPARATORS.map((separator) => {
    const widths = lines.map((line) => line.split(separator).length).filter((width) => width > 1);
    return widths.length + usualWidth(widths).count;
  });
  const best = Math.max(...scores);
  // In a single column, a comma below the title is a decimal one.
  return best > 0 ? SEPARATORS[scores.indexOf(best)]! : /^[^,]*\n.*,/.test(sample) ? ";" : ",";
}

/** The number of the row with the titles. Those above it are narrow, as "Report" or "Date,2025-01-15" is. */
export function guessHeader(rows: readonly Row[]): number {
  const first = rows.filter((row) => !row.isHidden).slice(0, 200);
  const { width } = usualWidth(first.map(widthOf));
  return first.find((row) => widthOf(row) >= Math.min(width, Math.max(3, width / 2)))!.index + 1;
}

export function readCsv(path: string): Csv {
  if (!existsSync(path)) throw new Error(`There is no file "${path}".`);
  if (/\.(xls[xmb]?|ods|numbers)$/i.test(path)) throw new Error(`"${path}" is a workbook. Save it as CSV first.`);
  const file = new TextFile(path, { maxMegabytes: 200, keepLineEnds: true, guessEncoding: true });
  const [lines, text] = [file.text.split(/(?<=\n|\r(?!\n))/), file.text.replace(/\r\n?/g, "\n")];
  const separator = guessSeparator(text);
  const { data, errors } = Papa.parse<string[]>(text, { delimiter: separator, newline: "\n" });
  if (errors[0]) {
    const line = text.slice(0, errors[0].index).split("\n").length;
    throw new Error(`Cannot read "${path}": a cell in line ${line} starts with a quote, and does not end with one.`);
  }
  let end = 0;
  const rows = data.map((cells, index): Row => {
    const content = cells.join("");
    const own = lines.slice(end, (end += content.split("\n").length)).join("");
    return { index, cells, text: own, isHidden: content.trim() === "" || (index === 0 && SEPARATOR_LINE.test(own)) };
  });
  if (rows.every((row) => row.isHidden)) throw new Error(`"${path}" is empty.`);
  return { file, separator, rows };
}

/** The row with one cell changed. The others keep their spelling, and a cell that had quotes keeps them. */
export function withCell(row: Row, column: number, value: string, separator: string): Row {
  const lineEnd = /\r?\n?$/.exec(row.text)![0];
  const pieces = row.text.slice(0, row.text.length - lineEnd.length).split(separator);
  const cells = Array.from({ length: Math.max(row.cells.length, column + 1) }, (_, at) => row.cells[at] ?? "");
  const spelled = cells.map((cell) => pieces.splice(0, cell.split(separator).length).join(separator));
  spelled[column] = Papa.unparse([[value]], { delimiter: separator, quotes: spelled[column]!.startsWith('"') });
  return { ...row, cells: cells.with(column, value), text: spelled.join(separator) + lineEnd };
}
