import { isRightToLeft } from "../../common/direction.js";
import type { Adjustment, ColumnView } from "../../native/types.js";
import { rectIn } from "../../native/widget-tree.js";

/**
 * How far a table has scrolled sideways. Where its columns start at the right, GTK 4.14 still counts from the left and
 * 4.18 does not. Which it is shows when the columns first overflow.
 */
export class Sideways {
  readonly adjustment: Adjustment;
  /** How far it could scroll at the last layout. */
  #hidden = 0;
  #countsFromRight: boolean | undefined;

  /** `table` is in its scrolled window already. */
  constructor(private readonly table: ColumnView) {
    this.adjustment = table.getHadjustment()!;
  }

  /** Holds the start of the columns still. Call it after a layout. */
  follow(): void {
    const { adjustment, table } = this;
    const [before, hidden] = [this.#hidden, Math.max(0, adjustment.getUpper() - adjustment.getPageSize())];
    this.#hidden = hidden;
    if (!isRightToLeft() || hidden === before) return;
    this.#countsFromRight ??= rectIn(table.getFirstChild()!, table).x < 0;
    if (!this.#countsFromRight) adjustment.setValue(Math.min(adjustment.getValue(), before) + hidden - before);
  }

  /** Scrolls as little as shows a span of the header, and says whether it had to. */
  show(x: number, width: number): boolean {
    const { adjustment } = this;
    const [before, start] = [adjustment.getValue(), this.#countsFromRight ? adjustment.getUpper() - x - width : x];
    adjustment.clampPage(start, start + width);
    return adjustment.getValue() !== before;
  }
}
