import { CellCursor, NO_MODIFIERS, type RowsEvents } from "@ruiby/kernel";
import { announceMultiple } from "../../common/announce.js";
import { attach, onKey } from "../../common/controllers.js";
import { unmirrored } from "../../common/direction.js";
import { withoutScrolling } from "../../common/focus.js";
import { retire } from "../../common/scrolling.js";
import { afterLayout } from "../../native/frames.js";
import { Gdk, Gtk } from "../../native/gi.js";
import type { ScrolledWindow, Widget } from "../../native/types.js";
import { isWithin, windowOf } from "../../native/widget-tree.js";
import type { Definition, GtkPeer } from "../../peer.js";
import { steadyTableFrame } from "../../versions/table-frame.js";
import { addCellStyles } from "./cell-parts.js";
import { Cells } from "./cells.js";
import { Columns } from "./columns.js";
import { CountedList } from "./counted-list.js";
import { watchHeader } from "./header-input.js";
import { RowsPlace } from "./place.js";
import { watchRowClicks } from "./row-clicks.js";
import { selectRows, selectedRows } from "./selection.js";

/** The cells of each rows peer. */
export const cellsOf = new WeakMap<GtkPeer, Cells>();
/** The columns of each that has a header. */
export const columnsOf = new WeakMap<GtkPeer, Columns>();

/** GTK's own Tab would visit every row before it left. */
function leaveByTab(native: ScrolledWindow, backward: boolean): void {
  const window = windowOf(native)!;
  const focused = window.getFocus();
  native.setCanFocus(false);
  const moved = window.childFocus(backward ? Gtk.DirectionType.TAB_BACKWARD : Gtk.DirectionType.TAB_FORWARD);
  native.setCanFocus(true);
  const next = window.getFocus();
  // Having come round, GTK takes a view around it for one that holds no control.
  if (!moved || (next instanceof Gtk.ScrolledWindow && isWithin(native, next))) window.setFocus(focused);
}

// GTK's rules for clicks and keys go by positions and differ between versions, so the cursor takes the input first.
export const rows: Definition<"rows"> = ({ widget: { props }, self, emit, on, coalesced }) => {
  const list = new CountedList();
  const cells = new Cells(self, props, (cell) => emit("press", cell));
  const table = props.look === "list" ? undefined : new Gtk.ColumnView({ reorderable: false });
  const view = table ?? new Gtk.ListView({ factory: cells.factory(0) });
  const native = new Gtk.ScrolledWindow({ child: view, hasFrame: true });
  const columns = table && new Columns(self, props, table, cells);
  const stopSteadying = table && steadyTableFrame(native);
  const inner = table?.getLastChild() ?? view;
  const selection = new Gtk.MultiSelection({ model: list.model });
  const cursor = new CellCursor(props, report);
  const place = new RowsPlace(self, inner, native.getVadjustment(), { cursor, cells, list });
  let isSelecting = false;
  view.setModel(selection);
  cellsOf.set(self, cells);
  if (columns) columnsOf.set(self, columns);
  if (columns) watchHeader(self, table, columns, (column) => column < props.columns.length && emit("sort", column));
  if (!table) native.setPolicy(Gtk.PolicyType.NEVER, Gtk.PolicyType.AUTOMATIC);

  if (table) on(native.getVadjustment(), "value-changed", () => cursor.showsColumn && afterLayout(view, showRing));

  // These two come from screen readers, and from the rarer keys that are left to GTK.
  on(view, "activate", (row: number) => emit("activate", row));
  on(selection, "selection-changed", () => {
    if (isSelecting) return;
    const chosen = selectedRows(selection);
    const added = chosen.filter((row) => !cursor.has(row));
    if (props.multiple) cursor.setSelection(chosen);
    else if (added.length === 1) cursor.setSelection(added);
    report("select", cursor.selection);
  });

  const focus = attach(native, new Gtk.EventControllerFocus());
  on(focus, "enter", () => place.onEnter());
  // When GTK finds no row to focus, it settles for the scrolled window, which has no use for keys.
  on(
    focus,
    "enter",
    coalesced(() => native.isFocus() && place.takeFocus()),
  );
  onKey(self, view, "first", (chord) => {
    if (chord.key === "Tab" && !chord.alt && !chord.meta) leaveByTab(native, chord.shift);
    else if (cursor.press({ ...chord, key: unmirrored(chord.key) }, place.rowsPerPage)) keepFocus();
    else return false;
    showCursor();
    return true;
  });

  const secondary = attach(view, new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY }), "first");
  on(secondary, "pressed", (_count: number, x: number, y: number) => {
    secondary.setState(Gtk.EventSequenceState.CLAIMED);
    rightClick(view.pick(x, y, Gtk.PickFlags.DEFAULT));
  });
  // A page that scrolled to the list would take the row from under the second click of a double click.
  const takeFocus = (): void => withoutScrolling(native, () => place.takeFocus());
  watchRowClicks(self, inner, { props, cursor, cells, columns, takeFocus });

  /** The key may have opened an editor, which has the focus by now. */
  function keepFocus(): void {
    if (isWithin(windowOf(view)?.getFocus(), view)) place.takeFocus();
  }

  function showRing(): void {
    if (!self.destroyed) cells.showRing(cursor.showsColumn ? cursor : undefined);
  }

  function showCursor(): void {
    place.show();
    if (cursor.wantedColumn !== undefined) columns?.refit(cursor.wantedColumn);
    cursor.wantedColumn = undefined;
    if (props.columnStyles.length > 0) afterLayout(view, showRing);
  }

  function rightClick(picked: Widget | null): void {
    const row = cells.rowWithin(picked);
    if (row !== undefined && !cursor.has(row)) cursor.pick(row, NO_MODIFIERS);
  }

  function quietly(change: () => void): void {
    isSelecting = true;
    try {
      change();
    } finally {
      isSelecting = false;
    }
  }

  function showSelection(): void {
    quietly(() => selectRows(selection, cursor.selection, list.length));
    showCursor();
  }

  function report<K extends keyof RowsEvents>(event: K, payload: Required<RowsEvents>[K]): void {
    if (event === "select") showSelection();
    emit(event, payload as never);
  }

  return {
    native,
    control: inner,
    grabFocus: () => place.takeFocus(),
    announced: table ? [table, inner] : [view],
    rightClick,
    inner: view,
    surfaces: table ? [table, inner] : [view],
    set: {
      look() {},
      // The styles follow each change of the titles, and show both.
      columns() {},
      columnStyles(styles) {
        if (styles.length > 0) addCellStyles();
        columns?.show();
      },
      multiple: (multiple) => announceMultiple(inner, multiple),
      model(model) {
        quietly(() => place.setModel(model));
        columns?.refit();
      },
      selection(chosen) {
        cursor.setSelection(chosen);
        showSelection();
      },
      sort: (sort) => columns?.showSort(sort),
      reveal(request) {
        if (request) cursor.revealCell(request);
        showCursor();
      },
    },
    destroy() {
      stopSteadying?.();
      list.destroy();
      columns?.show([]);
      view.setModel(null);
      cells.forget(0);
      retire(native, self.host);
    },
  };
};
