import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Children in columns and rows, each where its placement's `cell` says, by the rules of GtkGrid. */
export interface TableProps {
  /** Between columns, and between rows. */
  spacing: number;
  /** Whether all columns have one width and all rows one height. */
  homogeneous: boolean;
}

export const table: Primitive<TableProps, NoEvents> = {
  kind: "table",
  capacity: Infinity,
  props: { spacing: prop.pixels(), homogeneous: prop.flag() },
  events: {},
  describe: () => ({ role: "table" }),
};
