import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A button that drops down a list of choices. */
export interface ComboProps {
  /** An open list stays open when they change, and the choice that is lit stays lit. */
  choices: readonly string[];
  /** -1 shows none of them. It is set again after each change of `choices`. */
  index: number;
}

/** What a combo reports. */
export interface ComboEvents {
  change: number;
}

export const combo: Primitive<ComboProps, ComboEvents> = {
  kind: "combo",
  props: { choices: prop.texts(), index: prop.index(-1) },
  events: { change: { sets: "index" } },
  resends: { choices: "index" },
  describe: ({ choices, index }) => ({
    role: "combobox",
    text: choices[index] ?? "",
    value: choices[index],
    editable: true,
  }),
};
