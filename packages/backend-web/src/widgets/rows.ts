import { CellCursor, NO_MODIFIERS, rowsNow, type CellPlace, type RowModel } from "@ruiby/kernel";
import type { Definition, WebPeer } from "../mirror/peer.js";
import { Seen } from "../mirror/seen.js";
import type { RowPlace } from "../protocol/props.js";
import { RowWindow, columnsOf, textsOf } from "./row-window.js";

/** `ColumnWidths` reads no more. */
const SAMPLED_ROWS = 20;

/** The cursor of each peer. A page has only the rows near its view, so a test reads the selection here. */
export const cursors: WeakMap<WebPeer, CellCursor> = new WeakMap();

export const rows: Definition<"rows"> = (peer) => {
  const { props } = peer;
  const cursor = new CellCursor(props, (event, payload) => peer.emit(event, payload as never));
  const view = new RowWindow();
  const seen = new Seen<{ model: RowModel; columns: readonly string[]; shifted: number }>(peer.mirror);
  let { model } = props;
  /** By how many rows new models have moved the view in all, and how many of those the page has been told of. */
  let [shifted, told] = [0, 0];
  let sampled = -1;
  cursors.set(peer, cursor);

  function takePlace(): RowPlace {
    const { row, column, showsColumn, wanted, wantedColumn } = cursor;
    const shift = shifted - told;
    told = seen.send({ model, columns: props.columns, shifted }).shifted;
    cursor.wanted = cursor.wantedColumn = undefined;
    return { row, column, showsColumn, shift, wanted, wantedColumn };
  }

  function takeSample(): string[][] | undefined {
    const length = Math.min(model.count, SAMPLED_ROWS);
    if (sampled >= length) return undefined;
    sampled = length;
    return Array.from({ length }, (_, row) => textsOf(model, row, columnsOf(props)));
  }

  function refresh(): void {
    if (cursor.wanted !== undefined) view.include(cursor.wanted, model.count);
    peer.showLater("slice", (holding) => view.slice(model, columnsOf(props), cursor, holding));
    peer.showLater("sample", takeSample);
    peer.showLater("place", takePlace);
  }

  /** Where a row that the user saw is now, or -1. */
  function rowNow(row: number): number {
    const old = seen.value?.model;
    return !old || row >= old.count ? -1 : old === model ? row : rowsNow(model, old, [row])[0]!;
  }

  const isSameColumn = (column: number): boolean => seen.value?.columns[column] === props.columns[column];

  function cellNow({ row, column }: CellPlace): CellPlace | undefined {
    const now = rowNow(row);
    return now >= 0 && isSameColumn(column)
      ? { row: now, column: Math.min(column, columnsOf(props).length) }
      : undefined;
  }

  /** Makes a setter or a handler after which the page gets the rows again. */
  const refreshing =
    <T>(change: (value: T) => unknown) =>
    (value: T): void => {
      change(value);
      refresh();
    };

  return {
    set: {
      ...peer.mirroring("look", "columnStyles", "multiple", "sort"),
      columns: refreshing((columns) => {
        peer.show("columns", columns);
        sampled = -1;
      }),
      model: refreshing((next) => {
        const shift = cursor.setModel(next, view.held(model.count));
        model = next;
        shifted += shift;
        view.moveTo(view.first + shift, model.count);
      }),
      selection: refreshing((selection) => cursor.setSelection(selection)),
      reveal: refreshing((request) => request && cursor.revealCell(request)),
    },
    takesFocus: () => true,
    // Each click is followed from the model that the user saw.
    repurposed() {},
    startAfresh() {
      [told, sampled] = [shifted - view.first, -1];
      seen.forget();
      view.forget();
    },
    on: {
      view({ first, count, isAtTop }) {
        [view.count, view.isAtTop] = [count, isAtTop];
        view.moveTo(first + shifted - (seen.value?.shifted ?? shifted), model.count);
        if (view.needsMore(model.count)) peer.resend("slice");
      },
      click: refreshing(({ arrow, count, control, shift, ...aimed }) => {
        const cell = cellNow(aimed);
        if (!cell || (arrow === "fold" && model.fold(cell.row) === "leaf")) return;
        if (!arrow && cursor.isControl(cell)) cursor.pressControl(cell);
        else cursor.click({ ...cell, arrow }, count, { control, shift });
      }),
      release: (aimed) => cursor.releaseControl(aimed ? cellNow(aimed) : undefined),
      context: refreshing((aimed) => {
        const row = rowNow(aimed);
        if (row >= 0 && !cursor.has(row)) cursor.pick(row, NO_MODIFIERS);
      }),
      key: refreshing(({ chord, rowsPerPage }) => cursor.press(chord, rowsPerPage)),
      sort(column) {
        if (props.look !== "list" && column < props.columns.length && isSameColumn(column)) peer.emit("sort", column);
      },
    },
  };
};

export const cellEditor: Definition<"cellEditor"> = (peer) => ({
  set: peer.mirroring("cell", "opensList"),
  on: { leave: () => peer.emit("leave", undefined), listClosed: () => peer.emit("listClosed", undefined) },
});
