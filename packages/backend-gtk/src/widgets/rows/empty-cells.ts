import { clearTimeout, setTimeout } from "node:timers";
import { nameWidget } from "../../common/announce.js";
import type { ListItem, Widget } from "../../native/types.js";
import { childrenOf } from "../../native/widget-tree.js";
import { leaveEmpty } from "../../versions/tables.js";
import { saysClassNames } from "../../versions/version.js";
import type { CellPlan } from "./cell-parts.js";

const NAMING_DELAY_MS = 100;
const NAMING_SLICE_MS = 5;

/** A cell that has a row, but no widgets yet. */
export interface EmptyCell {
  readonly item: ListItem;
  readonly column: number;
  readonly plan: CellPlan;
  row: number;
  /** What a screen reader hears of it. */
  name?: string;
}

/** What the names of empty cells are made from. */
interface Namer {
  textOf(cell: EmptyCell): string;
  /** For each row, the widget inside one of its cells. */
  landmarks(): ReadonlyMap<number, Widget>;
}

/** The cells of a view that have not been near its viewport. An older GTK shows them to screen readers, so there they get names in spare time. */
export class EmptyCells {
  readonly #cells = new Map<ListItem, EmptyCell>();
  #timer: NodeJS.Timeout | undefined;

  constructor(private readonly namer: Namer) {}

  get all(): Iterable<EmptyCell> {
    return this.#cells.values();
  }

  get size(): number {
    return this.#cells.size;
  }

  add(item: ListItem, column: number, plan: CellPlan): void {
    this.#cells.set(item, { item, column, plan, row: item.getPosition() });
    leaveEmpty(item);
    this.nameLater();
  }

  delete(item: ListItem): void {
    this.#cells.delete(item);
    if (this.#cells.size > 0) return;
    clearTimeout(this.#timer);
    this.#timer = undefined;
  }

  /** Call it when their texts may have changed. */
  nameLater(): void {
    if (this.#cells.size > 0 && saysClassNames())
      this.#timer ??= setTimeout(() => this.#name(), NAMING_DELAY_MS).unref();
  }

  #name(): void {
    this.#timer = undefined;
    const landmarks = this.namer.landmarks();
    const holders = new Map<number, Widget[]>();
    const holderOf = ({ row, column }: EmptyCell): Widget | undefined => {
      const line = holders.has(row) ? undefined : landmarks.get(row)?.getParent()?.getParent();
      if (line) holders.set(row, childrenOf(line));
      return holders.get(row)?.[column];
    };
    let deadline: number | undefined;
    for (const cell of this.#cells.values()) {
      const text = this.namer.textOf(cell);
      const holder = text !== cell.name && holderOf(cell);
      if (!holder) continue;
      nameWidget(holder, (cell.name = text));
      if (performance.now() > (deadline ??= performance.now() + NAMING_SLICE_MS)) return this.nameLater();
    }
  }
}
