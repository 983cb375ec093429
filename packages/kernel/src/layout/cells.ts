import type { Rect } from "../values/geometry.js";
import type { ColumnStyle, RowsProps } from "../widgets/rows.js";
import type { LayoutItem } from "./item.js";

/** The lengths of what is in a cell of rows, in pixels. A `mark` is an icon, an arrow or a check box. */
export const CELL = { padding: 6, mark: 16, indent: 16, foldGap: 4, iconGap: 6, buttonPadding: 7 } as const;

/** How a column looks that has only a title. */
export const PLAIN_COLUMN: ColumnStyle = { kind: "text", width: 0, align: "left", hasIcons: false };

const NARROWEST_FIELD = 64;
const WIDEST_NOTE = 320;
const NOTE_GAP = 2;

/** The rows' properties that decide where things are. */
export type CellRules = Readonly<Pick<RowsProps, "look" | "columns" | "columnStyles" | "model">>;

/** The style of a column, also where the rows give none. */
export const styleOfColumn = ({ columnStyles }: Pick<RowsProps, "columnStyles">, column: number): ColumnStyle =>
  columnStyles?.[column] ?? PLAIN_COLUMN;

/** The room that a tree's indent and arrow and an icon take at the start of a cell. */
export function leadOfCell(rules: CellRules, row: number, column: number): number {
  const folds = rules.look === "tree" && column === 0;
  return (
    (folds ? rules.model.depth(row) * CELL.indent + CELL.mark + CELL.foldGap : 0) +
    (styleOfColumn(rules, column).hasIcons ? CELL.mark + CELL.iconGap : 0)
  );
}

/** Moves a span that would stick out of `room` back in, as far as its start allows. */
const keepIn = (start: number, length: number, from: number, room: number): number =>
  Math.max(from, Math.min(start, from + room - length));

/**
 * Where the field and the note of a cell editor go, from left to right. `cell` is the cell without its lead, and `port`
 * the part of the view that scrolls, which clips the field. The note goes under the cell if it fits there, or else over it.
 */
export function placeCellEditor(
  cell: Rect,
  port: Rect,
  note: LayoutItem,
  field: LayoutItem | undefined,
): { note: Rect; field: Rect } {
  const width = Math.max(cell.width, NARROWEST_FIELD, field?.measure("horizontal", -1).minimum ?? 0);
  const height = Math.max(cell.height, field?.measure("vertical", width).minimum ?? 0);
  const top = cell.y - Math.floor((height - cell.height) / 2);
  const [right, bottom] = [port.x + port.width, port.y + port.height];
  const showsAcross = cell.x >= port.x && cell.x + cell.width <= right;
  const showsDown = cell.y >= port.y && cell.y + cell.height <= bottom;
  const x = showsAcross ? keepIn(cell.x, width, port.x, port.width) : cell.x;
  const y = showsDown ? keepIn(top, height, port.y, port.height) : top;

  const { minimum, natural } = note.measure("horizontal", -1);
  const noteWidth = Math.max(minimum, Math.min(natural, WIDEST_NOTE, port.width));
  const noteHeight = note.measure("vertical", noteWidth).natural;
  const [under, over] = [y + height + NOTE_GAP, y - NOTE_GAP - noteHeight];
  return {
    field: { x, y, width, height },
    note: {
      x: keepIn(x, noteWidth, port.x, port.width),
      y: under + noteHeight <= bottom ? under : Math.max(0, over),
      width: noteWidth,
      height: noteHeight,
    },
  };
}
