import type { RowsProps, SortOrder } from "@ruiby/kernel";
import { shortenText } from "@ruiby/kernel/layout";
import { attach, isPlain, onKey } from "../../common/controllers.js";
import { unmirrored } from "../../common/direction.js";
import { retire } from "../../common/scrolling.js";
import { nextFrame } from "../../native/frames.js";
import { GLib, Gdk, Gtk } from "../../native/gi.js";
import { wakeLoop } from "../../native/loop.js";
import type { ColumnView, ColumnViewColumn, SelectionModel, Widget } from "../../native/types.js";
import { childrenOf, windowOf } from "../../native/widget-tree.js";
import type { Definition, GtkPeer } from "../../peer.js";
import { nameParts } from "../../versions/names.js";
import { Cells, rowAround } from "./cells.js";
import { CountedList } from "./counted-list.js";

const NO_POSITION = 0xffff_ffff;
const NARROWEST_COLUMN = 40;
// The theme pads the cells of a grid, but hardly the rows of a list.
const LIST_MARGINS = { marginStart: 4, marginEnd: 4, marginTop: 4, marginBottom: 4 };

/** The cells of each rows peer. */
export const cellsOf = new WeakMap<GtkPeer, Cells>();

export function selectedRows(selection: SelectionModel): number[] {
  const set = selection.getSelection();
  const size = Number(set.getSize());
  const first = set.getMinimum();
  const isRange = set.getMaximum() - first + 1 === size;
  return Array.from({ length: size }, (_, index) => (isRange ? first + index : set.getNth(index)));
}

function select(selection: SelectionModel, rows: readonly number[], count: number): void {
  if (selection instanceof Gtk.SingleSelection) {
    // Only code may clear it: the user cannot, with Ctrl and a click.
    selection.setCanUnselect(true);
    selection.setSelected(rows[0] ?? NO_POSITION);
    return selection.setCanUnselect(false);
  }
  const set = Gtk.Bitset.newEmpty();
  for (const row of rows) set.add(row);
  selection.setSelection(set, Gtk.Bitset.newRange(0, count));
}

export const headersOf = (view: Widget): Widget[] => childrenOf(view.getFirstChild()!);

const isWithin = (inner: Widget | null | undefined, outer: Widget): boolean =>
  inner === outer || inner?.isAncestor(outer) === true;

