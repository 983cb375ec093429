import type { Axis } from "../values/geometry.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Two children with a divider that the user drags. Neither shrinks below its minimum. */
export interface PanedProps {
  axis: Axis;
  /** The first child's share of the length. It holds when the length changes. */
  fraction: number;
}

/** What a paned reports. */
export interface PanedEvents {
  /** The user moved the divider to this fraction. */
  change: number;
}

export const paned: Primitive<PanedProps, PanedEvents> = {
  kind: "paned",
  capacity: 2,
  props: { axis: prop.choice("vertical", "horizontal"), fraction: prop.fraction(0.5) },
  events: { change: { sets: "fraction" } },
  describe: ({ fraction }) => ({ role: "group", value: fraction }),
};
