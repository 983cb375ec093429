import {
  addShortcut,
  addWidget,
  checkCallback,
  checked,
  extendHandle,
  isBindable,
  misuse,
  parseChord,
  primitives,
  quote,
  trailing,
  type CommonOptions,
  type Handle,
  type OptionTable,
  type Primitive,
  type RowsEvents,
  type RowsProps,
  type SortOrder,
  type Text,
  type Trailing,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { runDefaultAction } from "../forms/default-action.js";
import type { Cells } from "./cells.js";
import { checkColumns } from "./columns.js";
import { tabSeparated } from "./copy.js";
import { Editing } from "./editing/editing.js";
import type { EditHandler } from "./editing/handing-over.js";
import { revealEdge, revealItem } from "./reveal.js";
import { RowsState, type RowsKind } from "./rows-state.js";

const COPY = parseChord("Control+c");

/** The options of `list`, `grid` and `treeGrid`. */
export interface RowsOptions<T> extends CommonOptions {
  data?: Value<readonly T[]>;
  /** The selected values. A value leaves it when its row leaves the data. */
  selection?: Value<readonly NoInfer<T>[]>;
  /** What makes two values the same row, such as an id, so that the selection and the user's place outlive a changed value. */
  key?: (value: T) => unknown;
  /** The text of a cell, such as a price with two decimals. Sorting still goes by the cell's value. */
  format?: (cell: unknown, column: number) => Text;
  /** The column that the rows are sorted by, or `null` for the order of the data. A click on a title writes it. */
  sort?: Value<SortOrder | null>;
  /** Let the user select several rows, with Ctrl and Shift. */
  multiple?: Value<boolean>;
  /** Called on a double click or Enter, with the row's value and its index in the data. Without it, they accept the dialog around the rows. */
  onActivate?: (value: T, index: number) => void;
}

/** The data and the selection of `list`, `grid` and `treeGrid`. Writes go to the bound variables, and call no callback. */
export interface RowsHandle<T> extends Handle<
  Omit<RowsOptions<T>, "data" | "selection" | "onActivate" | "key" | "format" | "sort">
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

/** The handle that `list`, `grid` and `treeGrid` return. */
export interface EditableRowsHandle<T> extends RowsHandle<T> {
  sort: SortOrder | null;
  /** Puts the selected rows on the clipboard, as Ctrl+C does. */
  copy(): void;
  /** Opens an editable cell, as F2 does. */
  edit(row: T, column: number): void;
  /** Commits the open edit, as before a save. It gives false if that is refused, and so stays open. */
  finishEdit(): boolean;
  /** Shows what has changed inside the rows. In a tree, `row`, or else each row, loads its children again. */
  reload(row?: T): void;
  /** Scrolls a row into view and gives it the keyboard. The selection stays as it is. */
  reveal(row: T): void;
  /** The same for the first or the last row that shows. */
  scrollTo(edge: "start" | "end"): void;
}

/** The `options?, onSelect?` of rows. */
export type RowsArguments<T, O = RowsOptions<T>> = Trailing<O, (selection: T[]) => void>;

/** How a word shows its rows. */
export interface RowsSetup<T> {
  readonly kind: RowsKind<T>;
  readonly look: RowsProps["look"];
  /** The columns, or what `toColumns` makes them from. */
  readonly columns: Value<unknown>;
  toColumns?(given: unknown): unknown[];
  readonly onEdit?: EditHandler<T>;
  readonly primitive?: Primitive<RowsProps, RowsEvents>;
  /** Options that the word has read itself. */
  readonly accepts?: OptionTable;
  init?(widget: Widget<RowsProps, RowsEvents>, state: () => RowsState<T>): void;
}

/** Shows the columns, now and whenever they change. Those that are more than a title decide what the cells hold. */
function followColumns<T>(widget: Widget<RowsProps>, setup: RowsSetup<T>, onChange: () => void): void {
  const { columns, kind, onEdit } = setup;
  const { cells } = kind;
  const hasStyles = (): boolean => cells.columns.some(({ isPlain }) => !isPlain);
  widget.follow("columns", columns, (given) => {
    const hadStyles = hasStyles();
    cells.columns = checked('"columns"', () => checkColumns<T>(setup.toColumns?.(given) ?? given), widget.word);
    widget.set(
      "columns",
      cells.columns.map(({ title }) => title),
    );
    if (!onEdit && cells.columns.some(({ editable }) => editable))
      widget.app.warn(`${widget.word}(): a column is editable, but there is no "onEdit" to write the edits.`);
    if (!hadStyles && !hasStyles()) return;
    widget.set("columnStyles", hasStyles() ? cells.columns.map(({ style }) => style) : []);
    onChange();
  });
}

function copySelection<T>({ app, word }: Widget, state: RowsState<T>, cells: Cells<T>): void {
  const { clipboard, name } = app.backend;
  if (!clipboard) throw misuse(`the "${name}" backend has no clipboard.`, word);
  const items = state.shownSelection;
  if (items.length > 0) clipboard.write(tabSeparated(items, cells));
}

export function addRows<T>(args: RowsArguments<T>, setup: RowsSetup<T>): EditableRowsHandle<T> {
  const [options, onSelect] = trailing(args);
  const onActivate = checkCallback(options.onActivate, "onActivate");
  const key = checkCallback(options.key, "key");
  const { cells } = setup.kind;
  let state!: RowsState<T>;
  const multiple = (allowed: boolean, widget: Widget<RowsProps>): void => {
    widget.set("multiple", allowed);
    state.selected.refresh();
  };
  const widget = addWidget(setup.primitive ?? primitives.rows, {
    props: { look: setup.look },
    accepts: {
      ...setup.accepts,
      data: "once",
      selection: "once",
      onActivate: "once",
      key: "once",
      format: "once",
      sort: "once",
      multiple,
    },
    options,
    init(made) {
      const { data, selection, sort = null } = options;
      const values = {
        data: data ?? [],
        selection: selection ?? [],
        sort,
        hasFixedColumns: !isBindable(setup.columns),
      };
      setup.init?.(made, () => state);
      // The first columns come before there is a state.
      followColumns(made, setup, () => (state as RowsState<T> | undefined)?.renumber());
      state = new RowsState(made, { ...setup.kind, key }, values);
    },
  });
  const select = (positions: readonly number[]): unknown =>
    state.select(positions, (values) => onSelect?.([...values]));
  const editing = new Editing(widget, state, cells, setup.onEdit, (position) =>
    widget.scope.guard(() => select([position])),
  );
  widget.on("select", (rows) => select(rows.map((row) => state.at(row)[1])));
  widget.on("activate", (row) => {
    const [item, position] = state.at(row);
    return position >= 0 && (onActivate ? onActivate(item, position) : runDefaultAction(widget));
  });
  widget.on("sort", (column) => cells.columns[column]?.sortable && state.sort.clickHeader(column));
  widget.on("fold", (row) => state.toggle(row));
  const copy = (): void => copySelection(widget, state, cells);
  const { clipboard, common } = widget.app.backend;
  if (clipboard && common.shortcuts)
    addShortcut(widget, COPY, copy, true, () => !editing.isOpen && widget.props.selection.length > 0);
  widget.accessors = { value: { get: () => state.selection, set: (values) => state.selected.set(values as T[]) } };

  return extendHandle<EditableRowsHandle<T>>(widget, {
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
    get sort() {
      return state.sort.order.get();
    },
    set sort(sort) {
      state.sort.order.set(sort);
    },
    copy,
    edit: (row, column) => editing.edit(row, column),
    finishEdit: () => editing.finish(),
    reload(row) {
      widget.assertAlive("reload it");
      const position = row === undefined ? undefined : state.positionOf(row);
      if (position === -1) throw misuse(`cannot reload ${quote(row)}: it is not among the rows.`, widget.word);
      state.reload(position);
    },
    reveal: (row) => revealItem(widget, state, row),
    scrollTo: (edge) => revealEdge(widget, edge),
  });
}
