import type { Axis, CellPlace, KeyChord, Part, Rect, RowModel, RowsProps } from "@ruiby/kernel";
import { CellCursor } from "@ruiby/kernel/input";
import {
  CELL,
  ColumnWidths,
  exactly,
  hasMarks,
  leadOfCell,
  shrink,
  type CellRules,
  type Extent,
} from "@ruiby/kernel/layout";
import { NO_INSETS } from "@ruiby/kernel/style";
import type { ActionsOf } from "../../../protocol/actions.js";
import type { RowPlace, RowSlice, ShownRow } from "../../../protocol/props.js";
import { Pool, describe, indexes, make, put } from "../../dom.js";
import type { Press, Wheel } from "../../input/pointer.js";
import type { Context } from "../../view/node.js";
import { View, type Contents, type Piece } from "../../view/view.js";
import { LEAST_VIEW, Scroller } from "../scroller.js";
import { Header } from "./header.js";
import { Row } from "./row.js";

interface Props extends Pick<RowsProps, "look" | "columns" | "columnStyles" | "multiple" | "sort"> {
  slice: RowSlice;
  /** The texts of the first rows, by which the columns are fitted. */
  sample?: readonly (readonly string[])[];
  place: RowPlace;
  model: RowModel;
}

const ROLES = { list: "listbox", grid: "grid", tree: "treegrid" };
const ROW_PADDING = { list: 6, grid: 8, tree: 8 };
const LEAST_HEADER = 24;
/** The most that the app lets a page ask for. */
const MOST_IN_VIEW = 2000;

