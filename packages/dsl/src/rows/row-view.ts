import { toText, type RowModel, type SortOrder } from "@ruiby/kernel";
import { carryPositions, type Identity } from "./find-positions.js";
import type { CellReader, RowSource } from "./row-source.js";

/** The rows that show for one state of the data. It sorts on first use, so a burst of changes sorts once. */
export class RowView<T> implements RowModel {
  readonly #length: number;
  #order: ArrayLike<number> | undefined | null = null;
  #rows: Int32Array | undefined;

  constructor(
    private readonly source: RowSource<T>,
    private readonly sort: SortOrder | null,
    private readonly cellOf: CellReader<T>,
    private readonly identity: Identity<T>,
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

  rowsFrom(old: RowModel, rows: readonly number[]): number[] {
    if (!(old instanceof RowView)) return rows.map(() => -1);
    const { source } = old as RowView<T>;
    const before = rows.map((row) => old.positionOf(row));
    const now =
      source === this.source ? before : carryPositions(source.items, this.source.items, before, this.identity);
    return now.map((position) => this.#rowOf(position));
  }

  /** The rows, ascending, at which these positions show. Those inside a folded row have none. */
  rowsOf(positions: readonly number[]): number[] {
    const rows = positions.map((position) => this.#rowOf(position));
    return rows.filter((row) => row >= 0).sort((a, b) => a - b);
  }

  #rowOf(position: number): number {
    const shown = this.#shown;
    if (!shown || position < 0) return position;
    if (!this.#rows) {
      this.#rows = new Int32Array(this.source.items.length).fill(-1);
      for (let row = 0; row < shown.length; row++) this.#rows[shown[row]!] = row;
    }
    return this.#rows[position] ?? -1;
  }

  get #shown(): ArrayLike<number> | undefined {
    if (this.#order === null) this.#order = this.source.order(this.sort);
    return this.#order;
  }
}
