import type { CellLook, CellPlace, ColumnStyle, RowModel, RowsProps } from "@ruiby/kernel";
import { CELL, hasMarks, shortenText, styleOfColumn } from "@ruiby/kernel/layout";
import { nameWidget } from "../../common/announce.js";
import { cssColor, styleWidget } from "../../common/inline-style.js";
import { Gtk } from "../../native/gi.js";
import type { ListItem, SignalListItemFactory, Widget } from "../../native/types.js";
import type { GtkPeer } from "../../peer.js";
import { saysClassNames } from "../../versions/version.js";
import { CURSOR_CLASS, CellParts, type CellPlan } from "./cell-parts.js";
import { EmptyCells } from "./empty-cells.js";

const ARROWS = { leaf: null, open: "pan-down-symbolic", closed: "pan-end-symbolic" };
// The theme pads the cells of a grid, but hardly the rows of a list.
const LIST_MARGINS = { marginStart: 4, marginEnd: 4, marginTop: 4, marginBottom: 4 };
const ROWS_BEYOND = 2;

const isWordless = (kind: ColumnStyle["kind"]): boolean => kind === "check" || kind === "progress";

/** One of the widgets that a view reuses for the rows that are near its viewport. */
export interface Cell {
  readonly item: ListItem;
  readonly column: number;
  readonly parts: CellParts;
  /** The row that it shows, or -1. */
  row: number;
  /** The rules for its colours. */
  css: string;
}

function cssOf({ fg, bg }: CellLook): string {
  const rules = (fg ? `color: ${cssColor(fg)};` : "") + (bg ? `background: ${cssColor(bg)};` : "");
  return rules && `row:not(:selected), row:not(:selected) > cell { ${rules} }`;
}

/** From GTK 4.12, a cell that JavaScript still holds outlives its row, and is never unbound. Such a one has none. */
export function rowAround(widget: Widget | null): Widget | undefined {
  return !widget || widget.getCssName() === "row" ? (widget ?? undefined) : rowAround(widget.getParent());
}

/**
 * The cells of one view. GTK keeps 200 rows, of which few are in view. So only one column, which gives the rows their
 * height, gets its widgets at once. The other cells get theirs when they first come near the view.
 */
export class Cells {
  readonly #cells = new Map<ListItem, Cell>();
  readonly #empty = new EmptyCells({
    textOf: ({ row, column }) => (row < this.#model.count ? this.#model.text(row, column) : ""),
    landmarks: () => new Map(this.#leaders.map(({ row, parts }) => [row, parts.root])),
  });
  #model: RowModel;
  #ringed: Widget | undefined;

  constructor(
    private readonly peer: GtkPeer,
    private readonly props: Readonly<RowsProps>,
    /** A screen reader has pressed a check box or a button. */
    private readonly onPress: (cell: CellPlace) => void,
    /** There are new empty cells, so `fillNear` is due after the next layout. */
    private readonly onEmpty: () => void,
  ) {
    this.#model = props.model;
  }

