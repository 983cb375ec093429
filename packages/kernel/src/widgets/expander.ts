import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A title with an arrow that shows or hides one child. */
export interface ExpanderProps {
  text: string;
  open: boolean;
}

/** What an expander reports. */
export interface ExpanderEvents {
  change: boolean;
}

export const expander: Primitive<ExpanderProps, ExpanderEvents> = {
  kind: "expander",
  capacity: 1,
  props: { text: prop.text(), open: prop.flag() },
  events: { change: { sets: "open" } },
  describe: ({ text, open }) => ({ role: "button", text, value: open, checked: open }),
};
