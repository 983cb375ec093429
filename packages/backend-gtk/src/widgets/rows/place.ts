import type { RowCursor, RowModel } from "@ruiby/kernel";
import { withoutScrolling } from "../../common/focus.js";
import { afterLayout } from "../../native/frames.js";
import { GLib, Gtk } from "../../native/gi.js";
import type { Adjustment, Widget } from "../../native/types.js";
import { isWithin, windowOf } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import type { Cells } from "./cells.js";
import type { CountedList } from "./counted-list.js";

/** Makes GTK's focus and scroll position show what the cursor says. GTK's own follow positions, and not rows. */
export class RowsPlace {
  /** The number of rows at the last layout, which is what the adjustment describes. */
  #laidOut = 0;
  /** By how many rows the view has moved since then. */
  #shift = 0;

  constructor(
    private readonly peer: GtkPeer,
    private readonly view: Widget,
    private readonly adjustment: Adjustment,
    private readonly parts: { cursor: RowCursor; cells: Cells; list: CountedList },
  ) {
    peer.on(view, "map", () => this.show());
    peer.on(adjustment, "notify::page-size", () => this.show());
  }

  get rowsPerPage(): number {
    return this.adjustment.getPageSize() / this.#rowHeight;
  }

  /** Until the next layout the list itself has the focus, because a row would scroll to itself. */
  takeFocus(): boolean {
    if (!this.#hasFocus) windowOf(this.view)?.setFocus(this.view);
    this.show();
    return this.#hasFocus;
  }

  /** Tab has given the focus to the row that GTK remembers, and asked to scroll there. */
  onEnter(): void {
    if (this.#shift === 0 && this.#laidOut === this.parts.list.length) this.#anchor();
    this.show();
  }

  setModel(model: RowModel): void {
    const { cursor, cells, list } = this.parts;
    const hadFocus = this.#hasFocus;
    const shift = cursor.setModel(model, this.#inView);
    this.#shift += shift;
    cells.show(model, () => list.resize(model.count, shift));
    if (hadFocus && !this.#hasFocus) withoutScrolling(this.view, () => this.takeFocus());
    this.show();
  }

  /** Call it after each change of the cursor. */
  show(): void {
    afterLayout(this.view, this.#settle);
  }

  readonly #settle = (): void => {
    if (this.peer.destroyed || !this.view.getMapped()) return;
    const { cursor, list } = this.parts;
    const { wanted } = cursor;
    [this.#laidOut, this.#shift, cursor.wanted] = [list.length, 0, undefined];
    if (wanted !== cursor.row) withoutScrolling(this.view, () => this.#focusRow());
    this.#anchor();
    if (wanted === undefined) return;
    this.view.activateAction("list.scroll-to-item", GLib.Variant.newUint32(wanted));
    // A row that is new to the view has no place yet for the views around it to scroll to.
    if (wanted === cursor.row) afterLayout(this.view, this.#focusRow);
  };

  readonly #focusRow = (): void => {
    if (this.peer.destroyed || !this.#hasFocus) return;
    const { cursor, cells } = this.parts;
    const [window, target] = [windowOf(this.view)!, cells.widgetOf(cursor.row) ?? this.view];
    if (window.getFocus() !== target) window.setFocus(target);
  };

  /**
   * GTK keeps widgets for the rows around an anchor, which it works out from the adjustment only when that moves. With
   * an anchor from before a change of length or height, part of the view may have no rows.
   */
  #anchor(): void {
    if (this.#laidOut > 0 && this.adjustment.getPageSize() > 0) this.adjustment.emit("value-changed");
  }

  get #hasFocus(): boolean {
    return isWithin(windowOf(this.view)?.getFocus(), this.view);
  }

  get #rowHeight(): number {
    const row = this.view.getFirstChild();
    const { adjustment } = this;
    const scrolls = adjustment.getUpper() > adjustment.getPageSize();
    return scrolls || !row ? adjustment.getUpper() / this.#laidOut : row.measure(Gtk.Orientation.VERTICAL, -1)[1];
  }

  get #inView(): number[] {
    const top = this.adjustment.getValue();
    if (top === 0 || this.#laidOut === 0) return [];
    const start = top / this.#rowHeight + this.#shift;
    const first = Math.max(0, Math.floor(start));
    const end = Math.min(this.parts.list.length, Math.ceil(start + this.rowsPerPage));
    return Array.from({ length: Math.max(0, end - first) }, (_, step) => first + step);
  }
}
