import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";
import { DEFAULT_RANGE, type Range } from "./range.js";

/**
 * A number to type, with minus and plus buttons. Its text is edited like an entry's. While the user types, a text
 * that `readNumber` reads and that lies in the range is reported at once, and the text is left as typed. One that it
 * refuses brings back the value from before the typing, and stays. On Enter or on leaving an edited text, a number is
 * fitted to the range and anything else gives way to the last value. `SpinEditor` does all of that.
 */
export interface SpinProps {
  range: Range;
  /** Always within the range. Setting the number that the text already means leaves the text alone. */
  value: number;
}

/** What a spin reports. */
export interface SpinEvents {
  change: number;
  /** Why the text is refused, or an empty message when the user has mended it. Setting another value ends it too, unreported. */
  refusal: string;
  /** Enter was pressed. */
  activate: void;
}

export const spin: Primitive<SpinProps, SpinEvents> = {
  kind: "spin",
  props: { range: prop.trusted(DEFAULT_RANGE), value: prop.number() },
  events: { change: { sets: "value" }, refusal: {}, activate: {} },
  resends: { range: "value" },
  describe: ({ value, range }) => ({ role: "spinbutton", value, text: value.toFixed(range.digits), editable: true }),
};
