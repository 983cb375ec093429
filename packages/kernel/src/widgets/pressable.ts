import type { ClickEvents } from "./button.js";
import type { Primitive } from "./primitive.js";

/** Makes one child act as a button, for pointer and keyboard. It adds no size, and no look but a focus ring. */
export type PressableProps = Record<never, never>;

export const pressable: Primitive<PressableProps, ClickEvents> = {
  kind: "pressable",
  capacity: 1,
  props: {},
  events: { click: {} },
  describe: () => ({ role: "button" }),
};