/** A list, a grid or a tree. The app has the rows and the selection, and sends those in and near the view. */
export class Rows extends View<Props, ActionsOf<"rows">> {
  readonly #header = new Header(this.element);
  readonly #frame = make("div", "clip", this.element);
  readonly #rows = new Pool<number, Row>(this.#frame, (row) => new Row(this.desk, this.props as CellRules, row));
  readonly #widths = new ColumnWidths(this.props, (text, isTitle) => {
    const { face } = this;
    return (isTitle ? this.desk.typesetter.faceOf({ ...face.font, weight: 700 }) : face).widthOf(text);
  });
  readonly #scroller = new Scroller(this, {
    frame: this.#frame,
    extents: () => ({
      page: this.port,
      whole: { width: this.#edges.at(-1)!, height: this.props.slice.count * this.#rowHeight },
    }),
    moved: () => this.invalidate(),
    more: () => this.#dragged,
  });
  #edges = [0];
  /** The widths that the user has given the first columns. */
  #dragged: readonly number[] = this.props.kept?.slice(2) ?? [];
  #isNew = true;
  /** What the app has asked of the view since it was last laid out. */
  #asked: Partial<RowPlace> & { shift: number } = { shift: 0 };
  #told = "";
  /** The column whose edge the pointer holds, and where it took hold. */
  #grip: { readonly column: number; readonly x: number } | undefined;
  #holdsControl = false;

  constructor(context: Context) {
    super(context, (context.props as Props).look === "list" ? "listview" : "columnview");
    const shown = (row: number): ShownRow | undefined => this.#rowAt(row);
    const { props } = this;
    props.model = {
      get count(): number {
        return props.slice.count;
      },
      text: (row, column) => shown(row)?.cells[column]?.text ?? props.sample?.[row]?.[column] ?? "",
      cell: (row, column) => ({ isActive: shown(row)?.cells[column]?.isActive }),
      depth: (row) => shown(row)?.depth ?? 0,
      fold: (row) => shown(row)?.fold ?? "leaf",
    };
    this.element.role = ROLES[props.look];
    // The app knows which row is at the top now.
    this.#scroller.moveTo({ y: 0 });
  }

  override get focusable(): boolean {
    return true;
  }

  /** The content, less the header. */
  get port(): Rect {
    const top = this.props.look === "list" ? 0 : Math.max(LEAST_HEADER, this.face.lineHeight) + 1;
    return shrink(this.content, { ...NO_INSETS, top });
  }

  /** Where a cell is, without its lead, even if that is out of view. */
  areaOfCell({ row, column }: CellPlace): Rect {
    const [{ port }, { x, y }, height] = [this, this.#scroller.offset, this.#rowHeight];
    const [start = 0, end = start] = this.#edges.slice(column, column + 2);
    const area = { x: port.x + start - x, y: port.y + row * height - y, width: end - start, height };
    return shrink(area, { ...NO_INSETS, left: leadOfCell(this.props, row, column) });
  }

  protected override show({ place }: Partial<Props>): void {
    const { slice, multiple } = this.props;
    describe(this.element, "aria-rowcount", slice.count);
    describe(this.element, "aria-multiselectable", multiple);
    if (!place) return;
    const { wanted = this.#asked.wanted, wantedColumn = this.#asked.wantedColumn, shift } = place;
    this.#asked = { wanted, wantedColumn, shift: this.#asked.shift + shift };
  }

  protected override measureContent(axis: Axis): Extent {
    const { face, props } = this;
    if (axis === "vertical" || props.look !== "list") return exactly(LEAST_VIEW);
    // A list never scrolls sideways, so it needs the width of a row that is all ellipsis, unless each row is narrower.
    const ellipsis = face.widthOf("…");
    const widest = Math.max(0, ...props.slice.rows.map(({ cells }) => face.widthOf(cells[0]!.text.slice(0, ellipsis))));
    return exactly(props.slice.count > 0 ? leadOfCell(props, 0, 0) + Math.min(widest, ellipsis) + 2 * CELL.padding : 0);
  }

  protected override arrange({ width }: Rect): void {
    const [scroller, { shift, wanted, wantedColumn }] = [this.#scroller, this.#asked];
    if (this.#isNew) this.#dragged.forEach((kept, column) => this.#setWidth(column, kept));
    [this.#asked, this.#isNew] = [{ shift: 0 }, false];
    let edge = 0;
    this.#edges = [
      0,
      ...(this.props.look === "list" ? [width] : this.#widths.widthsIn(width)).map((each) => (edge += each)),
    ];
    scroller.moveBy(shift * this.#rowHeight);
    if (wanted !== undefined) this.#showRow(wanted);
    if (wantedColumn !== undefined) this.#showColumn(wantedColumn, 0);
    for (const piece of this.pieces) if (piece.kind === "cellEditor") piece.allocate(this.port);
  }

  override place(): void {
    const [{ port, content, props }, { x, y }, height] = [this, this.#scroller.offset, this.#rowHeight];
    const first = Math.floor(y / height);
    const count = Math.min(MOST_IN_VIEW, Math.ceil((y + port.height) / height) - first);
    const edges = this.#edges.map((edge) => edge - x);
    super.place();
    this.putInside(this.#frame, port);
    this.putInside(this.#header.element, { ...content, height: port.y - content.y });
    this.#header.show(props, edges);
    for (const [index, row] of this.#rows.keep(indexes(first, Math.min(props.slice.count, first + count)))) {
      put(row.element, { x: 0, y: index * height - y, width: port.width, height });
      row.show(this.#rowAt(index), edges, props.place);
    }
    this.#scroller.show();
    const view = { first, count, isAtTop: y === 0 };
    if (JSON.stringify(view) !== this.#told) this.act("view", view);
    this.#told = JSON.stringify(view);
  }

  override onContextPress({ target }: Press): void {
    const hit = this.#hitAt(target);
    if (hit) this.act("context", hit.row);
  }

  override onPress(press: Press): boolean {
    [this.#grip, this.#holdsControl] = [undefined, false];
    return press.button === 1 && (this.#scroller.press(press) || this.#pressHeader(press) || this.#pressCell(press));
  }

  override onDrag(press: Press): void {
    if (!this.#grip) return void this.#scroller.drag(press);
    this.#widths.dragBy(press.x - this.#grip.x);
    this.#dragged = this.#widths
      .widthsIn(this.content.width)
      .slice(0, Math.max(this.#grip.column + 1, this.#dragged.length));
    this.#scroller.keep();
    this.invalidate();
  }

  override onRelease({ target }: Press): void {
    if (!this.#holdsControl) return;
    const hit = this.#hitAt(target);
    this.window.focus.set(this, "pointer");
    this.act("release", hit ? { row: hit.row, column: hit.column } : null);
  }

  override onWheel(wheel: Wheel): boolean {
    return this.#scroller.wheel(wheel);
  }

  override onKey(chord: KeyChord): boolean {
    const rowsPerPage = Math.min(MOST_IN_VIEW, this.port.height / this.#rowHeight);
    // The app's cursor does the work. This one only tells at once whether the key is one of its own.
    const cursor = this.#cursor();
    if (!this.focused || !cursor.press(chord, rowsPerPage)) return false;
    const number = this.act("key", { chord, rowsPerPage });
    if (cursor.wanted !== undefined || cursor.showsColumn) this.window.focus.showRing(true);
    if (chord.key === "Enter" || chord.key === "F2") this.desk.decisive = number;
    return true;
  }

  override read(): Contents {
    return { text: Array.from(this.#rows.items.values(), ({ text }) => text).join("\n") };
  }

  override readPart({ name, index, column }: Part): Piece | undefined {
    if (name === "header") return this.#header.read(index);
    return this.#rows.items.get(index)?.read(name, column, this.#frame);
  }

  override revealPart({ name, index, column }: Part): void {
    const across = name === "header" ? index : name === "fold" ? 0 : column;
    if (across !== undefined) this.#showColumn(across, name === "fold" ? 0 : 0.5);
    if (name !== "header" && index < this.props.slice.count) this.#showRow(index);
    this.invalidate();
    this.desk.frame();
  }

  get #rowHeight(): number {
    return Math.max(this.face.lineHeight, hasMarks(this.props) ? CELL.mark : 0) + 2 * ROW_PADDING[this.props.look];
  }

  #rowAt(row: number): ShownRow | undefined {
    const { first, rows } = this.props.slice;
    return rows[row - first];
  }

  #cursor(): CellCursor {
    const { row, column, showsColumn } = this.props.place;
    return Object.assign(new CellCursor({ ...this.props, multiple: false }, () => {}), { row, column, showsColumn });
  }

  #hitAt(target: Element): ReturnType<Row["hitAt"]> {
    return [...this.#rows.items.values()].find(({ element }) => element.contains(target))?.hitAt(target);
  }

  #showRow(row: number): void {
    const height = this.#rowHeight;
    this.#scroller.moveTo({ y: this.#scroller.nearest({ x: 0, y: row * height, width: 0, height }).y });
  }

  /** Of a column that is wider than the view, it shows the part that `share` says: 0 for the start, 0.5 for the middle. */
  #showColumn(column: number, share: number): void {
    const [start = 0, end] = this.#edges.slice(column, column + 2);
    if (end === undefined) return;
    const width = Math.min(end - start, this.port.width);
    this.#scroller.moveTo({
      x: this.#scroller.nearest({ x: start + (end - start - width) * share, y: 0, width, height: 0 }).x,
    });
  }

  #setWidth(column: number, width: number): void {
    const widths = this.#widths.widthsIn(this.content.width).slice(0, column + 1);
    const edge = widths.reduce((sum, each) => sum + each, 0);
    if (this.#widths.startDrag(edge, this.content.width)) this.#widths.dragBy(width - widths.at(-1)!);
  }

  #pressHeader({ target, x }: Press): boolean {
    if (!this.#header.element.contains(target)) return false;
    const [{ content }, across] = [this, x - this.content.x + this.#scroller.offset.x];
    const gripped = this.#widths.gripAt(across, content.width);
    const column = this.#edges.findIndex((edge) => edge > across) - 1;
    if (this.#widths.startDrag(across, content.width)) this.#grip = { column: gripped!, x };
    else if (column >= 0) this.act("sort", column);
    return true;
  }

  #pressCell({ target, count, control, shift, meta }: Press): boolean {
    const hit = this.#hitAt(target);
    if (!hit) return false;
    this.#holdsControl = !hit.arrow && this.#cursor().isControl(hit);
    if (!this.#holdsControl) this.window.focus.set(this, "pointer");
    const number = this.act("click", { ...hit, count, control: control || meta, shift });
    if (count === 2 || hit.arrow === "choices") this.desk.decisive = number;
    return true;
  }
}
