import {
  NO_MODIFIERS,
  RowCursor,
  type Axis,
  type KeyChord,
  type Part,
  type Point,
  type Rect,
  type RowsEvents,
  type RowsProps,
  type AllSetters,
} from "@ruiby/kernel";
import type { Extent } from "@ruiby/kernel/layout";
import { NO_INSETS, clamp, contains, exactly, insets, overlaps, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { clipped, fillRect, paintRing, paintSymbol } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Look } from "../style/style.js";
import { paintTextIn } from "../text/paint-text.js";
import type { Contents } from "../view/node.js";
import { View, type Piece } from "../view/view.js";
import { LEAST_VIEW, Scroller } from "./scroller.js";

const LIST_PADDING = insets(6);
const CELL_PADDING = insets(8, 6);
const NARROWEST_COLUMN = 40;
const ARROW_GAP = 4;
const LEAST_HEADER = 24;
const ARROW = 16;
const INDENT = 16;
const MEASURED_ROWS = 200;

export class Rows extends View<RowsProps, RowsEvents> {
  readonly node: string = this.props.look === "list" ? "listview" : "columnview";
  readonly #cursor = new RowCursor(this.props, (event, payload) => this.emit(event, payload as never));
  readonly #scroller = new Scroller(this, () => ({
    port: this.#port,
    size: { width: this.#columns.length * NARROWEST_COLUMN, height: this.props.model.count * this.#rowHeight },
  }));
  readonly set: AllSetters<RowsProps> = {
    ...this.storing("look", "columns", "multiple", "sort"),
    model: (model) => {
      const { x, y } = this.#scroller.offset;
      const shift = this.#cursor.setModel(model, y > 0 ? this.#inView : []);
      this.store("model", model);
      this.#scroller.moveTo({
        x,
        y: clamp(y + shift * this.#rowHeight, 0, model.count * this.#rowHeight - this.#port.height),
      });
    },
    selection: (rows) => this.#cursor.setSelection(rows),
    reveal: (request) => {
      if (request) this.#cursor.reveal(request.row);
      this.invalidate();
    },
  };

  override get look(): Look {
    const { palette, enabled } = this;
    return {
      color: enabled ? palette.viewText : palette.disabledText,
      background: enabled ? palette.view : palette.disabledFill,
      border: insets(1),
      borderColor: palette.border,
    };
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

  protected override measureContent(axis: Axis): Extent {
    const { look, model } = this.props;
    if (axis === "vertical") return exactly(LEAST_VIEW + (this.toolkit.rules.countsHeader ? this.#headerHeight : 0));
    if (look !== "list") return exactly(LEAST_VIEW);
    // A list never scrolls sideways, so it needs the width of a row that is all ellipsis, unless each row is narrower.
    const widthOf = (text: string): number => this.toolkit.typesetter.layOut(text, this.style.font).width;
    const ellipsis = widthOf("…");
    let widest = 0;
    for (let row = 0; row < Math.min(model.count, MEASURED_ROWS) && widest < ellipsis; row++)
      widest = Math.max(widest, widthOf(model.text(row, 0).slice(0, ellipsis)));
    return exactly(model.count > 0 ? Math.min(widest, ellipsis) + 2 * LIST_PADDING.left : 0);
  }

  protected override arrange(): void {
    this.#showWanted();
  }

  override onContextPress(point: Point): void {
    const row = this.#rowAt(point);
    if (row !== undefined && !this.#cursor.has(row)) this.#cursor.pick(row, NO_MODIFIERS);
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1) return false;
    if (this.#scroller.press(press)) return true;
    const column = this.#columns.findIndex((index) => contains(this.#header(index), press));
    const row = this.#rowAt(press);
    if (column >= 0) this.emit("sort", column);
    if (row === undefined) return column >= 0;
    this.window.focus.set(this, "pointer");
    const fold = this.#fold(row);
    if (fold && contains(fold, press)) this.emit("fold", row);
    else if (press.count === 2) this.emit("activate", row);
    else {
      this.#showRow(row);
      this.#cursor.pick(row, press);
    }
    return true;
  }

  override onDrag(press: Press): void {
    this.#scroller.drag(press);
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#scroller.wheel(wheel);
  }

  override onKey(chord: KeyChord): boolean {
    if (!this.#cursor.press(chord, this.#port.height / this.#rowHeight)) return false;
    if (this.#cursor.wanted !== undefined) this.window.focus.showsRing = true;
    this.#showWanted();
    return true;
  }

  protected override paintContent(g: Context): void {
    const { pointer } = this;
    const hovered = pointer && this.#rowAt(pointer);
    clipped(g, this.#port, () => this.#inView.forEach((row) => this.#paintRow(g, row, row === hovered)));
    if (this.props.look !== "list") for (const column of this.#columns) this.#paintHeader(g, column);
    this.#scroller.paint(g);
  }

  override read(): Contents {
    return { text: this.#inView.map((row) => this.#textOf(row)).join("\n"), value: this.#cursor.selection };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    const { columns, model, look } = this.props;
    if (name === "header")
      return look !== "list" && index in columns ? { text: columns[index], bounds: this.#header(index) } : undefined;
    if (index < 0 || index >= model.count) return undefined;
    const shows = overlaps(this.#row(index), this.#port);
    if (name === "fold")
      return { checked: model.fold(index) === "open", bounds: shows ? this.#fold(index) : undefined };
    return {
      text: this.#textOf(index),
      checked: this.#cursor.has(index),
      bounds: shows ? this.#row(index) : undefined,
    };
  }

  override revealPart({ name, index }: Part): void {
    if (name !== "header") return index < this.props.model.count ? this.#showRow(index) : undefined;
    const { x, width } = this.#header(index);
    const { offset } = this.#scroller;
    this.#scroller.show({ x: x - this.content.x + offset.x, y: offset.y, width, height: 0 });
  }

  get #columns(): number[] {
    return this.props.look === "list" ? [0] : [...this.props.columns.keys()];
  }

  get #lineHeight(): number {
    return this.toolkit.typesetter.layOut("", this.style.font).height;
  }

  get #rowHeight(): number {
    return this.#lineHeight + 2 * (this.props.look === "list" ? LIST_PADDING : CELL_PADDING).top;
  }

  get #headerHeight(): number {
    return this.props.look === "list" ? 0 : Math.max(LEAST_HEADER, this.#lineHeight) + 1;
  }

  /** The content, less the header. */
  get #port(): Rect {
    return shrink(this.content, { ...NO_INSETS, top: this.#headerHeight });
  }

  get #inView(): number[] {
    const [top, height] = [this.#scroller.offset.y, this.#rowHeight];
    const first = Math.floor(top / height);
    const end = Math.min(this.props.model.count, Math.ceil((top + this.#port.height) / height));
    return Array.from({ length: Math.max(0, end - first) }, (_, step) => first + step);
  }

  #textOf(row: number): string {
    return this.#columns.map((column) => this.props.model.text(row, column)).join("\t");
  }

  #row(row: number): Rect {
    const [port, height] = [this.#port, this.#rowHeight];
    return { ...port, y: port.y + row * height - this.#scroller.offset.y, height };
  }

  /** A column's share of a row or of the header. */
  #cell(line: Rect, column: number): Rect {
    const { length } = this.#columns;
    const width = Math.max(line.width, length * NARROWEST_COLUMN);
    const edge = (index: number): number => Math.floor(width / length) * index + Math.min(index, width % length);
    return { ...line, x: line.x - this.#scroller.offset.x + edge(column), width: edge(column + 1) - edge(column) };
  }

  #header(column: number): Rect {
    return this.#cell({ ...this.content, height: this.#port.y - this.content.y }, column);
  }

  #fold(row: number): Rect | undefined {
    const { model, look } = this.props;
    if (look !== "tree" || model.fold(row) === "leaf") return undefined;
    const area = this.#row(row);
    return { ...area, x: area.x + CELL_PADDING.left + model.depth(row) * INDENT, width: ARROW };
  }

  #rowAt(point: Point): number | undefined {
    const row = Math.floor((point.y - this.#row(0).y) / this.#rowHeight);
    return contains(this.#port, point) && row < this.props.model.count ? row : undefined;
  }

  #showRow(row: number): void {
    this.#scroller.show({ x: this.#scroller.offset.x, y: row * this.#rowHeight, width: 0, height: this.#rowHeight });
  }

  #showWanted(): void {
    if (this.#cursor.wanted !== undefined) this.#showRow(this.#cursor.wanted);
    this.#cursor.wanted = undefined;
  }

  #paintRow(g: Context, row: number, hovered: boolean): void {
    const { palette, style } = this;
    const { model, look } = this.props;
    const area = this.#row(row);
    const selected = this.#cursor.has(row);
    const color = selected ? "#ffffff" : style.color;
    if (selected || hovered) fillRect(g, area, selected ? palette.accent : palette.rowHover);
    for (const column of this.#columns) {
      const indent =
        look === "tree" && column === 0 ? model.depth(row) * INDENT + ARROW + ARROW_GAP : Math.min(1, column);
      const room = shrink(this.#cell(area, column), {
        ...insets(0, CELL_PADDING.right),
        left: CELL_PADDING.left + indent,
      });
      paintTextIn(
        g,
        this.toolkit.typesetter.ellipsize(model.text(row, column), style.font, room.width),
        room,
        color,
        0,
      );
    }
    const fold = this.#fold(row);
    if (fold) paintSymbol(g, model.fold(row) === "open" ? "down" : "right", fold, color);
    if (row === this.#cursor.row && this.is("focus-visible"))
      paintRing(g, area, 0, selected ? palette.ringOnAccent : palette.ring);
  }

  #paintHeader(g: Context, column: number): void {
    const { palette, pointer } = this;
    const { columns, sort } = this.props;
    const area = this.#header(column);
    const color = pointer && contains(area, pointer) ? palette.text : palette.headerText;
    fillRect(g, { ...area, y: area.y + area.height - 1, height: 1 }, palette.headerBorder);
    fillRect(g, { ...area, width: 1 }, palette.headerBorder);
    const sorted = sort?.column === column;
    const room = shrink(area, { top: 0, right: sorted ? 6 + ARROW : 6, bottom: 1, left: 7 });
    const title = this.toolkit.typesetter.ellipsize(columns[column]!, { ...this.style.font, weight: 700 }, room.width);
    paintTextIn(g, title, room, color, 0);
    if (sorted)
      paintSymbol(g, sort.descending ? "down" : "up", { ...room, x: room.x + title.width, width: ARROW }, color);
  }
}
