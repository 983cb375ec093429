import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";
import type { CellPlace } from "./rows.js";

/**
 * Floats over one cell of the rows that hold it, and scrolls with that cell. Its first child is a note, which shows
 * beside the cell, and its second, if it has one, a field that covers the cell. `placeCellEditor` has the rules. The
 * field keeps the focus while its cell is out of view.
 */
export interface CellEditorProps {
  /** In the rows' present model. */
  cell: CellPlace;
  /** Whether a field that is a combo starts with its list open. It never changes. */
  opensList: boolean;
}

/** What a cell editor reports. */
export interface CellEditorEvents {
  /** The user has moved the focus out of it, within its window. If they clicked a row, the rows report that first. */
  leave: void;
  /** The list of its combo has closed. The combo reports a new choice first. */
  listClosed: void;
}

export const cellEditor: Primitive<CellEditorProps, CellEditorEvents> = {
  kind: "cellEditor",
  capacity: 2,
  floating: true,
  props: { cell: prop.trusted<CellPlace>({ row: 0, column: 0 }), opensList: prop.flag() },
  events: { leave: {}, listClosed: {} },
  describe: () => ({ role: "generic" }),
};
