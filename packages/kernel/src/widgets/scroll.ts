import type { WidgetView } from "../backend/contract.js";
import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A view onto one child that may be larger, with overlay scroll bars. It follows the focus, and keeps to what it shows as widgets come and go above that. */
export interface ScrollProps {
  /** When false, the child gets the view's width and only scrolls up and down. */
  horizontal: boolean;
  /** Whether it keeps to the end. It lets go while it is scrolled away from there. `ScrollCourse` has the rules. */
  follow?: boolean;
  /** Each new object asks to scroll to the top, the bottom or a widget inside, once the view shows and is laid out. */
  scrollTo?: { readonly goal: "start" | "end" | WidgetView } | null;
}

export const scroll: Primitive<ScrollProps, NoEvents> = {
  kind: "scroll",
  capacity: 1,
  props: { horizontal: prop.flag(true), follow: prop.flag(), scrollTo: prop.trusted<ScrollProps["scrollTo"]>(null) },
  events: {},
  describe: () => ({ role: "region" }),
};
