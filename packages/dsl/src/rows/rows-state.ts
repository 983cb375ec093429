import {
  isBindable,
  isThenable,
  misuse,
  quote,
  type RowsEvents,
  type RowsProps,
  type SortOrder,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { sameItem } from "../binding/same-item.js";
import { TwoWay } from "../binding/two-way.js";
import type { Cells } from "./cells.js";
import { carryPositions, findPositions, type Identity } from "./find-positions.js";
import { GrowingData } from "./growing-data.js";
import { carryMark, differsOnlyAt, type RowMark } from "./row-marks.js";
import { RowSort } from "./row-sort.js";
import type { RowSource } from "./row-source.js";
import { RowView } from "./row-view.js";

/** What sets a list, a grid and a tree apart. */
export interface RowsKind<T> {
  readonly cells: Cells<T>;
  readonly key?: (item: T) => unknown;
  /** What has the same members in a copy of an item, where there is no key. By default the item itself. */
  readonly likenessOf?: (item: T) => unknown;
  /** Numbers the data, and checks it if it `isNew`. */
  makeSource(data: readonly T[], isNew: boolean): RowSource<T>;
}

/** What the app has given for the state of its rows. */
export interface RowsValues<T> {
  readonly data: Value<readonly T[]>;
  readonly selection: Value<readonly T[]>;
  readonly sort: Value<SortOrder | null>;
  readonly hasFixedColumns: boolean;
}

const itself = (item: unknown): unknown => item;

/** The data and the selection of a rows widget, kept in step with the user's variables and with the widget. */
export class RowsState<T> {
  readonly data: TwoWay<readonly T[]>;
  readonly selected: TwoWay<readonly T[]>;
  readonly sort: RowSort;
  /** Called after each change of the rows that show. */
  onShown: (() => void) | undefined;
  readonly #marks = new Set<RowMark<T>>();
  /** The row whose edit the app is writing. What takes its place is the same row, whatever has changed in it. */
  #written: RowMark<T> | undefined;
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
    { data, selection, sort, hasFixedColumns }: RowsValues<T>,
  ) {
    this.#ownsData = !isBindable(data);
    this.#growing = GrowingData.of(data);
    this.#identity = { idOf: kind.key ?? itself, likenessOf: kind.key ?? kind.likenessOf ?? itself };
    this.#firstSelection = isBindable(selection) ? undefined : (selection as readonly T[]);
    this.sort = new RowSort(widget, sort, hasFixedColumns, () => this.#source && this.#showRows());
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

  /** The selected items that show, in the order in which they do. */
  get shownSelection(): T[] {
    return this.#view.rowsOf(this.positions).map((row) => this.at(row)[0]);
  }

  /** The number of positions. */
  get length(): number {
    return this.#source.items.length;
  }

  itemAt(position: number): T {
    return this.#source.items[position]!;
  }

  /** The position of an item, or of one that is the same row, or -1. */
  positionOf(item: T): number {
    return findPositions(this.#source.items, [item], [], this.#identity)[0]!;
  }

  /** The row that shows a position, or -1. */
  rowOf(position: number): number {
    return this.#view.rowOf(position);
  }

  /** Follows the row at a position through new data, until it is released. */
  mark(position: number): RowMark<T> {
    const mark = { item: this.itemAt(position), position };
    this.#marks.add(mark);
    return mark;
  }

  /** Follows a row of the rows that these were built in place of. */
  adopt(mark: RowMark<T>, old: RowsState<T>): RowMark<T> {
    carryMark(mark, old.#source.items, this.#source.items, this.#identity);
    this.#marks.add(mark);
    return mark;
  }

  release(mark: RowMark<T>): void {
    this.#marks.delete(mark);
  }

  /** Lets the app write an edit of a marked row. It may give new data, or change the row itself, now or later. */
  write(mark: RowMark<T>, handler: () => unknown): unknown {
    const { item } = (this.#written = mark);
    const end = (): void => {
      if (this.#written === mark) this.#written = undefined;
      if (!this.widget.destroyed && mark.position >= 0 && mark.item === item) this.#patch(mark.position, item);
    };
    let answer: unknown;
    try {
      return (answer = handler());
    } finally {
      if (isThenable(answer)) answer.then(end, end);
      else this.widget.defer(end);
    }
  }

  /** The item that a row shows, and its position in the data. That is below 0 if the row stands for no item. */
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

  toggle(row: number): void {
    if (this.#source.toggle(this.#view.positionOf(row))) this.renumber();
    else this.#showRows();
  }

  /** Reads the same data again, because its columns or its loaded children have changed. */
  renumber(): void {
    if (!this.widget.destroyed) this.#replace(this.#source, this.#source.data, false);
  }

  /** Shows what has changed inside the rows. The one at `position`, or else each, loads its children again. */
  reload(position: number | undefined): void {
    this.#source.expire?.(position);
    this.renumber();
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
    else if (this.#isOnlyWritten(items)) this.#patch(this.#written!.position, items[this.#written!.position]!);
    else this.#replace(old, items, true);
    this.#growth = growth;
  }

  /** An app that has exchanged the edited row alone has left the others as they were, so none is read again. */
  #isOnlyWritten(items: readonly T[]): boolean {
    const { position = -1, item } = this.#written ?? {};
    const source = this.#source;
    if (position < 0 || !source.replace || items[position] === item) return false;
    return differsOnlyAt(source.items, items, position);
  }

  #patch(position: number, item: T): void {
    if (!this.#source.replace) return this.renumber();
    const [wasSelected, before] = [new Set(this.selection), this.#positions];
    this.#source.replace(position, item);
    for (const mark of this.#marks) if (mark.position === position) mark.item = item;
    this.#showKeeping(wasSelected, before);
  }

  #replace(old: RowSource<T> | undefined, data: readonly T[], isNew: boolean): void {
    const wasSelected = new Set(old ? this.selection : []);
    const { items } = (this.#source = this.kind.makeSource(data, isNew));
    if (!old) return this.#showRows();
    const { position: written = -1 } = this.#written ?? {};
    const before = [...this.#marks].map((mark) => [mark, mark.position] as const);
    for (const mark of this.#marks) carryMark(mark, old.items, items, this.#identity);
    const positions = carryPositions(old.items, items, this.#positions, this.#identity);
    const isInPlace = written >= 0 && this.#written!.position < 0 && items.length === old.items.length;
    const heir = isInPlace && !old.items.includes(items[written]!) ? written : -1;
    for (const [mark, was] of before) if (heir >= 0 && was === heir) [mark.item, mark.position] = [items[heir]!, heir];
    this.#showKeeping(
      wasSelected,
      positions.map((position, at) => (heir >= 0 && this.#positions[at] === heir ? heir : position)),
    );
  }

  /** Shows the rows of a changed source, in which the selected values are now at `positions`. */
  #showKeeping(wasSelected: ReadonlySet<T>, positions: number[]): void {
    this.#positions = positions;
    this.#selectAsWritten();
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

  /** An edited row may have changed beyond knowing, so the selection cannot be left to find it. */
  #selectAsWritten(): void {
    const { position = -1, item } = this.#written ?? {};
    const at = position < 0 ? -1 : this.#positions.indexOf(position);
    const values = this.#values;
    if (at < 0 || values[at] === item || this.selected.isReadonly || values !== this.selected.get()) return;
    this.#showModel();
    this.selected.set(values.with(at, item!));
  }

  #showModel(): void {
    this.#view = new RowView(this.#source, this.widget.props.sort, this.kind.cells, this.#identity);
    this.widget.set("model", this.#view);
    this.onShown?.();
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

  /** Rebuilt rows go on with the user's sort, and with a selection that no variable holds. */
  #takeOver(old: RowsState<T>): void {
    const { reveal } = old.widget.props;
    this.sort.takeOver(old.sort);
    const carried = carryPositions(old.#source.items, this.#source.items, old.#positions, this.#identity);
    if (this.#firstSelection && sameItem(this.#firstSelection, old.#firstSelection)) this.select(carried);
    if (sameItem(this.#positions, carried)) this.widget.set("reveal", reveal);
  }
}
