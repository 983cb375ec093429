import { styleOfColumn } from "../layout/cells.js";
import type { KeyChord, Modifiers } from "../values/keys.js";
import type { CellPlace, RowModel, RowsProps } from "../widgets/rows.js";
import { RowCursor, type ReportOfRows } from "./row-cursor.js";
import { rowsNow } from "./row-heirs.js";

/** What the pointer is on: a cell, and perhaps the arrow in it that folds its row or opens its choices. */
export interface CellHit extends CellPlace {
  readonly arrow?: "fold" | "choices";
}

type CursorProps = Readonly<Pick<RowsProps, "look" | "multiple" | "model" | "columns" | "columnStyles">>;

const STEPS: Readonly<Record<string, number | undefined>> = { ArrowLeft: -1, ArrowRight: 1 };

/** A `RowCursor` that has a column too, and the rules for what clicks and keys do to cells. */
export class CellCursor extends RowCursor {
  /** The keyboard's column. */
  column: number = 0;
  /** A column that the peer is to scroll into view. The peer clears it when it has. */
  wantedColumn: number | undefined;
  /** Whether the keyboard's cell has a ring of its own, as it has once the user has moved it sideways. */
  showsColumn: boolean = false;
  /** The check box or button that the pointer went down on. */
  #pressed: CellPlace | undefined;

  constructor(
    private readonly cells: CursorProps,
    private readonly tell: ReportOfRows,
  ) {
    super(cells, tell);
  }

  override setModel(model: RowModel, inView: readonly number[]): number {
    if (this.#pressed) this.#pressed = { ...this.#pressed, row: rowsNow(model, this.model, [this.#pressed.row])[0]! };
    return super.setModel(model, inView);
  }

  /** Takes the `reveal` property. */
  revealCell({ row, column }: NonNullable<RowsProps["reveal"]>): void {
    this.reveal(row);
    if (column === undefined || this.wanted !== row) return;
    this.column = this.wantedColumn = column;
    if (this.row !== row) this.startAt(row);
  }

  /** Whether a cell is a check box or a button that works. A click on one leaves the selection alone. */
  isControl({ row, column }: CellPlace): boolean {
    return this.#useOf(row, column) === "press";
  }

  pressControl(cell: CellPlace): void {
    this.#pressed = cell;
  }

  /** The pointer went up. It presses a control only if that very row is still under it. */
  releaseControl(cell: CellPlace | undefined): void {
    const pressed = this.#pressed;
    this.#pressed = undefined;
    if (pressed && pressed.row === cell?.row && pressed.column === cell.column) this.tell("press", pressed);
  }

  /** A click on a cell that is no control. `count` is 2 for the second click of a double click. */
  click({ row, column, arrow }: CellHit, count: number, held: Pick<Modifiers, "control" | "shift">): void {
    if (arrow === "fold") return this.tell("fold", row);
    const edits = this.#useOf(row, column) === "edit";
    [this.column, this.showsColumn] = [column, false];
    if (count === 2) return edits ? this.tell("edit", { row, column }) : this.tell("activate", row);
    if (edits && arrow === "choices") return this.tell("edit", { row, column });
    this.wanted = row;
    this.pick(row, held);
  }

  override press(chord: KeyChord, rowsPerPage: number): boolean {
    const isPlain = !(chord.control || chord.shift || chord.alt || chord.meta);
    if (!isPlain || this.model.count === 0) return super.press(chord, rowsPerPage);
    if (chord.key === "F2") return this.#use("edit");
    if (chord.key === " " && this.#use("press")) return true;
    const step = STEPS[chord.key];
    if (step === undefined) return super.press(chord, rowsPerPage);
    if (this.cells.look !== "tree") this.#step(step);
    else if (this.#leavesFolding(step)) return this.#step(step);
    return super.press(chord, rowsPerPage);
  }

  /** In a tree, Left and Right fold rows. Right goes on to the other cells once there is nothing to unfold. */
  #leavesFolding(step: number): boolean {
    if (!this.cells.columnStyles?.length) return false;
    if (!this.showsColumn) this.column = 0;
    return this.column > 0 || (step > 0 && this.model.fold(this.row) !== "closed");
  }

  #step(step: number): true {
    const { columns, columnStyles, look } = this.cells;
    this.column = this.wantedColumn = Math.max(0, Math.min(columns.length - 1, this.column + step));
    this.showsColumn = look !== "list" && Boolean(columnStyles?.length);
    return true;
  }

  /** Uses the keyboard's cell. If the user has not chosen one, it uses the row's first that will do, but never a button. */
  #use(use: "edit" | "press"): boolean {
    const { row, cells } = this;
    const fits = (column: number): boolean => this.#useOf(row, column) === use;
    const others = [...cells.columns.keys()].filter((column) => styleOfColumn(cells, column).kind !== "button");
    const column = (this.showsColumn ? [this.column] : use === "edit" ? [this.column, ...others] : others).find(fits);
    if (column !== undefined) this.tell(use, { row, column });
    return column !== undefined;
  }

  #useOf(row: number, column: number): "edit" | "press" | undefined {
    if (column >= this.cells.columns.length || !this.model.cell?.(row, column).isActive) return undefined;
    const { kind } = styleOfColumn(this.cells, column);
    return kind === "check" || kind === "button" ? "press" : "edit";
  }
}
