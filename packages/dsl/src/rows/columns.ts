import {
  RuibyError,
  isBindable,
  looksLikeOptions,
  prop,
  quote,
  suggest,
  toText,
  type ColumnStyle,
  type ImageFile,
  type Text,
  type Value,
} from "@ruiby/kernel";

/** A cell's value. Only the app knows its type, and should not have to say it again. */
// oxlint-disable-next-line typescript/no-explicit-any
export type CellValue = any;

/** How a row decides the icon and the colours of its cell. */
export interface CellStyling<T> {
  /** An icon's name or a picture, to show before the text. */
  icon?: (row: T) => ImageFile | null | undefined;
  /** The text's colour. A selected row has the selection's colours. */
  fg?: (row: T) => string | null | undefined;
  bg?: (row: T) => string | null | undefined;
}

/** A column of a `grid` or a `treeGrid`. */
export interface Column<T = readonly unknown[]> extends CellStyling<T> {
  title?: Text;
  /** A property's name or a function of the row. Without it, the row's cell at the column's index. */
  cell?: keyof T | ((row: T) => unknown);
  /** "text" by default. A progress bar shows a number from 0 to 1. A button shows the cell, or else the title. */
  kind?: "text" | "check" | "progress" | "choice" | "button";
  /** What the cells of a choice column can be. */
  choices?: Value<readonly Text[]> | ((row: T) => readonly Text[]);
  /** Called when the button of a button column is pressed. */
  onClick?: (row: T) => unknown;
  /** In pixels. Columns without one share the rest. */
  width?: number;
  align?: "left" | "center" | "right";
  /** The text of a cell. Sorting and editing still go by its value. */
  format?: (value: CellValue, row: T) => Text;
  /** Whether a click on the title sorts. It does by default, except for buttons. */
  sortable?: boolean;
  /** What to sort by, if that is not the cell's value. */
  sortBy?: (row: T) => unknown;
  editable?: boolean | ((row: T) => boolean);
  /** With `false` only F2 starts an edit, and a double click calls `onActivate`, as in a file manager. */
  editsOnDoubleClick?: boolean;
}

/** A column that has been checked, with its defaults filled in. */
export interface CheckedColumn<T> extends Omit<Column<T>, "title" | "kind" | "width" | "align"> {
  readonly title: string;
  readonly style: ColumnStyle;
  /** Whether it was given as only a title. */
  readonly isPlain: boolean;
}

const FUNCTIONS = ["onClick", "format", "sortBy", "icon", "fg", "bg"] as const;
const MEMBERS = [
  "title",
  "cell",
  "kind",
  "choices",
  "width",
  "align",
  "sortable",
  "editable",
  "editsOnDoubleClick",
  ...FUNCTIONS,
];
const KINDS = prop.choice("text", "check", "progress", "choice", "button");
const ALIGNS = prop.choice("left", "center", "right");
const NEEDED = [
  ["choice", "choices"],
  ["button", "onClick"],
] as const;

const isColumnObject = (column: unknown): column is Column<never> => looksLikeOptions(column);

/** Whether some of these columns read a row's cell by its index. */
export function readsByIndex(columns: unknown): boolean {
  const byIndex = (column: unknown): boolean =>
    !isColumnObject(column) || (column.cell === undefined && column.kind !== "button");
  return !Array.isArray(columns) || columns.some(byIndex);
}

function naming<V>(name: string, read: () => V): V {
  try {
    return read();
  } catch (error) {
    throw error instanceof RuibyError ? new RuibyError(`${name}: ${error.message}`) : error;
  }
}

function checkTypes(column: Column<never>): void {
  const need = (name: keyof Column, fits: (value: unknown) => boolean, what: string): void => {
    if (column[name] !== undefined && !fits(column[name]))
      throw new RuibyError(`"${name}" must be ${what}, not ${quote(column[name])}.`);
  };
  const isOfType =
    (...types: string[]) =>
    (value: unknown): boolean =>
      types.includes(typeof value);
  for (const name of FUNCTIONS) need(name, isOfType("function"), "a function");
  need("title", (title) => typeof title !== "function" && !isBindable(title), "a text");
  need("cell", isOfType("string", "number", "symbol", "function"), "a property's name or a function of the row");
  need(
    "choices",
    (choices) => Array.isArray(choices) || isBindable(choices) || typeof choices === "function",
    "an array",
  );
  for (const name of ["sortable", "editsOnDoubleClick"] as const) need(name, isOfType("boolean"), "true or false");
  need("editable", isOfType("boolean", "function"), "true, false or a function of the row");
}

function checkObject<T>(column: Column<T>): CheckedColumn<T> {
  const unknown = Object.keys(column).find((name) => !MEMBERS.includes(name));
  if (unknown !== undefined) throw new RuibyError(`unknown member ${quote(unknown)}. ${suggest(unknown, MEMBERS)}`);
  checkTypes(column as Column<never>);
  const kind = naming('bad "kind"', () => KINDS.coerce(column.kind ?? "text"));
  for (const [owner, name] of NEEDED) {
    if (kind === owner && !column[name]) throw new RuibyError(`the kind "${kind}" needs "${name}".`);
    if (kind !== owner && column[name]) throw new RuibyError(`"${name}" is only for the kind "${owner}".`);
  }
  const isCentred = kind === "check" || kind === "button";
  const style: ColumnStyle = {
    kind,
    width: naming('bad "width"', () => prop.pixels().coerce(column.width ?? 0)),
    align: naming('bad "align"', () => ALIGNS.coerce(column.align ?? (isCentred ? "center" : "left"))),
    hasIcons: column.icon !== undefined,
    editsOnDoubleClick: column.editsOnDoubleClick ?? true,
  };
  const sortable = column.sortable ?? (kind !== "button" || column.cell !== undefined);
  return { ...column, title: toText(column.title), sortable, style, isPlain: false };
}

/** Checks the columns that an app gave. It throws a `RuibyError` that names the column. */
export function checkColumns<T>(columns: unknown): CheckedColumn<T>[] {
  if (!Array.isArray(columns)) throw new RuibyError(`${quote(columns)} is not an array.`);
  return Array.from(columns, (column: unknown, index) => {
    if (!isColumnObject(column)) return { ...checkObject<T>({ title: toText(column) }), isPlain: true };
    const title = typeof column.title === "string" && column.title ? ` (${quote(column.title)})` : "";
    return naming(`column ${index}${title}`, () => checkObject(column as Column<T>));
  });
}
