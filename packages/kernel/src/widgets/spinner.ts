import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A sign that work of unknown length goes on. It is 16 px square, and grows to the shorter side of its room. */
export interface SpinnerProps {
  /** Otherwise it shows nothing, and keeps its room. */
  active: boolean;
  /** Whether it stands at its first frame, because the app's clock is not the real one. It never changes. */
  still: boolean;
}

export const spinner: Primitive<SpinnerProps, NoEvents> = {
  kind: "spinner",
  props: { active: prop.flag(), still: prop.flag() },
  events: {},
  describe: ({ active }) => ({ role: "progressbar", value: active }),
};