  /** Those that show a row. */
  get bound(): Cell[] {
    return [...this.#cells.values()].filter((cell) => cell.row >= 0);
  }

  /** The widget of a row, while the view keeps one for it. */
  widgetOf(row: number): Widget | undefined {
    return this.bound
      .filter((cell) => cell.row === row)
      .map(({ parts }) => rowAround(parts.root))
      .find(Boolean);
  }

  /** The cell at a place, while the view keeps one for it. */
  at(row: number, column: number): Cell | undefined {
    return this.bound.find((cell) => cell.row === row && cell.column === column && rowAround(cell.parts.root));
  }

  /** What GTK has put around that cell. */
  holderOf(row: number, column: number): Widget | undefined {
    return this.at(row, column)?.parts.root.getParent() ?? undefined;
  }

  /** Gives one cell the ring of the keyboard, or none. */
  showRing(place: CellPlace | undefined): void {
    const holder = place && this.holderOf(place.row, place.column);
    if (holder === this.#ringed) return;
    this.#ringed?.removeCssClass(CURSOR_CLASS);
    (this.#ringed = holder)?.addCssClass(CURSOR_CLASS);
  }

  /** The first row from `row` on that has a widget, as GTK numbers them at this moment. */
  firstFrom(row: number): number {
    return Math.min(...this.bound.map(({ item }) => item.getPosition()).filter((position) => position >= row));
  }

  /** The row that a widget is, or is inside. */
  rowWithin(widget: Widget | null | undefined): number | undefined {
    const row = rowAround(widget ?? null);
    return row && this.#leaders.find(({ parts }) => parts.root.isAncestor(row))?.row;
  }

  /** `resize` tells the view the new length, and says whether that has moved its rows. */
  show(model: RowModel, resize: () => boolean): void {
    this.#model = model;
    if (resize()) for (const empty of this.#empty.all) empty.row = empty.item.getPosition();
    this.#empty.nameLater();
    for (const cell of this.bound) {
      cell.row = cell.item.getPosition();
      this.#fill(cell);
    }
  }

  /** Call it when the columns from `first` have gone. A cell that JavaScript holds outlives its column, and is never unbound. */
  forget(first: number): void {
    for (const [item, { column }] of this.#cells) if (column >= first) this.#drop(item);
    for (const { item, column } of this.#empty.all) if (column >= first) this.#drop(item);
  }

  /** Gives widgets to the empty cells of the rows in or near the view. Call it after a layout. */
  fillNear(): void {
    if (this.#empty.size === 0) return;
    // GTK maps only the rows in view.
    const rows = this.#leaders.filter(({ parts }) => parts.root.getMapped()).map(({ row }) => row);
    const [first, last] = [Math.min(...rows) - ROWS_BEYOND, Math.max(...rows) + ROWS_BEYOND];
    for (const { item, column, plan, row } of this.#empty.all)
      if (row >= first && row <= last) this.#bind(item, column, plan);
  }

  /** The column that gives the rows their height. A line of text is the only thing in a cell that may be higher than a mark. */
  get #leader(): number {
    const hasText = (_: string, column: number): boolean => !isWordless(styleOfColumn(this.props, column).kind);
    return Math.max(0, this.props.columns.findIndex(hasText));
  }

  get #leaders(): Cell[] {
    const leader = this.#leader;
    return this.bound.filter(({ column }) => column === leader);
  }

  /** It changes when a column's cells have to be made anew. */
  planOf(column: number): string {
    const { kind, align, hasIcons } = styleOfColumn(this.props, column);
    const title = isWordless(kind) ? this.props.columns[column] : "";
    return [kind, align, hasIcons, title, column === this.#leader && `leads ${hasMarks(this.props)}`].join();
  }

  /** Makes the cells of one column. */
  factory(column: number): SignalListItemFactory {
    const { look, columns } = this.props;
    const leads = column === this.#leader;
    const plan: CellPlan = {
      style: styleOfColumn(this.props, column),
      title: columns[column] ?? "",
      folds: look === "tree" && column === 0,
      outer: {
        ...(look === "list" && LIST_MARGINS),
        ...(leads && hasMarks(this.props) && { heightRequest: CELL.mark }),
      },
    };
    const factory = new Gtk.SignalListItemFactory();
    this.peer.on(factory, "bind", (item: ListItem) => {
      if (leads || this.#cells.has(item)) return this.#bind(item, column, plan);
      this.#empty.add(item, column, plan);
      this.onEmpty();
    });
    this.peer.on(factory, "unbind", (item: ListItem) => {
      const cell = this.#cells.get(item);
      if (cell) cell.row = -1;
      else this.#empty.delete(item);
    });
    this.peer.on(factory, "teardown", (item: ListItem) => this.#drop(item));
    return factory;
  }

  #bind(item: ListItem, column: number, plan: CellPlan): void {
    const cell = this.#cells.get(item) ?? this.#add(item, column, plan);
    cell.row = item.getPosition();
    this.#fill(cell);
  }

  #add(item: ListItem, column: number, plan: CellPlan): Cell {
    const parts = new CellParts(plan, this.peer.host, () => cell.row >= 0 && this.onPress({ row: cell.row, column }));
    const cell: Cell = { item, column, parts, row: -1, css: "" };
    this.#cells.set(item, cell);
    this.#empty.delete(item);
    item.setChild(parts.root);
    return cell;
  }

  #drop(item: ListItem): void {
    this.#cells.get(item)?.parts.destroy();
    this.#cells.delete(item);
    this.#empty.delete(item);
  }

  #fill(cell: Cell): void {
    const { row, column, parts } = cell;
    const model = this.#model;
    if (row < 0 || row >= model.count) return;
    const [text, look] = [shortenText(model.text(row, column)), model.cell?.(row, column) ?? {}];
    parts.show(text, look);
    const css = cssOf(look);
    const holder = css !== cell.css && parts.root.getParent();
    if (holder) styleWidget(holder, "cell", (cell.css = css));
    if (saysClassNames()) this.#name(cell, text);
    parts.arrow?.setMarginStart(Math.min(model.depth(row), 1000) * CELL.indent);
    parts.arrow?.setFromIconName(ARROWS[model.fold(row)]);
  }

  /** A row is named by the texts of its cells, as in newer versions. */
  #name({ row, column, parts }: Cell, text: string): void {
    const holder = parts.root.getParent();
    if (holder) nameWidget(holder, text);
    if (column !== this.#leader || holder?.getCssName() !== "cell" || !holder.getParent()) return;
    nameWidget(rowAround(holder)!, this.props.columns.map((_, index) => this.#model.text(row, index)).join(" "));
  }
}
