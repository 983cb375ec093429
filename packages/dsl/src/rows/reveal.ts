// Scrolling rows from code. It waits for the end of the tick, by which the rows may have moved.
import { misuse, quote, type RowsProps, type Widget } from "@ruiby/kernel";
import type { RowsState } from "./rows-state.js";

function revealLater(widget: Widget<RowsProps>, rowNow: () => number): void {
  widget.defer(() => {
    const row = rowNow();
    if (row >= 0 && row < widget.props.model.count) widget.set("reveal", { row });
  });
}

export function revealItem<T>(widget: Widget<RowsProps>, state: RowsState<T>, item: T): void {
  widget.assertAlive("reveal a row");
  const rowNow = (): number => state.rowOf(state.positionOf(item));
  if (rowNow() < 0) throw misuse(`cannot reveal ${quote(item)}: it is not among the rows that show.`, widget.word);
  revealLater(widget, rowNow);
}

export function revealEdge(widget: Widget<RowsProps>, edge: unknown): void {
  widget.assertAlive("scroll it");
  if (edge !== "start" && edge !== "end")
    throw misuse(`scrollTo() takes "start" or "end", not ${quote(edge)}. For a row, use reveal(row).`, widget.word);
  revealLater(widget, () => (edge === "start" ? 0 : widget.props.model.count - 1));
}
