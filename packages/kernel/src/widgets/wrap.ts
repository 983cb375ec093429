import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** Children at their natural width, left to right, that break into lines like words. Each fills its line's height. */
export interface WrapProps {
  /** Between children, and between lines. */
  spacing: number;
}

export const wrap: Primitive<WrapProps, NoEvents> = {
  kind: "wrap",
  capacity: Infinity,
  props: { spacing: prop.pixels() },
  events: {},
  describe: () => ({ role: "generic" }),
};
