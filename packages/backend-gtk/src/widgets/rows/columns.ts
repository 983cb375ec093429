import type { SortOrder } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { attach } from "../../common/controllers.js";
import { Gtk } from "../../native/gi.js";
import type { ColumnView, ColumnViewColumn, Widget } from "../../native/types.js";
import { childrenOf, isWithin } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import { nameParts } from "../../versions/names.js";
import type { Cells } from "./cells.js";

const NARROWEST_COLUMN = 40;

export const headersOf = (view: Widget): Widget[] => childrenOf(view.getFirstChild()!);

/** The columns of a grid or a tree, with their headers. */
export class Columns {
  readonly #columns: ColumnViewColumn[] = [];
  #sort: SortOrder | null = null;

  constructor(
    private readonly table: ColumnView,
    private readonly cells: Cells,
    private readonly isTree: boolean,
  ) {}

  /** GTK would sort by itself on a click. Here the word sorts, and then says which arrow to show. */
  onHeaderClick(peer: GtkPeer, report: (column: number) => void): void {
    const header = this.table.getFirstChild()!;
    const click = attach(header, new Gtk.GestureClick(), "first");
    peer.on(click, "pressed", () => click.setState(Gtk.EventSequenceState.CLAIMED));
    peer.on(click, "released", (_count: number, x: number, y: number) => {
      const picked = header.pick(x, y, Gtk.PickFlags.DEFAULT);
      const column = headersOf(this.table).findIndex((title) => isWithin(picked, title));
      if (column >= 0) report(column);
    });
  }

  show(titles: readonly string[]): void {
    const { table } = this;
    const sort = this.#sort;
    this.showSort(null);
    for (const column of this.#columns.splice(titles.length)) table.removeColumn(column);
    this.cells.forget(titles.length);
    titles.forEach((title, index) => (this.#columns[index] ?? this.#add(index)).setTitle(shortenText(title)));
    nameParts(() => [table.getFirstChild(), ...headersOf(table)], [titles.join(" "), ...titles]);
    this.showSort(sort);
  }

  showSort(sort: SortOrder | null): void {
    this.#sort = sort;
    this.table.sortByColumn(null, Gtk.SortType.ASCENDING);
    const column = sort && this.#columns[sort.column];
    if (column) this.table.sortByColumn(column, sort.descending ? Gtk.SortType.DESCENDING : Gtk.SortType.ASCENDING);
  }

  #add(index: number): ColumnViewColumn {
    const factory = this.cells.factory(index, this.isTree && index === 0);
    // A column shows an arrow only if it has a sorter. This one is never asked to compare.
    const sorter = new Gtk.MultiSorter();
    const column = new Gtk.ColumnViewColumn({ factory, sorter, expand: true, fixedWidth: NARROWEST_COLUMN });
    this.#columns.push(column);
    this.table.appendColumn(column);
    return column;
  }
}
