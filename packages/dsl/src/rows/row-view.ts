import { toText, type RowModel, type SortOrder } from "@ruiby/kernel";
import type { CellReader, RowSource } from "./row-source.js";

/** The rows that show for one state of the data. It sorts on first use, so a burst of changes sorts once. */
export class RowView<T> implements RowModel {
  readonly #length: number;
  #order: number[] | undefined | null = null;

  constructor(
    private readonly source: RowSource<T>,
    private readonly sort: SortOrder | null,
    private readonly cellOf: CellReader<T>,
  ) {
    this.#length = source.items.length;
  }

  get count(): number {
    return this.#shown?.length ?? this.#length;
  }

  text(row: number, column: number): string {
    return row < this.count ? toText(this.cellOf(this.source.items[this.positionOf(row)]!, column)) : "";
  }

  depth(row: number): number {
    return this.source.depth(this.positionOf(row));
  }

  fold(row: number): "leaf" | "open" | "closed" {
    return this.source.fold(this.positionOf(row));
  }

  positionOf(row: number): number {
    return this.#shown?.[row] ?? row;
  }

  /** The rows, ascending, at which these positions show. Those inside a folded row have none. */
  rowsOf(positions: readonly number[]): number[] {
    if (positions.length === 0 || !this.#shown) return positions.toSorted((a, b) => a - b);
    const wanted = new Set(positions);
    const rows: number[] = [];
    this.#shown.forEach((position, row) => wanted.has(position) && rows.push(row));
    return rows;
  }

  get #shown(): number[] | undefined {
    if (this.#order === null) this.#order = this.source.order(this.sort);
    return this.#order;
  }
}
