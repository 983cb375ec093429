import type { Modifiers } from "@ruiby/kernel";

function range(from: number, to: number): number[] {
  return Array.from({ length: Math.abs(to - from) + 1 }, (_, step) => Math.min(from, to) + step);
}

/** The selected rows of a list, and GTK's rules for what clicks and keys do to them. */
export class RowSelection {
  /** Ascending. */
  rows: readonly number[] = [];
  /** The row that has the keyboard. */
  cursor: number = 0;
  /** Where a range that Shift selects starts. */
  #anchor = 0;
  #lookup: Set<number> | undefined;

  has(row: number): boolean {
    return (this.#lookup ??= new Set(this.rows)).has(row);
  }

  set(rows: readonly number[]): void {
    this.rows = rows;
    this.#lookup = undefined;
  }

  selectAll(count: number): void {
    this.set(count > 0 ? range(0, count - 1) : []);
  }

  /** Selects as a click on `row` does. */
  pick(row: number, { control, shift }: Modifiers, multiple: boolean, count: number): void {
    this.cursor = row;
    if (multiple && shift) {
      const span = range(Math.min(this.#anchor, count - 1), row);
      return this.set(control ? [...new Set([...this.rows, ...span])].sort((a, b) => a - b) : span);
    }
    this.#anchor = row;
    if (control && multiple && this.has(row)) this.set(this.rows.filter((other) => other !== row));
    else this.set(control && multiple ? [...this.rows, row].sort((a, b) => a - b) : [row]);
  }
}
