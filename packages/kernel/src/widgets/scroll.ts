import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A view onto one child that may be larger, with overlay scroll bars. It follows the focus, and keeps to what it shows as widgets come and go above that. */
export interface ScrollProps {
  /** When false, the child gets the view's width and only scrolls up and down. */
  horizontal: boolean;
}

export const scroll: Primitive<ScrollProps, NoEvents> = {
  kind: "scroll",
  capacity: 1,
  props: { horizontal: prop.flag(true) },
  events: {},
  describe: () => ({ role: "region" }),
};
