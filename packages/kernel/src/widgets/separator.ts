import type { Axis } from "../values/geometry.js";
import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A thin line. */
export interface SeparatorProps {
  /** The direction in which the line runs. */
  axis: Axis;
}

export const separator: Primitive<SeparatorProps, NoEvents> = {
  kind: "separator",
  props: { axis: prop.choice("horizontal", "vertical") },
  events: {},
  describe: () => ({ role: "separator" }),
};
