import { isBindable, misuse, quote, type RowsEvents, type RowsProps, type Value, type Widget } from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";
import { TwoWay } from "../binding/two-way.js";
import { carryPositions, findPositions, type Identity } from "./find-positions.js";
import { GrowingData } from "./growing-data.js";
import type { CellReader, RowSource } from "./row-source.js";
import { RowView } from "./row-view.js";

/** What sets a list, a grid and a tree apart. */
export interface RowsKind<T> {
  readonly cellOf: CellReader<T>;
  /** What a cell shows, if that is not its value. */
  readonly textOf?: CellReader<T>;
  readonly key?: (item: T) => unknown;
  /** What has the same members in a copy of an item, where there is no key. By default the item itself. */
  readonly likenessOf?: (item: T) => unknown;
  /** What the user has folded and unfolded. */
  readonly folds?: Map<string, boolean>;
  /** Checks the data and numbers it. */
  makeSource(data: readonly T[]): RowSource<T>;
}

const itself = (item: unknown): unknown => item;

/** The data and the selection of a rows widget, kept in step with the user's variables and with the widget. */
export class RowsState<T> {
  readonly data: TwoWay<readonly T[]>;
  readonly selected: TwoWay<readonly T[]>;
  readonly #ownsData: boolean;
  readonly #growing: GrowingData<T> | undefined;
  readonly #identity: Identity<T>;
  /** The selection that the builder gave, if that is no variable. */
  readonly #firstSelection: readonly T[] | undefined;
  #source!: RowSource<T>;
  #view!: RowView<T>;
  /** The growth of the bound data that the source is from. */
  #growth: object | undefined;
  /** The selected values that were last shown, and where each stands in the data, or -1. */
  #values: readonly T[] = [];
  #positions: number[] = [];
  /** The positions that the next selection is meant to have. */
  #chosen: number[] | undefined;
  #hasGrown = false;

