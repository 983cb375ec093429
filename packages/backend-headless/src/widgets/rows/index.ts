import {
  CellCursor,
  NO_MODIFIERS,
  type AllSetters,
  type Axis,
  type KeyChord,
  type Part,
  type Point,
  type RowsEvents,
  type RowsProps,
} from "@ruiby/kernel";
import { CELL, leadOfCell, styleOfColumn, type Extent } from "@ruiby/kernel/layout";
import type { Look } from "@ruiby/kernel/style";
import { clamp, contains, exactly, overlaps, relative } from "../../geometry.js";
import type { Press, Wheel } from "../../input/pointer.js";
import type { Context } from "../../paint/skia.js";
import { viewLook } from "../../style/view-look.js";
import { NONE } from "../../view/context.js";
import type { Contents } from "../../view/node.js";
import { View, type Piece } from "../../view/view.js";
import { LEAST_VIEW } from "../scroller.js";
import type { CellEditor } from "./cell-editor.js";
import { RowsGeometry } from "./geometry.js";
import { RowsPainter } from "./painter.js";

const MEASURED_ROWS = 200;

export class Rows extends View<RowsProps, RowsEvents> {
  readonly node: string = this.props.look === "list" ? "listview" : "columnview";
  readonly geometry: RowsGeometry = new RowsGeometry(this);
  /** They are not among its contents, because they are no stops for Tab. */
  editors: readonly CellEditor[] = NONE;
  readonly #scroller = this.geometry.scroller;
  readonly #cursor = new CellCursor(this.props, (event, payload) => this.emit(event, payload as never));
  readonly #painter = new RowsPainter(this, this.geometry, this.#cursor);
  /** Where the pointer took hold of a column's edge. */
  #grip: number | undefined;
  #holdsControl = false;
  readonly set: AllSetters<RowsProps> = {
    ...this.storing("look", "columns", "columnStyles", "multiple", "sort"),
    model: (model) => {
      const { geometry } = this;
      const { x, y } = this.#scroller.offset;
      const shift = this.#cursor.setModel(model, y > 0 ? geometry.inView : []);
      const { rowHeight, port } = geometry;
      this.store("model", model);
      this.#scroller.moveTo({ x, y: clamp(y + shift * rowHeight, 0, model.count * rowHeight - port.height) });
    },
    selection: (rows) => this.#cursor.setSelection(rows),
    reveal: (request) => {
      if (request) this.#cursor.revealCell(request);
      this.invalidate();
    },
  };

  override get look(): Look {
    return viewLook(this.palette, this.enabled);
  }

  protected override get clips(): boolean {
    return true;
  }

  override get focusable(): boolean {
    return true;
  }

  protected override get ring(): undefined {
    return undefined;
  }

  protected override get pieces(): readonly View[] {
    return this.editors;
  }

  protected override measureContent(axis: Axis): Extent {
    const { look, model } = this.props;
    const { rules, typesetter } = this.toolkit;
    if (axis === "vertical") return exactly(LEAST_VIEW + (rules.countsHeader ? this.geometry.headerHeight : 0));
    if (look !== "list") return exactly(LEAST_VIEW);
    // A list never scrolls sideways, so it needs the width of a row that is all ellipsis, unless each row is narrower.
    const widthOf = (text: string): number => typesetter.layOut(text, this.style.font).width;
    const ellipsis = widthOf("…");
    let widest = 0;
    for (let row = 0; row < Math.min(model.count, MEASURED_ROWS) && widest < ellipsis; row++)
      widest = Math.max(widest, widthOf(model.text(row, 0).slice(0, ellipsis)));
    return exactly(model.count > 0 ? leadOfCell(this.props, 0, 0) + Math.min(widest, ellipsis) + 2 * CELL.padding : 0);
  }

  protected override arrange(): void {
    // As in GTK, a view that grows and shrinks again stays where it had to go.
    this.#scroller.moveTo(this.#scroller.offset);
    this.#follow();
  }

  override pick(point: Point): View | undefined {
    const local = relative(point, this.rect);
    const editor = this.editors.find(({ contents }) => contents.length > 0);
    return editor?.pick(local) ?? super.pick(point);
  }

