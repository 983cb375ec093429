import type { Axis } from "../values/geometry.js";
import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";
import { DEFAULT_RANGE, type Range } from "./range.js";

/** A knob on a track. A click on the track moves the knob there. A vertical one has its maximum at the top. */
export interface SliderProps {
  axis: Axis;
  range: Range;
  /** Always within the range. */
  value: number;
}

/** What a slider reports. */
export interface SliderEvents {
  /** Rounded to the range's digits. */
  change: number;
}

export const slider: Primitive<SliderProps, SliderEvents> = {
  kind: "slider",
  props: { axis: prop.choice("horizontal", "vertical"), range: prop.trusted(DEFAULT_RANGE), value: prop.number() },
  events: { change: { sets: "value" } },
  resends: { range: "value" },
  describe: ({ value }) => ({ role: "slider", value }),
};