export const rows: Definition<"rows"> = ({ widget: { props }, self, emit, on }) => {
  const list = new CountedList();
  const cells = new Cells(self, props.model, props.look === "list" ? LIST_MARGINS : {});
  const table = props.look === "list" ? undefined : new Gtk.ColumnView({ reorderable: false });
  const view = table ?? new Gtk.ListView({ factory: cells.factory(0) });
  const native = new Gtk.ScrolledWindow({ child: view, hasFrame: true });
  let columns: ColumnViewColumn[] = [];
  const inner = table?.getLastChild() ?? view;
  let toReveal: RowsProps["reveal"] = null;
  let selection: SelectionModel;
  cellsOf.set(self, cells);
  on(view, "activate", (row: number) => emit("activate", row));
  if (table) watchHeaders(table);
  else native.setPolicy(Gtk.PolicyType.NEVER, Gtk.PolicyType.AUTOMATIC);
  if (props.look === "tree") watchFolding();
  // GTK's own Tab would visit every row before it left.
  onKey(self, view, "first", ({ key, shift, alt, meta }) => {
    if (key !== "Tab" || alt || meta) return false;
    const window = windowOf(view)!;
    const focused = window.getFocus();
    native.setCanFocus(false);
    const moved = window.childFocus(shift ? Gtk.DirectionType.TAB_BACKWARD : Gtk.DirectionType.TAB_FORWARD);
    native.setCanFocus(true);
    if (!moved) focused?.grabFocus();
    return true;
  });

  const secondary = attach(view, new Gtk.GestureClick({ button: Gdk.BUTTON_SECONDARY }), "first");
  on(secondary, "pressed", (_count: number, x: number, y: number) => {
    secondary.setState(Gtk.EventSequenceState.CLAIMED);
    rightClick(view.pick(x, y, Gtk.PickFlags.DEFAULT));
  });
  // GTK would select after the second press, by when the handler may have replaced the rows. So it never sees that one.
  const primary = attach(inner, new Gtk.GestureClick(), "first");
  on(primary, "pressed", (count: number, x: number, y: number) => {
    const cell = count === 2 && cellIn(inner.pick(x, y, Gtk.PickFlags.DEFAULT));
    if (!cell) return;
    primary.setState(Gtk.EventSequenceState.CLAIMED);
    emit("activate", cell.row);
  });
  on(view, "map", () => void reveal());

  const cellIn = (picked: Widget | null): Cells["bound"][number] | undefined =>
    cells.bound.find(({ label }) => isWithin(picked, rowAround(label)));

  function rightClick(picked: Widget | null): void {
    const cell = cellIn(picked);
    if (cell && !selection.isSelected(cell.row)) selection.selectItem(cell.row, true);
  }

  /** GTK can scroll to a row only once it knows the heights. */
  async function reveal(): Promise<void> {
    if (!toReveal || !view.getMapped()) return;
    await nextFrame(view);
    if (self.destroyed || !toReveal) return;
    const { row } = toReveal;
    toReveal = null;
    if (row >= 0 && row < props.model.count) inner.activateAction("list.scroll-to-item", GLib.Variant.newUint32(row));
    wakeLoop();
  }

  /** GTK would sort by itself on a click. Here the word sorts, and then says which arrow to show. */
  function watchHeaders(grid: ColumnView): void {
    const header = grid.getFirstChild()!;
    const click = attach(header, new Gtk.GestureClick(), "first");
    on(click, "pressed", () => click.setState(Gtk.EventSequenceState.CLAIMED));
    on(click, "released", (_count: number, x: number, y: number) => {
      const picked = header.pick(x, y, Gtk.PickFlags.DEFAULT);
      const column = headersOf(grid).findIndex((title) => isWithin(picked, title));
      if (column >= 0) emit("sort", column);
    });
  }

  function watchFolding(): void {
    const click = attach(view, new Gtk.GestureClick(), "first");
    on(click, "pressed", (_count: number, x: number, y: number) => {
      const picked = view.pick(x, y, Gtk.PickFlags.DEFAULT);
      const cell = cells.bound.find(({ arrow }) => arrow === picked);
      if (!cell || props.model.fold(cell.row) === "leaf") return;
      click.setState(Gtk.EventSequenceState.CLAIMED);
      emit("fold", cell.row);
    });
    onKey(self, view, "first", (chord) => {
      if (!isPlain(chord) || (chord.key !== "ArrowLeft" && chord.key !== "ArrowRight")) return false;
      const focused = windowOf(view)?.getFocus();
      const cell = focused && cells.bound.find(({ label }) => label.isAncestor(focused));
      if (cell && props.model.fold(cell.row) === (unmirrored(chord.key) === "ArrowLeft" ? "open" : "closed"))
        emit("fold", cell.row);
      return true;
    });
  }

  function showSort(sort: SortOrder | null): void {
    table?.sortByColumn(null, Gtk.SortType.ASCENDING);
    const column = sort && columns[sort.column];
    if (column) table?.sortByColumn(column, sort.descending ? Gtk.SortType.DESCENDING : Gtk.SortType.ASCENDING);
  }

  function showColumns(titles: readonly string[]): void {
    if (!table) return;
    showSort(null);
    for (const column of columns) table.removeColumn(column);
    cells.forget();
    columns = titles.map((title, index) => {
      const factory = cells.factory(index, props.look === "tree" && index === 0);
      // A column shows an arrow only if it has a sorter. This one is never asked to compare.
      const sorter = new Gtk.MultiSorter();
      return new Gtk.ColumnViewColumn({
        title: shortenText(title),
        factory,
        sorter,
        expand: true,
        fixedWidth: NARROWEST_COLUMN,
      });
    });
    for (const column of columns) table.appendColumn(column);
    nameParts(() => [table.getFirstChild(), ...headersOf(table)], [titles.join(" "), ...titles]);
    showSort(props.sort);
  }

  return {
    native,
    control: inner,
    announced: table ? [table, inner] : [view],
    rightClick,
    inner: view,
    surfaces: table ? [table, inner] : [view],
    set: {
      look() {},
      columns: showColumns,
      multiple(multiple) {
        const made = multiple ? new Gtk.MultiSelection() : new Gtk.SingleSelection({ autoselect: false });
        made.setModel(list.model);
        view.setModel((selection = made));
        on(made, "selection-changed", () => emit("select", selectedRows(made)));
      },
      model: (model) => cells.show(model, () => list.resize(model.count)),
      selection: (chosen) => select(selection, chosen, props.model.count),
      sort: showSort,
      reveal(request) {
        toReveal = request;
        void reveal();
      },
    },
    destroy() {
      list.destroy();
      showColumns([]);
      view.setModel(null);
      retire(native, self.host);
    },
  };
};
