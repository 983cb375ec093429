import type { Rect, RowsProps, SortOrder } from "@ruiby/kernel";
import { CELL, ColumnWidths, shortenText, styleOfColumn, type ColumnBase } from "@ruiby/kernel/layout";
import { nameWidget } from "../../common/announce.js";
import { isRightToLeft } from "../../common/direction.js";
import { afterLayout } from "../../native/frames.js";
import { GLib, Gtk, Pango } from "../../native/gi.js";
import type { ColumnView, ColumnViewColumn, Widget } from "../../native/types.js";
import { childrenOf, labelIn, nodesIn, rectIn } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import { nameParts } from "../../versions/names.js";
import { alignOf } from "./cell-parts.js";
import type { Cells } from "./cells.js";
import { Sideways } from "./sideways.js";

/** What a header takes that has no title. */
const FILLER_WIDTH = 13;
// A newer GTK cannot measure a cell that has no widget.
const EMPTY_CELL = `<interface><template class="GtkListItem">
  <property name="child"><object class="GtkBox"/></property></template></interface>`;

function newFiller(): ColumnViewColumn {
  const factory = Gtk.BuilderListItemFactory.newFromBytes(null, GLib.Bytes.new([...Buffer.from(EMPTY_CELL)]));
  return new Gtk.ColumnViewColumn({ factory, fixedWidth: FILLER_WIDTH, expand: true });
}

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
  readonly #sideways: Sideways;
  /** An empty column. Without it, rows would end with the last column, and GTK would show the glow of an overscroll. */
  #filler: ColumnViewColumn | undefined;
  #sort: SortOrder | null = null;
  #wanted: number | undefined;

  /** `table` is in its scrolled window already. */
  constructor(
    private readonly peer: GtkPeer,
    private readonly props: Readonly<RowsProps>,
    private readonly table: ColumnView,
    private readonly cells: Cells,
  ) {
    this.#sideways = new Sideways(table);
    this.widths = new ColumnWidths(props, (text, isTitle) => {
      const writer = isTitle ? labelIn(this.headers[0]!)! : table;
      return writer.createPangoLayout(text).getPixelSize()[0];
    });
    peer.on(this.#sideways.adjustment, "changed", () => this.refit());
  }

  get headers(): Widget[] {
    return childrenOf(this.table.getFirstChild()!).slice(0, this.#columns.length);
  }

  /** Shows the titles and styles of the properties. */
  show(titles: readonly string[] = this.props.columns): void {
    const { table, cells } = this;
    const sort = this.#sort;
    const plans = titles.map((_, column) => cells.planOf(column));
    const firstNew = this.#columns.findIndex(({ plan }, column) => plan !== plans[column]);
    this.showSort(null);
    this.#showFiller(false);
    if (firstNew >= 0) {
      for (const { native } of this.#columns.splice(firstNew)) table.removeColumn(native);
      cells.forget(firstNew);
    }
    titles.forEach((title, column) => {
      (this.#columns[column] ?? this.#add(column, plans[column]!)).native.setTitle(shortenText(title));
    });
    const { headers } = this;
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
    this.headers.forEach((header, at) => nodesIn(header, "sort-indicator")[0]?.setVisible(at === sort?.column));
  }

  /** Gives the columns the widths that they need in the view's present room, and says whether any has changed. */
  fit(): boolean {
    const room = this.table.getWidth();
    const bases = this.widths.basesIn(room || Infinity);
    this.#showFiller(room > 0 && !bases.some(({ shares }) => shares));
    const changed = this.#columns.filter((column, index) => {
      const [before, base = before] = [column.base, bases[index]];
      if (!base || (base.width === before?.width && base.shares === before.shares)) return false;
      column.base = base;
      column.native.setFixedWidth(base.width);
      column.native.setExpand(base.shares);
      return true;
    });
    return changed.length > 0;
  }

  /** The same after the next layout, at the end of which `wanted` scrolls into view. */
  refit(wanted?: number): void {
    this.#wanted = wanted ?? this.#wanted;
    afterLayout(this.table, this.#settle);
  }

  /**
   * Scrolls as little as shows a column, and says whether it had to. Of one that is wider than the view, it shows the
   * part that `share` says: 0 for the start, 0.5 for the middle.
   */
  reveal(column: number, share: number): boolean {
    const area = this.#areas[column];
    if (!area) return false;
    const width = Math.min(area.width, this.table.getWidth());
    return this.#sideways.show(
      area.x + Math.floor((area.width - width) * (isRightToLeft() ? 1 - share : share)),
      width,
    );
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
    return this.headers.map((header) => rectIn(header, this.table.getFirstChild()!));
  }

  readonly #settle = (): void => {
    if (this.peer.destroyed) return;
    this.#sideways.follow();
    if (this.fit()) return this.refit();
    if (this.#wanted !== undefined) this.reveal(this.#wanted, 0);
    this.#wanted = undefined;
  };

  #showFiller(shows: boolean): void {
    if (shows === Boolean(this.#filler)) return;
    if (this.#filler) this.table.removeColumn(this.#filler);
    this.#filler = shows ? newFiller() : undefined;
    if (!this.#filler) return;
    this.table.appendColumn(this.#filler);
    const header = this.table.getFirstChild()!.getLastChild()!;
    nodesIn(header, "sort-indicator")[0]?.setVisible(false);
    header.setCanTarget(false);
    nameWidget(header, "");
  }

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
