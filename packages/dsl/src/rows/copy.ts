import type { Cells } from "./cells.js";

/** Spreadsheets skip blanks before the sign, and some take the full-width signs too. */
const FORMULA_START = /^\s*[=+\-@＝＋－＠]/u;
const AMOUNT = /^[-+]\p{Sc}?\d[\d.,'\u00a0\u202f]*(?:e[-+]?\d+)?(?: ?[%\p{Sc}])?$/iu;

/** A text such as "+49" is guarded too: read as a number, it would lose its sign. */
function guarded(text: string, isNumber: boolean): string {
  const isAmount = AMOUNT.test(text) && (isNumber || text.startsWith("-"));
  return FORMULA_START.test(text) && !isAmount ? `'${text}` : text;
}

const quoted = (text: string): string => (/["\t\r\n]/.test(text) ? `"${text.replaceAll('"', '""')}"` : text);

/** Rows as tab-separated text, with the texts that they show. A text that could start a formula gets an apostrophe. */
export function tabSeparated<T>(items: readonly T[], cells: Cells<T>): string {
  const fieldOf = (item: T, column: number): string => {
    const value = cells.valueAt(item, column);
    return quoted(guarded(cells.textFor(value, item, column), typeof value === "number" || typeof value === "bigint"));
  };
  return items.map((item) => cells.columns.map((_, column) => fieldOf(item, column)).join("\t")).join("\n");
}
