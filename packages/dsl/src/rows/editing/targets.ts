import type { CellPlace, RowsProps, Widget } from "@ruiby/kernel";
import type { Cells } from "../cells.js";
import type { RowMark } from "../row-marks.js";
import type { RowsState } from "../rows-state.js";

/** A cell that is followed through new data and new columns, until it is released. */
export interface Target<T> {
  readonly mark: RowMark<T>;
  column: number;
  readonly title: string;
}

/** Where the user goes from a cell that they have edited. */
export type Onward = "stay" | "next" | "previous" | "up" | "down";

/** How many rows to look through for the next cell that can be edited. */
const REACH = 200;

/** Finds the cells of one grid, and finds them again. */
export class Targets<T> {
  constructor(
    readonly widget: Widget<RowsProps>,
    readonly state: RowsState<T>,
    readonly cells: Cells<T>,
  ) {}

  at(position: number, column: number): Target<T> {
    const mark = this.state.marks.add(this.state.itemAt(position), position);
    return { mark, column, title: this.cells.columns[column]!.title };
  }

  release({ mark }: Target<T>): void {
    this.state.marks.delete(mark);
  }

  /** Says whether the cell is still there. Its column may have moved. */
  locate(target: Target<T>): boolean {
    const { columns } = this.cells;
    if (columns[target.column]?.title !== target.title)
      target.column = columns.findIndex(({ title }) => title === target.title);
    return !this.widget.destroyed && target.column >= 0 && target.mark.position >= 0;
  }

  /** Where it shows, if it does. */
  placeOf(target: Target<T>): CellPlace | undefined {
    const row = this.locate(target) ? this.state.rowOf(target.mark.position) : -1;
    return row < 0 ? undefined : { row, column: target.column };
  }

  /** Whether a cell is edited in a field. */
  hasField(item: T, column: number): boolean {
    return this.cells.isEditable(item, column) && this.cells.columns[column]!.style.kind !== "check";
  }

  /** The same cell, the one above or below, or the next or previous one that has a field. */
  beside(target: Target<T>, onward: Onward): Target<T> | undefined {
    const place = this.placeOf(target);
    if (!place || onward === "stay") return place && this.at(target.mark.position, target.column);
    const { length } = this.cells.columns;
    const isVertical = onward === "up" || onward === "down";
    const step = (isVertical ? length : 1) * (onward === "next" || onward === "down" ? 1 : -1);
    const start = place.row * length + place.column;
    const end = this.widget.props.model.count * length;
    for (let at = start + step; at >= 0 && at < end && Math.abs(at - start) < REACH * length; at += step) {
      const [item, position] = this.state.at(Math.floor(at / length));
      if (position >= 0 && (isVertical || this.hasField(item, at % length))) return this.at(position, at % length);
    }
    return undefined;
  }
}
