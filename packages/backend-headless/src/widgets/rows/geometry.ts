import type { CellHit, CellPlace, Point, Rect, RowsProps } from "@ruiby/kernel";
import { CELL, ColumnWidths, hasMarks, leadOfCell, styleOfColumn } from "@ruiby/kernel/layout";
import { NO_INSETS, contains, shrink } from "../../geometry.js";
import type { View } from "../../view/view.js";
import { Scroller } from "../scroller.js";

const ROW_PADDING = { list: 6, grid: 8, tree: 8 };
const LEAST_HEADER = 24;

/** Where the header, the rows and the cells of a view are, in its coordinates. */
export class RowsGeometry {
  readonly scroller: Scroller;
  readonly widths: ColumnWidths;
  #edges = { epoch: -1, room: -1, at: [0] };

  constructor(private readonly view: View<RowsProps>) {
    this.scroller = new Scroller(view, () => ({
      port: this.port,
      size: { width: this.#edgesOfColumns.at(-1)!, height: view.props.model.count * this.rowHeight },
    }));
    this.widths = new ColumnWidths(view.props, (text, isTitle) => {
      const { font } = view.style;
      return view.toolkit.typesetter.layOut(text, isTitle ? { ...font, weight: 700 } : font).width;
    });
  }

  get columns(): number[] {
    const { look, columns } = this.view.props;
    return look === "list" ? [0] : [...columns.keys()];
  }

  get lineHeight(): number {
    return this.view.toolkit.typesetter.layOut("", this.view.style.font).height;
  }

  get rowHeight(): number {
    const { props } = this.view;
    return Math.max(this.lineHeight, hasMarks(props) ? CELL.mark : 0) + 2 * ROW_PADDING[props.look];
  }

  get headerHeight(): number {
    return this.view.props.look === "list" ? 0 : Math.max(LEAST_HEADER, this.lineHeight) + 1;
  }

  /** The content, less the header. */
  get port(): Rect {
    return shrink(this.view.content, { ...NO_INSETS, top: this.headerHeight });
  }

  get inView(): number[] {
    const [top, height] = [this.scroller.offset.y, this.rowHeight];
    const first = Math.floor(top / height);
    const end = Math.min(this.view.props.model.count, Math.ceil((top + this.port.height) / height));
    return Array.from({ length: Math.max(0, end - first) }, (_, step) => first + step);
  }

  row(row: number): Rect {
    const { port, rowHeight: height } = this;
    return { ...port, y: port.y + row * height - this.scroller.offset.y, height };
  }

  /** Each column's share of a row or of the header. */
  cellsOf(line: Rect): Rect[] {
    const [edges, x] = [this.#edgesOfColumns, line.x - this.scroller.offset.x];
    return edges.slice(1).map((end, column) => ({ ...line, x: x + edges[column]!, width: end - edges[column]! }));
  }

  cell({ row, column }: CellPlace): Rect | undefined {
    return this.cellsOf(this.row(row))[column];
  }

  get headers(): Rect[] {
    return this.cellsOf({ ...this.view.content, height: this.headerHeight });
  }

  /** What the padding, the line before it and its lead leave of a cell. */
  insideOf(area: Rect, { row, column }: CellPlace): Rect {
    const left = CELL.padding + Math.min(1, column) + leadOfCell(this.view.props, row, column);
    return shrink(area, { ...NO_INSETS, left, right: CELL.padding });
  }

  fold(row: number): Rect | undefined {
    const { model, look } = this.view.props;
    const area = look === "tree" && model.fold(row) !== "leaf" ? this.cell({ row, column: 0 }) : undefined;
    return area && { ...area, x: area.x + CELL.padding + model.depth(row) * CELL.indent, width: CELL.mark };
  }

  rowAt(point: Point): number | undefined {
    const row = Math.floor((point.y - this.row(0).y) / this.rowHeight);
    return contains(this.port, point) && row < this.view.props.model.count ? row : undefined;
  }

  /** Beyond the last column, it gives the column after that. */
  hitAt(point: Point): CellHit | undefined {
    const row = this.rowAt(point);
    if (row === undefined) return undefined;
    const areas = this.cellsOf(this.row(row));
    const column = areas.findIndex((area) => contains(area, point));
    if (column < 0) return { row, column: areas.length };
    const fold = column === 0 ? this.fold(row) : undefined;
    if (fold && contains(fold, point)) return { row, column, arrow: "fold" };
    const { x, width } = areas[column]!;
    const isOnArrow = point.x >= x + width - CELL.padding - CELL.mark;
    const hasChoices = styleOfColumn(this.view.props, column).kind === "choice";
    return hasChoices && isOnArrow ? { row, column, arrow: "choices" } : { row, column };
  }

  /** How far a point is from the start of the first column. */
  across({ x }: Point): number {
    return x - this.view.content.x + this.scroller.offset.x;
  }

  showRow(row: number): void {
    this.scroller.show({ x: this.scroller.offset.x, y: row * this.rowHeight, width: 0, height: this.rowHeight });
  }

  /** Of a column that is wider than the view, it shows the part that `share` says: 0 for the start, 0.5 for the middle. */
  showColumn(column: number, share: number): void {
    const [x, end] = this.#edgesOfColumns.slice(column, column + 2);
    if (end === undefined) return;
    const width = Math.min(end - x!, this.port.width);
    this.scroller.show({ x: x! + (end - x! - width) * share, y: this.scroller.offset.y, width, height: 0 });
  }

  get #edgesOfColumns(): readonly number[] {
    const { content, toolkit, props } = this.view;
    const [room, { epoch }] = [content.width, toolkit];
    if (this.#edges.epoch === epoch && this.#edges.room === room) return this.#edges.at;
    let edge = 0;
    const widths = props.look === "list" ? [room] : this.widths.widthsIn(room);
    this.#edges = { epoch, room, at: [0, ...widths.map((width) => (edge += width))] };
    return this.#edges.at;
  }
}
