import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A bar that is partly filled. */
export interface ProgressProps {
  /** How far a task has come, or how full something is. It never changes. */
  look: "progress" | "level";
  fraction: number;
}

export const progress: Primitive<ProgressProps, NoEvents> = {
  kind: "progress",
  props: { look: prop.choice("progress", "level"), fraction: prop.fraction() },
  events: {},
  describe: ({ look, fraction }) => ({ role: look === "level" ? "meter" : "progressbar", value: fraction }),
};
