import type { CellCursor, CellHit, RowsProps } from "@ruiby/kernel";
import { styleOfColumn } from "@ruiby/kernel/layout";
import { attach } from "../../common/controllers.js";
import { modifiersOf } from "../../common/keys.js";
import { Gtk } from "../../native/gi.js";
import type { Widget } from "../../native/types.js";
import { rectIn } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import type { Cells } from "./cells.js";
import type { Columns } from "./columns.js";

interface ClickParts {
  readonly props: Readonly<RowsProps>;
  readonly cursor: CellCursor;
  readonly cells: Cells;
  readonly columns: Columns | undefined;
  readonly takeFocus: () => void;
}

/** Hands the clicks of the left button in `list` to the cursor. */
export function watchRowClicks(
  peer: GtkPeer,
  list: Widget,
  { props, cursor, cells, columns, takeFocus }: ClickParts,
): void {
  const click = attach(list, new Gtk.GestureClick(), "first");
  const claim = (): unknown => click.setState(Gtk.EventSequenceState.CLAIMED);
  let onRelease: "click" | "control" | undefined;

  function hitAt(x: number, y: number): CellHit | undefined {
    const row = cells.rowWithin(list.pick(x, y, Gtk.PickFlags.DEFAULT));
    if (row === undefined) return undefined;
    const { column, isAtEnd } = columns?.hitAt(x) ?? { column: 0, isAtEnd: false };
    const arrow = column === 0 && props.model.fold(row) !== "leaf" ? cells.at(row, 0)?.parts.arrow : undefined;
    const fold = arrow && rectIn(arrow, list);
    if (fold && x >= fold.x && x < fold.x + fold.width) return { row, column, arrow: "fold" };
    return isAtEnd && styleOfColumn(props, column).kind === "choice"
      ? { row, column, arrow: "choices" }
      : { row, column };
  }

  function act(hit: CellHit, count: number): void {
    const held = modifiersOf(click.getCurrentEventState());
    takeFocus();
    cursor.click(hit, count, held);
  }

  // A first press is mostly left alone, so that a finger can still scroll.
  peer.on(click, "pressed", (count: number, x: number, y: number) => {
    const hit = hitAt(x, y);
    const isFold = hit?.arrow === "fold";
    onRelease = hit && !isFold ? (cursor.isControl(hit) ? "control" : count === 2 ? undefined : "click") : undefined;
    if (!hit || onRelease === "click") return;
    claim();
    if (onRelease) cursor.pressControl(hit);
    else act(hit, count);
  });
  peer.on(click, "released", (_count: number, x: number, y: number) => {
    claim();
    const hit = hitAt(x, y);
    if (onRelease === "click" && hit) act({ ...hit, arrow: hit.arrow === "fold" ? undefined : hit.arrow }, 1);
    if (onRelease !== "control") return;
    takeFocus();
    cursor.releaseControl(hit);
  });
}
