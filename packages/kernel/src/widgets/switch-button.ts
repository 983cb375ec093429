import type { Primitive } from "./primitive.js";
import { prop } from "./props.js";
import type { ToggleEvents } from "./toggle.js";

/** A switch, and after it a text. A click on either flips it, and so does a drag of its knob to the other end. */
export interface SwitchButtonProps {
  text: string;
  /** As a label's. */
  wrap: boolean;
  checked: boolean;
}

export const switchButton: Primitive<SwitchButtonProps, ToggleEvents> = {
  kind: "switchButton",
  props: { text: prop.text(), wrap: prop.flag(), checked: prop.flag() },
  events: { change: { sets: "checked" } },
  describe: ({ text, checked }) => ({ role: "switch", text, checked, value: checked }),
};

/** The pixels from one end of the knob's way to the other. */
const TRAVEL = 24;

/** Tells a click on a switch from a drag of its knob. GTK's own rules for that differ between its versions. */
export class SwitchPress {
  #isDrag = false;
  #isOn: boolean;

  /** `isOnSwitch` is false for a press on the text, which is never a drag. `turn` is called as the knob changes ends. */
  constructor(
    private readonly isOnSwitch: boolean,
    private readonly wasOn: boolean,
    private readonly turn: (on: boolean) => void,
  ) {
    this.#isOn = wasOn;
  }

  /** Whether a release over the widget is to flip it. */
  get isClick(): boolean {
    return !this.#isDrag;
  }

  /** The pointer is this many pixels from the press, toward the end that is on. */
  move(ahead: number): void {
    this.#isDrag ||= this.isOnSwitch && Math.abs(ahead) > TRAVEL / 2;
    const isOn = ahead > (this.wasOn ? -TRAVEL : TRAVEL) / 2;
    if (this.#isDrag && isOn !== this.#isOn) this.turn((this.#isOn = isOn));
  }
}
