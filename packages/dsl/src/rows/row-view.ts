import type { CellLook, RowModel, SortOrder } from "@ruiby/kernel";
import type { Cells } from "./cells.js";
import { carryPositions, type Identity } from "./find-positions.js";
import { waitingRowOf, type RowSource } from "./row-source.js";

/** Beyond this many searches for a row, it is cheaper to list the rows of all positions. */
const MOST_SEARCHES = 256;
const WAITING_TEXT = "Loading…";
// A grey that can be read in the light theme and in the dark one.
const WAITING_LOOK: CellLook = { fg: { r: 128, g: 128, b: 128, a: 1 } };

/** The rows that show for one state of the data. It sorts on first use, so a burst of changes sorts once. */
export class RowView<T> implements RowModel {
  readonly #length: number;
  #order: Int32Array | undefined | null = null;
  #rows: Int32Array | undefined;
  #searches = 0;

  constructor(
    private readonly source: RowSource<T>,
    private readonly sort: SortOrder | null,
    private readonly cells: Cells<T>,
    private readonly identity: Identity<T>,
  ) {
    this.#length = source.items.length;
  }

  get count(): number {
    return this.#shown?.length ?? this.#length;
  }

  text(row: number, column: number): string {
    if (row >= this.count) return "";
    const position = this.positionOf(row);
    return position >= 0 ? this.cells.textOf(this.source.items[position]!, column) : column === 0 ? WAITING_TEXT : "";
  }

  cell(row: number, column: number): CellLook {
    if (row >= this.count) return {};
    const position = this.positionOf(row);
    return position >= 0 ? this.cells.lookOf(this.source.items[position]!, column) : WAITING_LOOK;
  }

  depth(row: number): number {
    const position = this.positionOf(row);
    return position >= 0 ? this.source.depth(position) : this.source.depth(waitingRowOf(position)) + 1;
  }

  fold(row: number): "leaf" | "open" | "closed" {
    return this.source.fold(this.positionOf(row));
  }

  /** It is below 0 for a row that only says that children are loading. */
  positionOf(row: number): number {
    return this.#shown?.[row] ?? row;
  }

  rowsFrom(old: RowModel, rows: readonly number[]): number[] {
    if (!(old instanceof RowView)) return rows.map(() => -1);
    const { source } = old as RowView<T>;
    const before = rows.map((row) => old.positionOf(row));
    const now =
      source === this.source ? before : carryPositions(source.items, this.source.items, before, this.identity);
    return now.map((position) => this.rowOf(position));
  }

  /** The rows, ascending, at which these positions show. Those inside a folded row have none. */
  rowsOf(positions: readonly number[]): number[] {
    const rows = positions.map((position) => this.rowOf(position));
    return rows.filter((row) => row >= 0).sort((a, b) => a - b);
  }

  rowOf(position: number): number {
    const shown = this.#shown;
    if (!shown || position < 0) return Math.max(-1, position);
    const rank = this.#searches++ < MOST_SEARCHES ? this.source.rankIn?.(shown, position) : undefined;
    if (rank !== undefined) return rank;
    if (!this.#rows) {
      this.#rows = new Int32Array(this.source.items.length).fill(-1);
      for (let row = 0; row < shown.length; row++) this.#rows[shown[row]!] = row;
    }
    return this.#rows[position] ?? -1;
  }

  get #shown(): Int32Array | undefined {
    if (this.#order === null) this.#order = this.source.order(this.sort);
    return this.#order;
  }
}
