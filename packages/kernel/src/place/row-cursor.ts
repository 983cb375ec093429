import type { KeyChord, Modifiers } from "../values/keys.js";
import type { RowModel, RowsEvents, RowsProps } from "../widgets/rows.js";
import { heirOfRow, rowsNow, span, viewShift } from "./row-heirs.js";

/** How a cursor tells its peer what to report. */
export type ReportOfRows = <K extends keyof RowsEvents>(event: K, payload: Required<RowsEvents>[K]) => void;

const FOLDING_KEYS = { leaf: "", open: "ArrowLeft", closed: "ArrowRight" };

/**
 * The user's place in rows: the selection, the keyboard's row and the row where a Shift range starts. It has GTK's rules
 * for clicks and keys, and follows its rows into each new model. A peer hands it the input and shows the result.
 */
export class RowCursor {
  /** The row that has the keyboard. */
  row: number = 0;
  /** Ascending. */
  selection: readonly number[] = [];
  /** A row that the peer is to scroll into view. The peer clears it when it has. */
  wanted: number | undefined;
  protected model: RowModel;
  #anchor = 0;
  #lookup: Set<number> | undefined;
  /** Until something puts the keyboard on a row, it is on whichever comes first. */
  #isPlaced = false;
  /** Whether the user has moved the keyboard off the selection, with Ctrl. */
  #isApart = false;

  constructor(
    private readonly props: Readonly<Pick<RowsProps, "look" | "multiple" | "model">>,
    private readonly report: ReportOfRows,
  ) {
    this.model = props.model;
  }

  has(row: number): boolean {
    return (this.#lookup ??= new Set(this.selection)).has(row);
  }

  /**
   * Takes a new model, and gives the number of rows by which to scroll down so that the rows `inView` stay where they
   * are. A view that is at the top passes none, and stays there.
   */
  setModel(model: RowModel, inView: readonly number[]): number {
    const old = this.model;
    this.model = model;
    if (model === old) return 0;
    const shift = inView.length > 0 ? viewShift(model, old, inView, this.#isPlaced ? this.row : -1) : 0;
    if (!this.#isPlaced) return shift;
    if (old.count === 0 || model.count === 0) {
      [this.row, this.#anchor, this.wanted] = [0, 0, undefined];
      this.#isPlaced = this.#isApart = false;
      return shift;
    }
    const [row = -1, anchor = -1, wanted = -1] = rowsNow(model, old, [this.row, this.#anchor, this.wanted ?? this.row]);
    this.row = row >= 0 ? row : heirOfRow(model, old, this.row);
    this.#anchor = anchor >= 0 ? anchor : this.row;
    if (this.wanted !== undefined) this.wanted = wanted >= 0 ? wanted : undefined;
    return shift;
  }

  /** Takes a selection from code. The keyboard goes with it, so that Enter opens a row that is highlighted. */
  setSelection(rows: readonly number[]): void {
    this.#hold(rows);
    if (this.has(this.row)) [this.#isPlaced, this.#isApart] = [true, false];
    else if (rows.length > 0 && !this.#isApart) this.startAt(rows[0]!);
  }

  reveal(row: number): void {
    if (!(row >= 0 && row < this.model.count)) return;
    this.wanted = row;
    this.startAt(this.has(this.row) ? this.row : row);
  }

  /** Selects as a click on `row` does. */
  pick(row: number, { control, shift }: Pick<Modifiers, "control" | "shift">): void {
    const { multiple } = this.props;
    const isRange = multiple && shift;
    if (!isRange) this.#anchor = row;
    const rows = span(Math.min(this.#anchor, row), Math.max(this.#anchor, row));
    if (!multiple || !control) this.#hold(rows);
    else if (isRange ? this.has(this.#anchor) : !this.has(row))
      this.#hold([...new Set([...this.selection, ...rows])].sort((a, b) => a - b));
    else this.#hold(this.selection.filter((other) => other < rows[0]! || other > rows.at(-1)!));
    this.#moveTo(row);
    this.report("select", this.selection);
  }

  /** Acts on a key, in a view with room for `rowsPerPage`, and says whether it is one of its keys. */
  press(chord: KeyChord, rowsPerPage: number): boolean {
    const { key, control, shift } = chord;
    const { row } = this;
    const { count } = this.model;
    if (count === 0 || chord.alt || chord.meta) return false;
    const target = this.#targetOf(key, Math.max(1, Math.floor(rowsPerPage) - 1));
    if (target !== undefined) {
      const to = (this.wanted = Math.max(0, Math.min(count - 1, target)));
      if (control && !shift) this.#moveTo(to);
      else if (to !== row || !key.startsWith("Page")) this.pick(to, chord);
    } else if (key === " ") this.pick(row, { shift, control: control || !shift });
    else if (key === "Enter" && !control && !shift) this.report("activate", row);
    else if (key === FOLDING_KEYS[this.model.fold(row)] && !control && !shift) this.report("fold", row);
    else if (key.startsWith("Arrow")) {
      // Left and Right lead to no other row, and in GTK select this one.
      if (this.props.look !== "tree" && !control) this.pick(row, chord);
    } else if (control && key.toLowerCase() === "a") {
      if (!this.props.multiple) return true;
      this.#hold(shift ? [] : span(0, count - 1));
      this.#moveTo(row);
      this.report("select", this.selection);
    } else return false;
    return true;
  }

  #targetOf(key: string, page: number): number | undefined {
    const { row } = this;
    const targets: Record<string, number | undefined> = {
      ArrowUp: row - 1,
      ArrowDown: row + 1,
      PageUp: row - page,
      PageDown: row + page,
      Home: 0,
      End: this.model.count - 1,
    };
    return targets[key];
  }

  #hold(rows: readonly number[]): void {
    this.selection = rows;
    this.#lookup = undefined;
  }

  #moveTo(row: number): void {
    [this.row, this.#isPlaced, this.#isApart] = [row, true, !this.has(row)];
  }

  protected startAt(row: number): void {
    [this.row, this.#anchor, this.#isPlaced, this.#isApart] = [row, row, true, false];
  }
}
