import type { CellCursor, RowModel, RowsProps } from "@ruiby/kernel";
import { clamp } from "@ruiby/kernel/layout";
import type { RowSlice, ShownRow } from "../protocol/props.js";
import type { Holding } from "../server/files.js";

/** The rows that are sent at each side of the view, so that a short scroll needs no round trip. */
const MARGIN = 40;
/** Until the page has said how many fit. */
const USUAL_COUNT = 30;
/** No cell is wide enough for more. */
export const LONGEST_CELL: number = 1000;

const cut = (text: string): string => (text.length > LONGEST_CELL ? text.slice(0, LONGEST_CELL).toWellFormed() : text);

export function columnsOf({ look, columns }: Pick<RowsProps, "look" | "columns">): number[] {
  return look === "list" ? [0] : [...columns.keys()];
}

export const textsOf = (model: RowModel, row: number, columns: readonly number[]): string[] =>
  columns.map((column) => cut(model.text(row, column)));

/** Which of a model's rows the page shows, and which it has. */
export class RowWindow {
  first: number = 0;
  count: number = USUAL_COUNT;
  isAtTop: boolean = true;
  #sent = { first: 0, end: 0, json: "" };

  /** The rows in view that a new model has to keep there. A view at the top keeps none. */
  held(total: number): number[] {
    const length = this.isAtTop ? 0 : clamp(total - this.first, 0, this.count);
    return Array.from({ length }, (_, step) => this.first + step);
  }

  moveTo(first: number, total: number): void {
    this.first = clamp(first, 0, total - this.count + 1);
  }

  /** Moves as the page will, to show a row. */
  include(row: number, total: number): void {
    if (row < this.first) this.moveTo(row, total);
    else if (row >= this.first + this.count) [this.first, this.isAtTop] = [row - this.count + 1, false];
  }

  /** Whether the view has come near the end of what the page has. */
  needsMore(total: number): boolean {
    const { first, end } = this.#sent;
    return first > Math.max(0, this.first - MARGIN / 2) || end < Math.min(total, this.first + this.count + MARGIN / 2);
  }

  forget(): void {
    this.#sent = { first: 0, end: 0, json: "" };
  }

  /** The rows in and near the view, unless the page has them. */
  slice(model: RowModel, columns: readonly number[], cursor: CellCursor, holding: Holding): RowSlice | undefined {
    const first = Math.max(0, this.first - MARGIN);
    const end = Math.max(first, Math.min(model.count, this.first + this.count + MARGIN));
    const rows = Array.from({ length: end - first }, (_, step): ShownRow => {
      const row = first + step;
      const cells = textsOf(model, row, columns).map((text, column) => {
        const { icon, ...look } = model.cell?.(row, column) ?? {};
        return { text, ...look, ...(icon && { icon: holding.picture(icon) }) };
      });
      const fold = model.fold(row);
      const isSelected = cursor.has(row) || undefined;
      return { cells, depth: model.depth(row) || undefined, fold: fold === "leaf" ? undefined : fold, isSelected };
    });
    const slice = { count: model.count, first, rows };
    const [last, json] = [this.#sent.json, JSON.stringify(slice)];
    this.#sent = { first, end, json };
    return json === last ? undefined : slice;
  }
}
