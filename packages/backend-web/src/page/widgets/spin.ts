import type { Axis, KeyChord, Part, Point, SpinProps } from "@ruiby/kernel";
import { isBare } from "@ruiby/kernel/input";
import { exactly, type Extent } from "@ruiby/kernel/layout";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe, make } from "../dom.js";
import type { TextProps } from "../editing/editable.js";
import { Field } from "../editing/field.js";
import type { Press, Wheel } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import type { Contents, Piece, Use } from "../view/view.js";

type Props = SpinProps & TextProps;

const BUTTON_WIDTH = 35;
const TEXT_PADDING = 6;
const LEAST_TEXT_WIDTH = 28;
const MOST_CHARACTERS = 10;
const STEPS = new Map(Object.entries({ ArrowUp: 1, ArrowDown: -1, PageUp: 10, PageDown: -10 }));
const REPEAT = { after: 500, every: 50 };

export class Spin extends Field<Props, ActionsOf<"spin">> {
  readonly #input = Object.assign(make("input", "", this.element), { role: "spinbutton", inputMode: "decimal" });
  readonly #buttons = new Map([-1, 1].map((steps) => [steps, this.#makeButton(steps)]));
  #repeating: ReturnType<typeof setTimeout> | undefined;

  constructor(context: Context) {
    super(context, "spinbutton");
    this.listen();
  }

  get control(): HTMLInputElement {
    return this.#input;
  }

  protected override show(changes: Partial<Props>): void {
    const { range, value } = this.props;
    for (const [name, number] of Object.entries({ min: range.min, max: range.max, now: value }))
      describe(this.#input, `aria-value${name}`, number);
    for (const [steps, button] of this.#buttons) describe(button, "aria-disabled", !this.#canStep(steps));
    super.show(changes);
  }

  protected override measureContent(axis: Axis): Extent {
    const { face, props } = this;
    if (axis === "vertical") return exactly(face.lineHeight + 2 * TEXT_PADDING);
    const { min, max, digits } = props.range;
    const characters = Math.min(MOST_CHARACTERS, Math.max(min.toFixed(digits).length, max.toFixed(digits).length));
    return exactly(Math.max(LEAST_TEXT_WIDTH, characters * face.characterWidth) + 2 * (TEXT_PADDING + BUTTON_WIDTH));
  }

  override onKey(chord: KeyChord, isLate: boolean): Use {
    const steps = STEPS.get(chord.key);
    if (!isBare(chord) || !(steps || chord.key === "Enter")) return super.onKey(chord, isLate);
    this.desk.decisive = steps ? this.act("step", steps) : this.act("activate", null);
    return true;
  }

  override onBlur(): void {
    this.act("finish", null);
    super.onBlur();
  }

  override onPress(press: Press): Use {
    const [steps] = [...this.#buttons].find(([, button]) => button.contains(press.target)) ?? [];
    if (steps === undefined) return super.onPress(press);
    if (press.button !== 1 || !this.#canStep(steps)) return true;
    const step = (wait: number): void => {
      this.act("step", steps);
      if (!this.desk.settings.isTesting) this.#repeating = setTimeout(step, wait, REPEAT.every);
    };
    this.#takeFocus();
    step(REPEAT.after);
    return true;
  }

  override onRelease(): void {
    clearTimeout(this.#repeating);
  }

  override onCancel(): void {
    this.onRelease();
  }

  override onWheel({ steps }: Wheel): boolean {
    if (this.isWheelForPage) return false;
    if (!this.focused) this.#takeFocus();
    if (steps.y !== 0) this.act("step", -Math.sign(steps.y));
    return true;
  }

  override takesTextAt({ x, y }: Point): boolean {
    return document.elementFromPoint(x, y) === this.#input;
  }

  override read(): Contents {
    return { ...super.read(), value: Number(this.#input.ariaValueNow) };
  }

  override readPart({ name, index }: Part): Piece | undefined {
    return name === "step" ? { element: this.#buttons.get(index) } : undefined;
  }

  #makeButton(steps: number): HTMLElement {
    const button = Object.assign(make("button", "", this.element), { ariaLabel: steps < 0 ? "Less" : "More" });
    make("i", `symbol ${steps < 0 ? "minus" : "plus"}`, button);
    button.onclick = ({ detail }) => detail === 0 && this.act("step", steps);
    return button;
  }

  /** GTK selects the text as it does so, which leaves the caret at the end of the next number. */
  #takeFocus(): void {
    this.window.focus.set(this, "pointer");
    this.select(this.everything);
  }

  #canStep(steps: number): boolean {
    const { range, value } = this.props;
    return steps < 0 ? value > range.min : value < range.max;
  }
}