  override onContextPress(point: Point): void {
    const row = this.geometry.rowAt(point);
    if (row !== undefined && !this.#cursor.has(row)) this.#cursor.pick(row, NO_MODIFIERS);
  }

  override onPress(press: Press): boolean {
    [this.#grip, this.#holdsControl] = [undefined, false];
    if (press.button !== 1) return false;
    const isUsed = this.#scroller.press(press) || this.#pressHeader(press) || this.#pressCell(press);
    this.#follow();
    return isUsed;
  }

  override onDrag(press: Press): void {
    if (this.#grip === undefined) this.#scroller.drag(press);
    else {
      this.geometry.widths.dragBy(press.x - this.#grip);
      this.invalidate();
    }
    this.#follow();
  }

  override onRelease(press: Press): void {
    if (!this.#holdsControl) return;
    this.window.focus.set(this, "pointer");
    this.#cursor.releaseControl(this.geometry.hitAt(press));
  }

  override onWheel(wheel: Wheel): boolean {
    const isUsed = this.#scroller.wheel(wheel);
    this.#follow();
    return isUsed;
  }

  override onKey(chord: KeyChord): boolean {
    const cursor = this.#cursor;
    if (!this.focused || !cursor.press(chord, this.geometry.port.height / this.geometry.rowHeight)) return false;
    if (cursor.wanted !== undefined || cursor.showsColumn) this.window.focus.showsRing = true;
    this.#follow();
    return true;
  }

  protected override paintContent(g: Context): void {
    this.#painter.paint(g);
  }

  protected override paintOverlay(g: Context): void {
    for (const editor of this.editors) editor.paint(g, this.box);
  }

  override read(): Contents {
    return { text: this.geometry.inView.map((row) => this.#textOf(row)).join("\n"), value: this.#cursor.selection };
  }

  override readPart({ name, index, column }: Part): Piece | undefined {
    const { geometry } = this;
    const { columns, model, look } = this.props;
    if (name === "header")
      return look !== "list" && index in columns
        ? { text: columns[index], bounds: geometry.headers[index] }
        : undefined;
    if (index < 0 || index >= model.count) return undefined;
    if (column !== undefined) return this.#readCell(index, column);
    const shows = overlaps(geometry.row(index), geometry.port);
    if (name === "fold")
      return { checked: model.fold(index) === "open", bounds: shows ? geometry.fold(index) : undefined };
    return {
      text: this.#textOf(index),
      checked: this.#cursor.has(index),
      bounds: shows ? geometry.row(index) : undefined,
    };
  }

  override revealPart({ name, index, column }: Part): void {
    const across = name === "header" ? index : name === "fold" ? 0 : column;
    if (across !== undefined) this.geometry.showColumn(across, name === "fold" ? 0 : 0.5);
    if (name !== "header" && index < this.props.model.count) this.geometry.showRow(index);
    this.#follow();
  }

  #readCell(row: number, column: number): Piece | undefined {
    const { model } = this.props;
    const area = this.geometry.cell({ row, column });
    if (!area) return undefined;
    const { kind } = styleOfColumn(this.props, column);
    const { checked, fraction } = model.cell?.(row, column) ?? {};
    return {
      text: model.text(row, column),
      ...(kind === "check" && checked !== undefined && { checked }),
      ...(kind === "progress" && fraction !== undefined && { value: fraction }),
      bounds: overlaps(area, this.geometry.port) ? area : undefined,
    };
  }

  #textOf(row: number): string {
    return this.geometry.columns.map((column) => this.props.model.text(row, column)).join("\t");
  }

  #pressHeader(press: Press): boolean {
    const { geometry, content } = this;
    if (!contains({ ...content, height: geometry.headerHeight }, press)) return false;
    if (geometry.widths.startDrag(geometry.across(press), content.width)) this.#grip = press.x;
    const column = geometry.headers.findIndex((header) => contains(header, press));
    if (column >= 0 && this.#grip === undefined) this.emit("sort", column);
    return true;
  }

  #pressCell(press: Press): boolean {
    const hit = this.geometry.hitAt(press);
    if (!hit) return false;
    this.#holdsControl = !hit.arrow && this.#cursor.isControl(hit);
    if (this.#holdsControl) this.#cursor.pressControl(hit);
    else {
      this.window.focus.set(this, "pointer");
      this.#cursor.click(hit, press.count, press);
    }
    return true;
  }

  /** Scrolls to where the cursor wants, and takes the editors along. */
  #follow(): void {
    const cursor = this.#cursor;
    if (cursor.wanted !== undefined) this.geometry.showRow(cursor.wanted);
    if (cursor.wantedColumn !== undefined) this.geometry.showColumn(cursor.wantedColumn, 0);
    cursor.wanted = cursor.wantedColumn = undefined;
    for (const editor of this.editors) editor.place();
  }
}
