import type { CellCursor, RowModel } from "@ruiby/kernel";
import { withoutScrolling } from "../../common/focus.js";
import { afterLayout, beforeLayout } from "../../native/frames.js";
import { GLib, Gtk } from "../../native/gi.js";
import type { Adjustment, Widget } from "../../native/types.js";
import { isWithin, rectIn, windowOf } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import type { Cells } from "./cells.js";
import type { CountedList } from "./counted-list.js";

/**
 * Makes GTK's focus and scroll position show what the cursor says. GTK scrolls by an anchor, which is one row and its
 * place in the view. Once that has moved, GTK's sums of heights are wrong until the next layout, so each layout is
 * followed by one move at most.
 */
export class RowsPlace {
  /** The number of rows and the view's height at the last layout. */
  #laidOut = 0;
  #height = 0;
  /** How far the view was scrolled when it last had that height, and by how many rows it has moved since. */
  #top = 0;
  #shift = 0;
  #moves = 0;
  #hasMoved = false;
  #mayHaveStrayed = false;
  #mayBeClamped = false;

  constructor(
    private readonly peer: GtkPeer,
    private readonly view: Widget,
    private readonly adjustment: Adjustment,
    private readonly parts: { cursor: CellCursor; cells: Cells; list: CountedList },
  ) {
    peer.on(view, "map", () => this.show());
    peer.on(adjustment, "notify::page-size", () => this.show());
    peer.on(adjustment, "value-changed", () => {
      if (adjustment.getPageSize() === this.#height && !this.#mayHaveStrayed) this.#top = adjustment.getValue();
      this.#hasMoved = true;
      if (++this.#moves === 2) beforeLayout(view, () => this.#distrustLayout());
      this.show();
    });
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

  /** Tab gives the focus to the position that GTK remembers, and scrolls there. */
  onEnter(): void {
    this.#mayHaveStrayed = true;
    this.show();
  }

  setModel(model: RowModel): void {
    const { cursor, cells, list } = this.parts;
    const inView = this.#inView;
    const shift = cursor.setModel(model, inView);
    const goes = (row: number): boolean => row + shift < 0 || row + shift >= model.count;
    // GTK guesses where to go when it loses its anchor.
    this.#mayHaveStrayed ||= inView.some(goes);
    const focusedRow = cells.rowWithin(windowOf(this.view)?.getFocus());
    // GTK would hand the focus of a row that goes to some other row, and scroll there.
    if (focusedRow !== undefined && goes(focusedRow))
      withoutScrolling(this.view, () => windowOf(this.view)!.setFocus(this.view));
    this.#shift += shift;
    this.#mayBeClamped = true;
    cells.show(model, () => {
      list.resize(model.count, shift, (row) => cells.firstFrom(row));
      return shift !== 0;
    });
    this.show();
  }

  /** Call it after each change of the cursor. */
  show(): void {
    afterLayout(this.view, this.#settle);
  }

  readonly #settle = (): void => {
    if (this.peer.destroyed || !this.view.getMapped()) return;
    [this.#laidOut, this.#moves] = [this.parts.list.length, 0];
    if (this.#laidOut === 0) [this.#top, this.#shift] = [0, 0];
    else if (this.#holdTop() || this.#anchorAtEdge() || this.#showWanted()) return this.show();
    withoutScrolling(this.view, () => this.#focusRow());
  };

  /** A fast wheel moves the anchor twice before a layout. */
  #distrustLayout(): void {
    this.#mayHaveStrayed ||= this.#moves > 1;
  }

  /** When the height changes, GTK holds still some row in the middle, and the first rows slide away. */
  #holdTop(): boolean {
    const { adjustment } = this;
    const [now, height] = [adjustment.getValue(), adjustment.getPageSize()];
    const isOff = this.#mayHaveStrayed || height !== this.#height;
    if (isOff) adjustment.setValue(this.#top + this.#shift * this.#rowHeight);
    this.#mayBeClamped ||= isOff;
    [this.#height, this.#top, this.#shift, this.#mayHaveStrayed] = [height, adjustment.getValue(), 0, false];
    return this.#top !== now;
  }

  /** GTK keeps widgets around the anchor's place. If the view has hit an end instead, part of it may have no rows. */
  #anchorAtEdge(): boolean {
    const isAtEnd = this.#top + this.#height >= this.adjustment.getUpper();
    const isNeeded = this.#hasMoved && this.#mayBeClamped && (this.#top === 0 || isAtEnd);
    this.#mayBeClamped = false;
    if (isNeeded) this.#scrollTo(this.#top === 0 ? 0 : this.#laidOut - 1);
    return isNeeded;
  }

  #showWanted(): boolean {
    const { cursor } = this.parts;
    const { wanted } = cursor;
    cursor.wanted = undefined;
    if (wanted === undefined) return false;
    this.#scrollTo(wanted);
    // Here the views around it may scroll too, to where the user has gone.
    if (wanted === cursor.row) afterLayout(this.view, () => this.#focusRow());
    return true;
  }

  #scrollTo(row: number): void {
    this.view.activateAction("list.scroll-to-item", GLib.Variant.newUint32(row));
  }

  #focusRow(): void {
    if (this.peer.destroyed || !this.#hasFocus) return;
    const { cursor, cells } = this.parts;
    const [window, row] = [windowOf(this.view)!, cells.widgetOf(cursor.row)];
    if (window.getFocus() === row) return;
    const { y, height } = row?.getMapped() ? rectIn(row, this.view) : { y: -1, height: 0 };
    if (row && y >= 0 && y + height <= this.#height) window.setFocus(row);
    else withoutScrolling(this.view, () => window.setFocus(this.view));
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
    if (this.#top === 0 || this.#laidOut === 0) return [];
    const start = this.#top / this.#rowHeight + this.#shift;
    const first = Math.max(0, Math.floor(start));
    const end = Math.min(this.parts.list.length, Math.ceil(start + this.rowsPerPage));
    return Array.from({ length: Math.max(0, end - first) }, (_, step) => first + step);
  }
}
