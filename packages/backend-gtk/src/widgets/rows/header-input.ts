import { attach } from "../../common/controllers.js";
import { isRightToLeft } from "../../common/direction.js";
import { Gtk } from "../../native/gi.js";
import type { ColumnView } from "../../native/types.js";
import { pointIn } from "../../native/widget-tree.js";
import type { GtkPeer } from "../../peer.js";
import type { Columns } from "./columns.js";

/**
 * Takes the pointer in a table's header. GTK would sort by itself on a click, cannot drag the last column, and lets
 * an edge slip from the pointer while its column expands.
 */
export function watchHeader(
  peer: GtkPeer,
  table: ColumnView,
  columns: Columns,
  onClick: (column: number) => void,
): void {
  const header = table.getFirstChild()!;
  const { widths } = columns;
  // On the table, because the header itself slides when a drag changes how far the view can scroll.
  const drag = attach(table, new Gtk.GestureDrag(), "first");
  let press: { x: number; y: number; column: number | undefined } | undefined;

  const inHeader = (x: number, y: number): number | undefined => {
    const point = pointIn(table, { x, y }, header);
    return point.y >= 0 && point.y < header.getHeight() ? Math.floor(point.x) : undefined;
  };

  peer.on(drag, "drag-begin", (x: number, y: number) => {
    const across = inHeader(x, y);
    press = undefined;
    drag.setState(across === undefined ? Gtk.EventSequenceState.DENIED : Gtk.EventSequenceState.CLAIMED);
    if (across === undefined) return;
    const isOnEdge = widths.startDrag(columns.fromStart(across), table.getWidth());
    press = { x, y, column: isOnEdge ? undefined : columns.hitAt(across).column };
  });
  peer.on(drag, "drag-update", (dx: number) => {
    if (!press || press.column !== undefined) return;
    widths.dragBy(isRightToLeft() ? -dx : dx);
    columns.fit();
  });
  peer.on(drag, "drag-end", (dx: number, dy: number) => {
    const [column, across] = [press?.column, press && inHeader(press.x + dx, press.y + dy)];
    press = undefined;
    if (column !== undefined && across !== undefined && columns.hitAt(across).column === column) onClick(column);
  });

  peer.on(attach(header, new Gtk.EventControllerMotion(), "first"), "motion", (x: number) => {
    const isOnEdge = press
      ? press.column === undefined
      : widths.gripAt(columns.fromStart(x), table.getWidth()) !== undefined;
    // Not on the header, where GTK takes it away at each motion.
    for (let title = header.getFirstChild(); title; title = title.getNextSibling())
      title.setCursorFromName(isOnEdge ? "col-resize" : null);
  });
}
