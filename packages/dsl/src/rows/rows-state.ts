import { isBindable, misuse, quote, type RowsEvents, type RowsProps, type Value, type Widget } from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";
import { TwoWay } from "../binding/two-way.js";
import { findPositions } from "./find-positions.js";
import type { CellReader, RowSource } from "./row-source.js";
import { RowView } from "./row-view.js";

/** What sets a list, a grid and a tree apart. */
export interface RowsKind<T> {
  readonly cellOf: CellReader<T>;
  /** What a cell shows, if that is not its value. */
  readonly textOf?: CellReader<T>;
  readonly key?: (item: T) => unknown;
  /** Whether new data's item stands for an old one, where there is no key. By default, if it has the same members. */
  readonly isCopy?: (item: T, old: T) => boolean;
  /** Checks the data and numbers it. It may keep the array. */
  makeSource(data: T[]): RowSource<T>;
  /** Set where each item of the data is one row, so that adding one needs no new source. It checks the item. */
  readonly checkItem?: (item: T) => void;
}

/** The data and the selection of a rows widget, kept in step with the user's variables and with the widget. */
export class RowsState<T> {
  readonly data: TwoWay<readonly T[]>;
  readonly selected: TwoWay<readonly T[]>;
  readonly #ownsData: boolean;
  #source!: RowSource<T>;
  #view!: RowView<T>;
  /** Where each selected value stands in the data, or -1. */
  #positions: number[] = [];
  #isRearranging = false;

  constructor(
    private readonly widget: Widget<RowsProps, RowsEvents>,
    private readonly kind: RowsKind<T>,
    data: Value<readonly T[]>,
    selection: Value<readonly T[]>,
  ) {
    this.#ownsData = !isBindable(data);
    this.data = new TwoWay(widget, data, (items) => this.#showData(items), "data");
    this.selected = new TwoWay(widget, selection, (values) => this.#showSelection(values), "selection");
  }

  /** The positions of the selected items in the data. */
  get positions(): number[] {
    return this.#positions.filter((position) => position >= 0);
  }

  get selection(): T[] {
    return this.positions.map((position) => this.#source.items[position]!);
  }

  get items(): T[] {
    return [...(this.#addsInPlace ? this.#source.items : this.data.get())];
  }

  /** The item that a row shows, and its position in the data. */
  at(row: number): [item: T, position: number] {
    const position = this.#view.positionOf(row);
    return [this.#source.items[position]!, position];
  }

  add(item: T): void {
    if (!this.#addsInPlace) return this.data.set([...this.data.get(), item]);
    // Copying the data for each item would make a loop of additions quadratic.
    this.widget.assertAlive("add a row");
    this.kind.checkItem!(item);
    this.#source.items.push(item);
    this.#showRows();
  }

  /** Selects by position, which tells equal items apart. `onSelect` is for a change by the user. */
  select(positions: readonly number[], onSelect?: (values: readonly T[]) => unknown): unknown {
    this.#positions = positions.filter((position) => position in this.#source.items).sort((a, b) => a - b);
    return onSelect ? this.selected.edit(this.selection, onSelect) : this.selected.set(this.selection);
  }

  /** A click on a header sorts by that column, and a second one reverses the order. */
  sortBy(column: number): void {
    const { sort } = this.widget.props;
    this.widget.set("sort", { column, descending: sort?.column === column && !sort.descending });
    this.#showRows();
  }

  toggle(row: number): void {
    this.#source.toggle(this.#view.positionOf(row));
    this.#showRows();
  }

  get #addsInPlace(): boolean {
    return this.#ownsData && this.kind.checkItem !== undefined;
  }

  #checkArray(value: unknown, what: string): void {
    if (!Array.isArray(value)) throw misuse(`the ${what} must be an array, not ${quote(value)}.`, this.widget.word);
  }

  #showData(items: readonly T[]): void {
    this.#checkArray(items, "data");
    // The first data comes before there is a selection.
    const wasSelected = new Set(this.#source ? this.selection : []);
    this.#source = this.kind.makeSource([...items]);
    this.#showRows();
    if (wasSelected.size === 0 || this.selected.isReadonly) return;
    // A value whose row has gone is dropped. One that never had a row may be waiting for its data, and stays.
    const values = this.selected.get();
    const kept = values.flatMap((value, at) => {
      const position = this.#positions[at] ?? -1;
      return position >= 0 ? [this.#source.items[position]!] : wasSelected.has(value) ? [] : [value];
    });
    if (kept.length !== values.length || kept.some((value, at) => !Object.is(value, values[at])))
      this.selected.set(kept);
  }

  #showRows(): void {
    this.#view = new RowView(this.#source, this.widget.props.sort, this.kind.textOf ?? this.kind.cellOf);
    this.widget.set("model", this.#view);
    this.#isRearranging = true;
    try {
      this.selected?.refresh();
    } finally {
      this.#isRearranging = false;
    }
  }

  #showSelection(values: readonly T[]): void {
    this.#checkArray(values, "selection");
    const wanted = this.widget.props.multiple ? values : values.slice(0, 1);
    const { key, isCopy = sameItem } = this.kind;
    const [{ items }, previous] = [this.#source, this.#positions];
    this.#positions =
      key && wanted.length > 0
        ? findPositions(
            items.map((item) => key(item)),
            wanted.map((item) => key(item)),
            previous,
            sameItem,
          )
        : findPositions(items, wanted, previous, isCopy);
    const rows = this.#view.rowsOf(this.positions);
    const shown = this.widget.props.selection;
    if (rows.length === shown.length && rows.every((row, at) => row === shown[at])) return;
    this.widget.set("selection", rows);
    // Rows that move under a selection must not scroll the view. Only a new selection from code does.
    if (rows.length > 0 && !this.#isRearranging) this.widget.set("reveal", { row: rows[0]! });
  }
}
