import type { CellLook, CellPlace, RowModel, RowsProps } from "@ruiby/kernel";
import { CELL, shortenText, styleOfColumn } from "@ruiby/kernel/layout";
import { nameWidget } from "../../common/announce.js";
import { cssColor, styleWidget } from "../../common/inline-style.js";
import { Gtk } from "../../native/gi.js";
import type { ListItem, SignalListItemFactory, Widget } from "../../native/types.js";
import type { GtkPeer } from "../../peer.js";
import { saysClassNames } from "../../versions/version.js";
import { CURSOR_CLASS, CellParts, type CellPlan } from "./cell-parts.js";

const ARROWS = { leaf: null, open: "pan-down-symbolic", closed: "pan-end-symbolic" };
// The theme pads the cells of a grid, but hardly the rows of a list.
const LIST_MARGINS = { marginStart: 4, marginEnd: 4, marginTop: 4, marginBottom: 4 };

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

/** The cells of one view. */
export class Cells {
  readonly #cells = new Map<ListItem, Cell>();
  #model: RowModel;
  #ringed: Widget | undefined;

  constructor(
    private readonly peer: GtkPeer,
    private readonly props: Readonly<RowsProps>,
    /** A screen reader has pressed a check box or a button. */
    private readonly onPress: (cell: CellPlace) => void,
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
    return row && this.bound.find(({ parts, column }) => column === 0 && parts.root.isAncestor(row))?.row;
  }

  /** `resize` tells the view the new length, and may move its rows. */
  show(model: RowModel, resize: () => void): void {
    this.#model = model;
    resize();
    for (const cell of this.bound) {
      cell.row = cell.item.getPosition();
      this.#fill(cell);
    }
  }

  /** Call it when the columns from `first` have gone. A cell that JavaScript holds outlives its column, and is never unbound. */
  forget(first: number): void {
    for (const [item, { column }] of this.#cells) if (column >= first) this.#drop(item);
  }

  /** It changes when a column's cells have to be made anew. */
  planOf(column: number): string {
    const { kind, align, hasIcons } = styleOfColumn(this.props, column);
    return [kind, align, hasIcons, kind === "check" || kind === "progress" ? this.props.columns[column] : ""].join();
  }

  /** Makes the cells of one column. */
  factory(column: number): SignalListItemFactory {
    const { look, columns } = this.props;
    const plan: CellPlan = {
      style: styleOfColumn(this.props, column),
      title: columns[column] ?? "",
      folds: look === "tree" && column === 0,
      margins: look === "list" ? LIST_MARGINS : {},
    };
    const factory = new Gtk.SignalListItemFactory();
    this.peer.on(factory, "bind", (item: ListItem) => {
      const cell = this.#cells.get(item) ?? this.#add(item, column, plan);
      cell.row = item.getPosition();
      this.#fill(cell);
    });
    this.peer.on(factory, "unbind", (item: ListItem) => {
      const cell = this.#cells.get(item);
      if (cell) cell.row = -1;
    });
    this.peer.on(factory, "teardown", (item: ListItem) => this.#drop(item));
    return factory;
  }

  #add(item: ListItem, column: number, plan: CellPlan): Cell {
    const parts = new CellParts(plan, this.peer.host, () => cell.row >= 0 && this.onPress({ row: cell.row, column }));
    const cell: Cell = { item, column, parts, row: -1, css: "" };
    this.#cells.set(item, cell);
    item.setChild(parts.root);
    return cell;
  }

  #drop(item: ListItem): void {
    this.#cells.get(item)?.parts.destroy();
    this.#cells.delete(item);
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
    if (column > 0 || holder?.getCssName() !== "cell" || !holder.getParent()) return;
    nameWidget(rowAround(holder)!, this.props.columns.map((_, index) => this.#model.text(row, index)).join(" "));
  }
}
