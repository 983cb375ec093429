import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";

/** A control that is on or off. */
export interface ToggleProps {
  /** It never changes. The user can only turn a radio on; the word turns its siblings off. */
  look: "check" | "radio" | "button";
  text: string;
  /** As a label's. Only a check box and a radio wrap. */
  wrap?: boolean;
  checked: boolean;
}

/** What a toggle reports. */
export interface ToggleEvents {
  change: boolean;
}

const ROLES = { check: "checkbox", radio: "radio", button: "button" };

export const toggle: Primitive<ToggleProps, ToggleEvents> = {
  kind: "toggle",
  props: { look: prop.choice("check", "radio", "button"), text: prop.text(), wrap: prop.flag(), checked: prop.flag() },
  events: { change: { sets: "checked" } },
  describe: ({ look, text, checked }) => ({ role: ROLES[look], text, checked, value: checked }),
};
