import { NO_MODIFIERS, RowCursor, type RowsEvents } from "@ruiby/kernel";
import { announceMultiple } from "../../common/announce.js";
import { attach, onKey } from "../../common/controllers.js";
import { unmirrored } from "../../common/direction.js";
import { withoutScrolling } from "../../common/focus.js";
import { modifiersOf } from "../../common/keys.js";
import { retire } from "../../common/scrolling.js";
import { Gdk, Gtk } from "../../native/gi.js";
import type { ScrolledWindow, Widget } from "../../native/types.js";
import { isWithin, windowOf } from "../../native/widget-tree.js";
import type { Definition, GtkPeer } from "../../peer.js";
import { Cells } from "./cells.js";
import { Columns } from "./columns.js";
import { CountedList } from "./counted-list.js";
import { RowsPlace } from "./place.js";
import { selectRows, selectedRows } from "./selection.js";

// The theme pads the cells of a grid, but hardly the rows of a list.
const LIST_MARGINS = { marginStart: 4, marginEnd: 4, marginTop: 4, marginBottom: 4 };

/** The cells of each rows peer. */
export const cellsOf = new WeakMap<GtkPeer, Cells>();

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
  const cells = new Cells(self, props.model, props.look === "list" ? LIST_MARGINS : {});
  const table = props.look === "list" ? undefined : new Gtk.ColumnView({ reorderable: false });
  const columns = table && new Columns(table, cells, props.look === "tree");
  const view = table ?? new Gtk.ListView({ factory: cells.factory(0) });
  const native = new Gtk.ScrolledWindow({ child: view, hasFrame: true });
  const inner = table?.getLastChild() ?? view;
  const selection = new Gtk.MultiSelection({ model: list.model });
  const cursor = new RowCursor(props, report);
  const place = new RowsPlace(self, inner, native.getVadjustment(), { cursor, cells, list });
  let isSelecting = false;
  view.setModel(selection);
  cellsOf.set(self, cells);
  columns?.onHeaderClick(self, (column) => emit("sort", column));
  if (!table) native.setPolicy(Gtk.PolicyType.NEVER, Gtk.PolicyType.AUTOMATIC);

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
    else if (cursor.press({ ...chord, key: unmirrored(chord.key) }, place.rowsPerPage)) place.takeFocus();
    else return false;
    return true;
  });

  const secondary = attach(view, new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY }), "first");
  on(secondary, "pressed", (_count: number, x: number, y: number) => {
    secondary.setState(Gtk.EventSequenceState.CLAIMED);
    rightClick(view.pick(x, y, Gtk.PickFlags.DEFAULT));
  });
  // A first press is left alone, so that a finger can still scroll.
  const primary = attach(inner, new Gtk.GestureClick(), "first");
  let selectsOnRelease = false;
  on(primary, "pressed", (count: number, x: number, y: number) => {
    const picked = inner.pick(x, y, Gtk.PickFlags.DEFAULT);
    const row = cells.rowWithin(picked);
    const folds = cells.bound.some((cell) => cell.arrow === picked && props.model.fold(cell.row) !== "leaf");
    selectsOnRelease = row !== undefined && !folds && count !== 2;
    if (row === undefined || selectsOnRelease) return;
    primary.setState(Gtk.EventSequenceState.CLAIMED);
    focusByClick();
    emit(folds ? "fold" : "activate", row);
  });
  on(primary, "released", (_count: number, x: number, y: number) => {
    const held = modifiersOf(primary.getCurrentEventState());
    primary.setState(Gtk.EventSequenceState.CLAIMED);
    const row = cells.rowWithin(inner.pick(x, y, Gtk.PickFlags.DEFAULT));
    if (row === undefined || !selectsOnRelease) return;
    cursor.wanted = row;
    focusByClick();
    cursor.pick(row, held);
  });

  /** A page that scrolled to the list would take the row from under the second click of a double click. */
  function focusByClick(): void {
    withoutScrolling(native, () => place.takeFocus());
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
    place.show();
  }

  function report<K extends keyof RowsEvents>(event: K, payload: RowsEvents[K]): void {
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
      columns: (titles) => columns?.show(titles),
      multiple: (multiple) => announceMultiple(inner, multiple),
      model: (model) => quietly(() => place.setModel(model)),
      selection(chosen) {
        cursor.setSelection(chosen);
        showSelection();
      },
      sort: (sort) => columns?.showSort(sort),
      reveal(request) {
        if (request) cursor.reveal(request.row);
        place.show();
      },
    },
    destroy() {
      list.destroy();
      columns?.show([]);
      view.setModel(null);
      retire(native, self.host);
    },
  };
};
