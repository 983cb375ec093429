import type { RowModel, RowsProps } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { nameWidget } from "../../common/announce.js";
import { Gtk, Pango } from "../../native/gi.js";
import type { Image, Label, ListItem, SignalListItemFactory, Widget } from "../../native/types.js";
import type { GtkPeer } from "../../peer.js";
import { saysClassNames } from "../../versions/version.js";

const INDENT = 16;
const ARROWS = { leaf: null, open: "pan-down-symbolic", closed: "pan-end-symbolic" };

/** One of the widgets that a view reuses for the rows that are near its viewport. */
export interface Cell {
  readonly item: ListItem;
  readonly column: number;
  readonly label: Label;
  readonly arrow?: Image;
  /** The row that it shows, or -1. */
  row: number;
  text: string;
}

/** From GTK 4.12, a cell that JavaScript still holds outlives its row, and is never unbound. Such a one has none. */
export function rowAround(widget: Widget | null): Widget | undefined {
  return !widget || widget.getCssName() === "row" ? (widget ?? undefined) : rowAround(widget.getParent());
}

/** The cells of one view. */
export class Cells {
  readonly #cells = new Map<ListItem, Cell>();
  #model: RowModel;

  constructor(
    private readonly peer: GtkPeer,
    model: RowModel,
    private readonly margins: object,
  ) {
    this.#model = model;
  }

  /** Those that show a row. */
  get bound(): Cell[] {
    return [...this.#cells.values()].filter((cell) => cell.row >= 0);
  }

  /** The widget of a row, while the view keeps one for it. */
  widgetOf(row: number): Widget | undefined {
    return this.bound
      .filter((cell) => cell.row === row)
      .map(({ label }) => rowAround(label))
      .find(Boolean);
  }

  /** The first row from `row` on that has a widget, as GTK numbers them at this moment. */
  firstFrom(row: number): number {
    return Math.min(...this.bound.map(({ item }) => item.getPosition()).filter((position) => position >= row));
  }

  /** The row that a widget is, or is inside. */
  rowWithin(widget: Widget | null | undefined): number | undefined {
    const row = rowAround(widget ?? null);
    return row && this.bound.find(({ label, column }) => column === 0 && label.isAncestor(row))?.row;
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
    for (const [item, { column }] of this.#cells) if (column >= first) this.#cells.delete(item);
  }

  /** Makes the cells of one column. If it `folds`, they are indented and have an arrow. */
  factory(column: number, folds: boolean = false): SignalListItemFactory {
    const factory = new Gtk.SignalListItemFactory();
    this.peer.on(factory, "bind", (item: ListItem) => {
      const cell = this.#cells.get(item) ?? this.#add(item, column, folds);
      cell.row = item.getPosition();
      this.#fill(cell);
    });
    this.peer.on(factory, "unbind", (item: ListItem) => {
      const cell = this.#cells.get(item);
      if (cell) cell.row = -1;
    });
    this.peer.on(factory, "teardown", (item: ListItem) => this.#cells.delete(item));
    return factory;
  }

  #add(item: ListItem, column: number, folds: boolean): Cell {
    const label = new Gtk.Label({
      xalign: 0,
      ellipsize: Pango.EllipsizeMode.END,
      singleLineMode: true,
      ...this.margins,
    });
    const arrow = folds ? new Gtk.Image() : undefined;
    const cell: Cell = { item, column, label, arrow, row: -1, text: "" };
    this.#cells.set(item, cell);
    if (!arrow) item.setChild(label);
    else {
      const box = new Gtk.Box({ spacing: 4 });
      box.append(arrow);
      box.append(label);
      item.setChild(box);
    }
    return cell;
  }

  #fill(cell: Cell): void {
    const { row, column, label, arrow } = cell;
    if (row < 0 || row >= this.#model.count) return;
    const text = shortenText(this.#model.text(row, column));
    if (text !== cell.text) label.setText((cell.text = text));
    if (saysClassNames()) this.#name(cell);
    arrow?.setMarginStart(Math.min(this.#model.depth(row), 1000) * INDENT);
    arrow?.setFromIconName(ARROWS[this.#model.fold(row)]);
  }

  /** A row is named by the texts of its cells, as in newer versions. */
  #name({ row, column, label, arrow, text }: Cell): void {
    const holder = (arrow ? label.getParent()! : label).getParent();
    if (holder) nameWidget(holder, text);
    if (column > 0 || holder?.getCssName() !== "cell" || !holder.getParent()) return;
    const { columns } = this.peer.view.props as unknown as RowsProps;
    nameWidget(rowAround(holder)!, columns.map((_, index) => this.#model.text(row, index)).join(" "));
  }
}
