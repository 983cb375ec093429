import type { Axis } from "../values/geometry.js";
import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Children in a line. Each fills the other axis. */
export interface BoxProps {
  axis: Axis;
  spacing: number;
  /** Room between its edge and its children. Unlike margins, `bg` covers it. */
  padding: number;
  /** Whether all children get the same room. */
  homogeneous: boolean;
  /** Its ARIA role. */
  role: "generic" | "toolbar" | "radiogroup" | "group";
}

export const box: Primitive<BoxProps, NoEvents> = {
  kind: "box",
  capacity: Infinity,
  props: {
    axis: prop.choice("vertical", "horizontal"),
    spacing: prop.pixels(),
    padding: prop.pixels(),
    homogeneous: prop.flag(),
    role: prop.choice("generic", "toolbar", "radiogroup", "group"),
  },
  events: {},
  describe: ({ role }) => ({ role }),
};
