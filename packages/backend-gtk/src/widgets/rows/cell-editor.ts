import type { Rect, RowsProps } from "@ruiby/kernel";
import { intersect, leadOfCell, placeCellEditor } from "@ruiby/kernel/layout";
import { watchBlur, whenIdle } from "../../common/blur.js";
import { isRightToLeft } from "../../common/direction.js";
import { afterEachLayout, afterLayout } from "../../native/frames.js";
import { Gtk } from "../../native/gi.js";
import { layOutWith, layoutItemOf } from "../../native/own-layout.js";
import type { ToggleButton, Widget } from "../../native/types.js";
import { gdkRectangle, isWithin, nodesIn, rectIn, windowOf } from "../../native/widget-tree.js";
import type { Definition } from "../../peer.js";
import { cellsOf } from "./index.js";

// A view reuses its cells for other rows, so a field inside one would lose its focus and caret when it scrolled away.
// This one lies over the view instead. The scrolled window ignores it, so it is placed after each layout.
export const cellEditor: Definition<"cellEditor"> = ({ widget: { props }, parent, self, emit, on }) => {
  const rows = parent!;
  const [frame, view, list] = [rows.native, rows.parts.inner!, rows.parts.control!];
  const native = new Gtk.Box({ cssName: "widget", overflow: Gtk.Overflow.HIDDEN });
  const stopLayingOut = layOutWith(native, {
    trades: () => false,
    measure: () => ({ minimum: 0, natural: 0 }),
    allocate() {},
  });
  let [note, field]: (Widget | undefined)[] = [];
  let stopPlacing: (() => void) | undefined;
  let opensList = props.opensList;
  native.insertAfter(frame, view);

  function place(): void {
    if (!note || !frame.getMapped()) return;
    const { row, column } = props.cell;
    const [whole, holder] = [rectIn(view, frame), cellsOf.get(rows)!.holderOf(row, column)];
    const flip = (rect: Rect): Rect => (isRightToLeft() ? { ...rect, x: whole.width - rect.x - rect.width } : rect);
    const port = intersect(rectIn(list, frame), whole);
    const cell = holder?.getMapped() ? flip(rectIn(holder, frame)) : { ...port, y: -whole.height, height: 0 };
    const lead = leadOfCell(rows.view.props as unknown as RowsProps, row, column);
    const own = { ...cell, x: cell.x + lead, width: Math.max(0, cell.width - lead) };
    const places = placeCellEditor(own, port, layoutItemOf(note), field && layoutItemOf(field));
    const { width, height } = intersect(cell, port);
    const isInView = width > 0 && height > 0;
    const area = flip(places.field);
    const shown = isInView ? intersect(area, port) : { x: 0, y: 0, width: 0, height: 0 };
    native.measure(Gtk.Orientation.HORIZONTAL, -1);
    native.sizeAllocate(gdkRectangle(shown), -1);
    field?.sizeAllocate(gdkRectangle({ ...area, x: area.x - shown.x, y: area.y - shown.y }), -1);
    note.setChildVisible(isInView);
    note.sizeAllocate(gdkRectangle(flip(places.note)), -1);
    if (opensList && isInView) whenIdle(openList);
    opensList &&= !isInView;
  }

  /** Not by activating the drop-down, which first shows its button pressed for a quarter of a second. */
  function openList(): void {
    if (!self.destroyed && field instanceof Gtk.DropDown) (field.getFirstChild() as ToggleButton).setActive(true);
  }

  function start(): void {
    if (self.destroyed) return;
    stopPlacing?.();
    stopPlacing = afterEachLayout(frame, place);
    const leave = (): void => emit("leave", undefined);
    watchBlur(self, () => (isWithin(windowOf(frame)?.getFocus(), view) ? whenIdle(leave) : leave()));
  }
  // The rows may be as new as this is, and not in their window yet.
  self.host.atCommit.add(start);
  on(frame, "map", start, true);

  return {
    native,
    set: { cell: () => afterLayout(frame, place), opensList() {} },
    setChildren([first, second]) {
      const [nextNote, nextField] = [first?.peer.native, second?.peer.native];
      if (nextNote !== note) {
        note?.unparent();
        nextNote?.setCanTarget(false);
        nextNote?.insertAfter(frame, native);
      }
      if (nextField !== field) {
        if (field) native.remove(field);
        if (nextField) native.append(nextField);
        if (nextField instanceof Gtk.DropDown)
          on(nodesIn(nextField, "popover")[0]!, "closed", () => whenIdle(() => emit("listClosed", undefined)));
      }
      [note, field] = [nextNote, nextField];
    },
    destroy() {
      stopPlacing?.();
      stopLayingOut();
      native.unparent();
    },
  };
};
