import {
  addWidget,
  checkCallback,
  currentContainer,
  currentWord,
  extendHandle,
  primitives,
  trailing,
  type CommonOptions,
  type Handle,
  type OptionTable,
  type Primitive,
  type RowsEvents,
  type RowsProps,
  type Text,
  type Trailing,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { runDefaultAction } from "../forms/default-action.js";
import { warnOfWidgetCell } from "./cell-checks.js";
import { guarded } from "./row-source.js";
import { RowsState, type RowsKind } from "./rows-state.js";

/** The options of `list`, `grid` and `treeGrid`. */
export interface RowsOptions<T> extends CommonOptions {
  data?: Value<readonly T[]>;
  /** The selected values. A value leaves it when its row leaves the data. */
  selection?: Value<readonly NoInfer<T>[]>;
  /** What makes two values the same row, such as an id, so that the selection and the user's place outlive a changed value. */
  key?: (value: T) => unknown;
  /** The text of a cell, such as a price with two decimals. Sorting still goes by the cell's value. */
  format?: (cell: unknown, column: number) => Text;
  /** Let the user select several rows, with Ctrl and Shift. */
  multiple?: Value<boolean>;
  /** Called on a double click or Enter, with the row's value and its index in the data. Without it, they accept the dialog around the rows. */
  onActivate?: (value: T, index: number) => void;
}

/** The handle of `list`, `grid` and `treeGrid`. Writes go to the bound variables, and call no callback. */
export interface RowsHandle<T> extends Handle<
  Omit<RowsOptions<T>, "data" | "selection" | "onActivate" | "key" | "format">
> {
  setData(data: readonly T[]): void;
  /** The values that were given, in their order, however the user has sorted the view. */
  getData(): T[];
  addItem(value: T): void;
  /** The same as `addItem`. */
  addRow(value: T): void;
  clear(): void;
  get selection(): T[];
  set selection(values: readonly T[]);
  /** The index in the data of the first selected value, or -1. In a tree it counts all rows, parents first. */
  index: number;
  /** The indexes of all selected values. */
  readonly indexes: number[];
}

/** The `options?, onSelect?` of rows. */
export type RowsArguments<T, O = RowsOptions<T>> = Trailing<O, (selection: T[]) => void>;

/** How a word shows its rows. */
export interface RowsSetup<T> {
  readonly kind: RowsKind<T>;
  readonly props: Partial<Record<keyof RowsProps, unknown>>;
  readonly primitive?: Primitive<RowsProps, RowsEvents>;
  /** Options that the word has read itself. */
  readonly accepts?: OptionTable;
  init?(widget: Widget<RowsProps, RowsEvents>): void;
}

export function addRows<T>(args: RowsArguments<T>, setup: RowsSetup<T>): RowsHandle<T> {
  const [options, onSelect] = trailing(args);
  const onActivate = checkCallback(options.onActivate, "onActivate");
  const key = checkCallback(options.key, "key");
  const format = checkCallback(options.format, "format");
  const { cellOf } = setup.kind;
  const shownOf = format ? guarded<T>((item, column) => format(cellOf(item, column), column)) : cellOf;
  const [{ app }, word] = [currentContainer(), currentWord()];
  // What the app's functions give for a cell is known only once its row shows.
  const textOf = (item: T, column: number): unknown => {
    const shown = shownOf(item, column);
    warnOfWidgetCell(shown, app, word);
    return shown;
  };
  let state!: RowsState<T>;
  const multiple = (allowed: boolean, widget: Widget<RowsProps>): void => {
    widget.set("multiple", allowed);
    state.selected.refresh();
  };
  const widget = addWidget(setup.primitive ?? primitives.rows, {
    props: setup.props,
    accepts: {
      ...setup.accepts,
      data: "once",
      selection: "once",
      onActivate: "once",
      key: "once",
      format: "once",
      multiple,
    },
    options,
    init(made) {
      setup.init?.(made);
      state = new RowsState(made, { ...setup.kind, key, textOf }, options.data ?? [], options.selection ?? []);
    },
  });
  widget.on("select", (rows) =>
    state.select(
      rows.map((row) => state.at(row)[1]),
      (values) => onSelect?.([...values]),
    ),
  );
  widget.on("activate", (row) => (onActivate ? onActivate(...state.at(row)) : runDefaultAction(widget)));
  widget.on("sort", (column) => state.sortBy(column));
  widget.on("fold", (row) => state.toggle(row));
  widget.accessors = { value: { get: () => state.selection, set: (values) => state.selected.set(values as T[]) } };

  return extendHandle<RowsHandle<T>>(widget, {
    setData: (data) => state.data.set(Array.isArray(data) ? [...(data as T[])] : data),
    getData: () => state.items,
    addItem: (value) => state.add(value),
    addRow: (value) => state.add(value),
    clear: () => state.data.set([]),
    get selection() {
      return state.selection;
    },
    set selection(values) {
      state.selected.set(values);
    },
    get index() {
      return state.positions[0] ?? -1;
    },
    set index(position) {
      state.select([position]);
    },
    get indexes() {
      return state.positions;
    },
  });
}
