import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Shows one child at a time, under a row of tabs made from each placement's `title`. */
export interface TabsProps {
  /** The child that shows. It is set again after each change of children. */
  index: number;
}

/** What tabs report. */
export interface TabsEvents {
  change: number;
}

export const tabs: Primitive<TabsProps, TabsEvents> = {
  kind: "tabs",
  capacity: Infinity,
  props: { index: prop.index(0) },
  events: { change: { sets: "index" } },
  resends: { children: "index" },
  describe: ({ index }) => ({ role: "tablist", value: index }),
};
