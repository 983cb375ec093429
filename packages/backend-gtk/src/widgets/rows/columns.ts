import type { Rect, RowsProps, SortOrder } from "@ruiby/kernel";
import { CELL, ColumnWidths, shortenText, styleOfColumn, type ColumnBase } from "@ruiby/kernel/layout";
import { isRightToLeft } from "../../common/direction.js";
import { afterLayout } from "../../native/frames.js";
import { Gtk, Pango } from "../../native/gi.js";
import type { Adjustment, ColumnView, ColumnViewColumn, Widget } from "../../native/types.js";
import { childrenOf, labelIn, nodesIn, rectIn } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import { nameParts } from "../../versions/names.js";
import { alignOf } from "./cell-parts.js";
import type { Cells } from "./cells.js";

export const headersOf = (view: Widget): Widget[] => childrenOf(view.getFirstChild()!);

interface Shown {
  readonly native: ColumnViewColumn;
  /** What its cells were made for. */
  readonly plan: string;
  base?: ColumnBase;
}

/** The columns of a grid or a tree, with their headers. */
export class Columns {
  readonly widths: ColumnWidths;
  readonly #columns: Shown[] = [];
  readonly #across: Adjustment;
  #sort: SortOrder | null = null;
  #wanted: number | undefined;
  /** How far the view could scroll sideways at the last layout. */
  #hidden = 0;

  /** `table` is in its scrolled window already. */
  constructor(
    private readonly peer: GtkPeer,
    private readonly props: Readonly<RowsProps>,
    private readonly table: ColumnView,
    private readonly cells: Cells,
  ) {
    this.#across = table.getHadjustment()!;
    this.widths = new ColumnWidths(props, (text, isTitle) => {
      const writer = isTitle ? labelIn(headersOf(table)[0]!)! : table;
      return writer.createPangoLayout(text).getPixelSize()[0];
    });
    peer.on(this.#across, "changed", () => this.refit());
  }

  /** Shows the titles and styles of the properties. */
  show(titles: readonly string[] = this.props.columns): void {
    const { table, cells } = this;
    const sort = this.#sort;
    const plans = titles.map((_, column) => cells.planOf(column));
    const firstNew = this.#columns.findIndex(({ plan }, column) => plan !== plans[column]);
    this.showSort(null);
    if (firstNew >= 0) {
      for (const { native } of this.#columns.splice(firstNew)) table.removeColumn(native);
      cells.forget(firstNew);
    }
    titles.forEach((title, column) => {
      (this.#columns[column] ?? this.#add(column, plans[column]!)).native.setTitle(shortenText(title));
    });
    const headers = headersOf(table);
    nameParts(() => [table.getFirstChild(), ...headers], [titles.join(" "), ...titles]);
    headers.forEach((header, column) => this.#styleHeader(header, column));
    this.showSort(sort);
    if (titles.length > 0) this.fit();
  }

  showSort(sort: SortOrder | null): void {
    this.#sort = sort;
    this.table.sortByColumn(null, Gtk.SortType.ASCENDING);
    const column = sort && this.#columns[sort.column]?.native;
    if (column) this.table.sortByColumn(column, sort.descending ? Gtk.SortType.DESCENDING : Gtk.SortType.ASCENDING);
    // GTK keeps room for an arrow in each header, which cuts titles short and keeps them from the right edge.
    headersOf(this.table).forEach((header, at) =>
      nodesIn(header, "sort-indicator")[0]?.setVisible(at === sort?.column),
    );
  }

  /** Gives the columns the widths that they need in the view's present room. */
  fit(): void {
    this.widths.basesIn(this.table.getWidth() || Infinity).forEach((base, index) => {
      const column = this.#columns[index];
      if (base.width !== column?.base?.width) column?.native.setFixedWidth(base.width);
      if (base.shares !== column?.base?.shares) column?.native.setExpand(base.shares);
      if (column) column.base = base;
    });
  }

  /** The same after the next layout, at the end of which `wanted` scrolls into view. */
  refit(wanted?: number): void {
    this.#wanted = wanted ?? this.#wanted;
    afterLayout(this.table, this.#settle);
  }

  /** Scrolls as little as shows a column, and says whether it had to. */
  reveal(column: number): boolean {
    const [area, before] = [this.#areas[column], this.#across.getValue()];
    if (area) this.#across.clampPage(area.x, area.x + area.width);
    return this.#across.getValue() !== before;
  }

  /** The column at `x` in the header or in a row, and whether `x` is on its far end, where a choice has its arrow. */
  hitAt(x: number): { column: number; isAtEnd: boolean } {
    const areas = this.#areas;
    const column = areas.findIndex((area) => x >= area.x && x < area.x + area.width);
    if (column < 0) return { column: areas.length, isAtEnd: false };
    const { x: left, width } = areas[column]!;
    return { column, isAtEnd: (isRightToLeft() ? x - left + 1 : left + width - x) <= CELL.padding + CELL.mark };
  }

  /** How far `x` in the header is from the start of the first column. */
  fromStart(x: number): number {
    const first = this.#areas[0];
    return first && isRightToLeft() ? first.x + first.width - x - 1 : x;
  }

  get #areas(): Rect[] {
    return headersOf(this.table).map((header) => rectIn(header, this.table.getFirstChild()!));
  }

  readonly #settle = (): void => {
    if (this.peer.destroyed) return;
    const across = this.#across;
    const hidden = Math.max(0, across.getUpper() - across.getPageSize());
    // GTK holds the left edge still, also where the columns start at the right.
    if (isRightToLeft() && hidden !== this.#hidden)
      across.setValue(Math.min(across.getValue(), this.#hidden) + hidden - this.#hidden);
    this.#hidden = hidden;
    const before = this.#columns.map(({ base }) => base?.width).join();
    this.fit();
    if (before !== this.#columns.map(({ base }) => base?.width).join()) return this.refit();
    if (this.#wanted !== undefined) this.reveal(this.#wanted);
    this.#wanted = undefined;
  };

  #styleHeader(header: Widget, column: number): void {
    const { align } = styleOfColumn(this.props, column);
    labelIn(header)?.setEllipsize(Pango.EllipsizeMode.END);
    if (align !== "left") header.getFirstChild()!.setHalign(alignOf(align));
  }

  #add(index: number, plan: string): Shown {
    // A column shows an arrow only if it has a sorter. This one is never asked to compare.
    const native = new Gtk.ColumnViewColumn({ factory: this.cells.factory(index), sorter: new Gtk.MultiSorter() });
    this.table.appendColumn(native);
    return (this.#columns[index] = { native, plan });
  }
}
