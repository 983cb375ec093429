import type { NoEvents, Primitive } from "./primitive.js";

/**
 * Holds the body of a dialog. It adds nothing to its child: no size, no look and no stop for Tab. Once the child needs
 * more room than the screen has for a body, it takes that room and scrolls like a `scroll`.
 */
export type OverflowProps = Record<never, never>;

export const overflow: Primitive<OverflowProps, NoEvents> = {
  kind: "overflow",
  capacity: 1,
  props: {},
  events: {},
  describe: () => ({ role: "none" }),
};
