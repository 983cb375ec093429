import { MAX_SIDE } from "../values/geometry.js";
import { CELL, leadOfCell, styleOfColumn, type CellRules } from "./cells.js";

const NARROWEST = 40;
const NARROWEST_DRAGGED = 24;
/** Columns share equally down to this width, even if that cuts some text short. */
const READABLE = 64;
const WIDEST_FITTED = 200;
const SAMPLED_ROWS = 20;
/** No more than this many characters can fit into the widest fitted column. */
const SAMPLED_CHARACTERS = 80;
const GRIP = 4;
/** Less room than this, after columns that all have a width, goes to the last. */
const LEAST_SPARE = 16;
/** The padding, and the line between two cells. */
const AROUND_TEXT = 2 * CELL.padding + 1;
const BESIDE_TEXT = { text: 0, choice: CELL.mark, button: 2 * CELL.buttonPadding };

/** The widths at which a column cuts nothing short: as it is, and with the arrow of a sort beside its title. */
interface Need {
  readonly plain: number;
  readonly sorted: number;
}

/** A column's width before any spare room is shared out. */
export interface ColumnBase {
  readonly width: number;
  /** Whether it gets an equal share of the spare room. */
  readonly shares: boolean;
}

/**
 * The widths of the columns of one view. Those without a width share the rest equally. Where that leaves too little
 * to read, each takes what its title and first rows need, and the view scrolls sideways.
 */
export class ColumnWidths {
  /** What the user has set by dragging, for as long as the column has that title and that width of its own. */
  readonly #dragged = new Map<number, { readonly width: number; readonly of: string }>();
  #needs: Need[] = [];
  #sampled = { columns: "", rows: -1 };
  #drag: { readonly column: number; readonly widths: readonly number[] } | undefined;

  constructor(
    private readonly rules: CellRules,
    private readonly widthOfText: (text: string, isTitle: boolean) => number,
  ) {}

  basesIn(room: number): ColumnBase[] {
    const fixed = this.rules.columns.map((_, column) => this.#fixedWidth(column));
    const sharing = [...fixed.keys()].filter((column) => fixed[column] === 0);
    const share = (room - sum(fixed)) / sharing.length;
    const needs = sharing.length === 0 || share >= READABLE ? [] : this.#measureNeeds();
    const isTight = sharing.some((column) => (needs[column]?.plain ?? 0) > share);
    const fills = sharing.length === 0 && room - sum(fixed) < LEAST_SPARE;
    return fixed.map((width, column) => ({
      width: width || (isTight ? needs[column]!.sorted : NARROWEST),
      shares: width === 0 || (fills && column === fixed.length - 1),
    }));
  }

  widthsIn(room: number): number[] {
    const bases = this.basesIn(room);
    const spare = Math.max(0, room - sum(bases.map(({ width }) => width)));
    const count = bases.filter(({ shares }) => shares).length;
    let served = 0;
    return bases.map(({ width, shares }) =>
      shares ? width + Math.floor(spare / count) + Number(served++ < spare % count) : width,
    );
  }

  /** The column whose far edge is within the pointer's reach at `x`, which counts from the start of the first. */
  gripAt(x: number, room: number): number | undefined {
    let edge = 0;
    const column = this.widthsIn(room).findIndex((width) => x >= (edge += width) - GRIP && x < edge + GRIP);
    return column < 0 ? undefined : column;
  }

  /** Starts a drag if there is a grip at `x`, and says whether there is. */
  startDrag(x: number, room: number): boolean {
    const column = this.gripAt(x, room);
    this.#drag = column === undefined ? undefined : { column, widths: this.widthsIn(room) };
    return column !== undefined;
  }

  /** The columns before the dragged one stop sharing, or its edge would not stay under the pointer. */
  dragBy(distance: number): void {
    if (!this.#drag) return;
    const { column: last, widths } = this.#drag;
    const wanted = Math.min(MAX_SIDE, Math.max(NARROWEST_DRAGGED, Math.round(widths[last]! + distance)));
    for (let column = 0; column <= last; column++)
      this.#dragged.set(column, { width: column === last ? wanted : widths[column]!, of: this.#identityOf(column) });
  }

  #identityOf(column: number): string {
    return `${styleOfColumn(this.rules, column).width} ${this.rules.columns[column]}`;
  }

  #fixedWidth(column: number): number {
    const dragged = this.#dragged.get(column);
    return dragged?.of === this.#identityOf(column) ? dragged.width : styleOfColumn(this.rules, column).width;
  }

  /** It stops measuring once it has seen enough rows, so that live data does not shake the columns. */
  #measureNeeds(): Need[] {
    const { columns, model } = this.rules;
    const now = { columns: columns.join("\0"), rows: Math.min(model.count, SAMPLED_ROWS) };
    if (now.columns === this.#sampled.columns && now.rows <= this.#sampled.rows) return this.#needs;
    this.#sampled = now;
    return (this.#needs = columns.map((title, column) => {
      const cells = Array.from({ length: now.rows }, (_, row) => this.#needOfCell(row, column));
      const ofTitle = this.widthOfText(title.slice(0, SAMPLED_CHARACTERS).toWellFormed(), true);
      const fitting = (width: number): number =>
        Math.min(WIDEST_FITTED, Math.max(NARROWEST, Math.max(width, ...cells) + AROUND_TEXT));
      return { plain: fitting(ofTitle), sorted: fitting(ofTitle + CELL.mark) };
    }));
  }

  #needOfCell(row: number, column: number): number {
    const { kind } = styleOfColumn(this.rules, column);
    const lead = leadOfCell(this.rules, row, column);
    if (kind === "check" || kind === "progress") return lead + (kind === "check" ? CELL.mark : READABLE - AROUND_TEXT);
    const text = this.rules.model.text(row, column).slice(0, SAMPLED_CHARACTERS).toWellFormed();
    return lead + BESIDE_TEXT[kind] + this.widthOfText(text, false);
  }
}

const sum = (lengths: readonly number[]): number => lengths.reduce((total, length) => total + length, 0);