  constructor(
    private readonly widget: Widget<RowsProps, RowsEvents>,
    private readonly kind: RowsKind<T>,
    data: Value<readonly T[]>,
    selection: Value<readonly T[]>,
  ) {
    this.#ownsData = !isBindable(data);
    this.#growing = GrowingData.of(data);
    this.#identity = { idOf: kind.key ?? itself, likenessOf: kind.key ?? kind.likenessOf ?? itself };
    this.#firstSelection = isBindable(selection) ? undefined : (selection as readonly T[]);
    this.data = new TwoWay(widget, this.#growing ?? data, (items) => this.#showData(items), "data");
    this.selected = new TwoWay(widget, selection, (values) => this.#showSelection(values), "selection");
    widget.keep("rows", this, (old) => this.#takeOver(old));
  }

  /** The positions of the selected items in the data. */
  get positions(): number[] {
    // A value that was waiting for its row may have got it.
    if (this.#positions.includes(-1)) this.#catchUp();
    return this.#positions.filter((position) => position >= 0);
  }

  get selection(): T[] {
    return this.positions.map((position) => this.#source.items[position]!);
  }

  get items(): T[] {
    return [...(this.#ownsData ? this.#source.data : this.data.get())];
  }

  /** The item that a row shows, and its position in the data. */
  at(row: number): [item: T, position: number] {
    const position = this.#view.positionOf(row);
    return [this.#source.items[position]!, position];
  }

  add(item: T): void {
    this.widget.assertAlive("add a row");
    if (this.#ownsData) this.#append([item]);
    else if (this.#growing && Array.isArray(this.data.get())) this.#growing.add(item);
    else this.data.set([...this.data.get(), item]);
  }

  /** Selects by position, which tells equal items apart. `onSelect` is for a change by the user. */
  select(positions: readonly number[], onSelect?: (values: readonly T[]) => unknown): unknown {
    const { items } = this.#source;
    this.#chosen = positions.filter((position) => position in items).sort((a, b) => a - b);
    const values = this.#chosen.map((position) => items[position]!);
    if (onSelect) this.#positions = this.#chosen;
    return onSelect ? this.selected.edit(values, onSelect) : this.selected.set(values);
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

  #checkArray(value: unknown, what: string): void {
    if (!Array.isArray(value)) throw misuse(`the ${what} must be an array, not ${quote(value)}.`, this.widget.word);
  }

  /** The selection's rows are worked out once for any number of additions, because that needs the sorted order. */
  #append(items: readonly T[]): void {
    for (const item of items) this.#source.add(item);
    this.#showModel();
    if (!this.#hasGrown) this.widget.defer(() => this.#catchUp());
    this.#hasGrown = true;
  }

  #catchUp(): void {
    if (!this.#hasGrown) return;
    this.#hasGrown = false;
    this.selected.refresh();
  }

  #showData(items: readonly T[]): void {
    this.#checkArray(items, "data");
    const [last, growth] = [this.#growth, this.#growing?.growth];
    // The first data comes before there is a source or a selection.
    const old = this.#source as RowSource<T> | undefined;
    const known = old?.data.length ?? 0;
    this.#growth = undefined;
    if (growth && growth === last && items[known - 1] === old!.data[known - 1]) this.#append(items.slice(known));
    else this.#replace(old, items);
    this.#growth = growth;
  }

  #replace(old: RowSource<T> | undefined, items: readonly T[]): void {
    const wasSelected = new Set(old ? this.selection : []);
    this.#source = this.kind.makeSource(items);
    if (old) this.#positions = carryPositions(old.items, this.#source.items, this.#positions, this.#identity);
    this.#showRows();
    if (wasSelected.size === 0 || this.selected.isReadonly) return;
    // A value whose row has gone is dropped. One that never had a row may be waiting for its data, and stays.
    const values = this.selected.get();
    const kept = values.flatMap((value, at) => {
      const position = this.#positions[at] ?? -1;
      return position >= 0 ? [this.#source.items[position]!] : wasSelected.has(value) ? [] : [value];
    });
    if (kept.length === values.length && kept.every((value, at) => Object.is(value, values[at]))) return;
    this.#positions = this.#positions.filter((position, at) => position >= 0 || !wasSelected.has(values[at]!));
    this.selected.set(kept);
  }

  #showModel(): void {
    const { textOf, cellOf } = this.kind;
    this.#view = new RowView(this.#source, this.widget.props.sort, textOf ?? cellOf, this.#identity);
    this.widget.set("model", this.#view);
  }

  #showRows(): void {
    this.#hasGrown = false;
    this.#showModel();
    this.selected?.refresh();
  }

  #showSelection(values: readonly T[]): void {
    this.#checkArray(values, "selection");
    const wanted = this.widget.props.multiple ? values : values.slice(0, 1);
    const [before, isNew] = [this.#positions, values !== this.#values];
    this.#values = values;
    this.#positions = findPositions(this.#source.items, wanted, this.#chosen ?? before, this.#identity);
    this.#chosen = undefined;
    const rows = this.#view.rowsOf(this.#positions);
    if (sameItem(rows, this.widget.props.selection)) return;
    this.widget.set("selection", rows);
    // Rows that move under a selection must not scroll the view. Only a new selection from code does.
    if (rows.length > 0 && isNew && !sameItem(this.#positions, before)) this.widget.set("reveal", { row: rows[0]! });
  }

  /** Rebuilt rows go on with the user's sort and folds, and with a selection that no variable holds. */
  #takeOver(old: RowsState<T>): void {
    old.kind.folds?.forEach((isOpen, path) => this.kind.folds?.set(path, isOpen));
    const { sort, reveal } = old.widget.props;
    if (sort && sort.column < this.widget.props.columns.length) this.widget.set("sort", sort);
    this.#showRows();
    const carried = carryPositions(old.#source.items, this.#source.items, old.#positions, this.#identity);
    if (this.#firstSelection && sameItem(this.#firstSelection, old.#firstSelection)) this.select(carried);
    if (sameItem(this.#positions, carried)) this.widget.set("reveal", reveal);
  }
}
