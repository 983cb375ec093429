import type { NoEvents, Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A border around one child. */
export interface FrameProps {
  /** An empty title takes no room. */
  title: string;
}

export const frame: Primitive<FrameProps, NoEvents> = {
  kind: "frame",
  capacity: 1,
  props: { title: prop.text() },
  events: {},
  describe: ({ title }) => ({ role: "group", text: title }),
};
