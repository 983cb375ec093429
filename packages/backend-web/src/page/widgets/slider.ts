import type { KeyChord, Part, SliderProps } from "@ruiby/kernel";
import { SliderTrack, fitToRange, sliderAfterKey, sliderAfterWheel } from "@ruiby/kernel/input";
import type { ActionsOf } from "../../protocol/actions.js";
import { describe, make } from "../dom.js";
import type { Press, Wheel } from "../input/pointer.js";
import type { Context } from "../view/node.js";
import { View, type Contents, type Piece } from "../view/view.js";

export class Slider extends View<SliderProps, ActionsOf<"slider">> {
  /** What a screen reader sees and moves. Its own look cannot be made that of GTK in all browsers. */
  readonly #input = Object.assign(make("input", "unseen", this.element), { type: "range" });
  readonly #parts = { track: this.#add("track"), filled: this.#add("filled"), knob: this.#add("knob") };
  /** How far from its middle the knob was gripped. */
  #grip: number | undefined;

  constructor(context: Context) {
    super(context, "scale");
    this.element.classList.add("drags");
    this.#input.oninput = () => this.#moveTo(this.#input.valueAsNumber);
  }

  override get control(): HTMLElement {
    return this.#input;
  }

  override get focusable(): boolean {
    return true;
  }

  protected override show(): void {
    const { range, value, axis } = this.props;
    Object.assign(this.#input, { min: range.min, max: range.max, step: range.step, value });
    describe(this.#input, "aria-valuenow", value);
    describe(this.#input, "aria-orientation", axis);
    this.desk.moved.add(this);
    this.desk.schedule();
  }

  override place(): void {
    const places = this.#places;
    super.place();
    for (const name of ["track", "filled", "knob"] as const) this.putInside(this.#parts[name], places[name]);
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1) return false;
    this.window.focus.set(this, "pointer");
    this.#grip = this.#places.gripAt(press);
    if (this.#grip === undefined) this.onDrag(press);
    return true;
  }

  override onDrag(press: Press): void {
    this.#moveTo(this.#places.valueAt(press, this.#grip));
  }

  override onKey(chord: KeyChord): boolean {
    const value = sliderAfterKey(this.props, chord);
    return value !== undefined && this.#moveTo(value);
  }

  override onWheel({ steps }: Wheel): boolean {
    const across = this.desk.isMirrored ? -steps.x : steps.x;
    return !this.isWheelForPage && this.#moveTo(sliderAfterWheel(this.props, across, steps.y));
  }

  override read(): Contents {
    return { value: Number(this.#input.ariaValueNow) };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "knob" ? { element: this.#parts.knob } : undefined;
  }

  #add(name: string): HTMLElement {
    return make("div", name, this.element);
  }

  get #places(): SliderTrack {
    return new SliderTrack(this.props, this.content);
  }

  #moveTo(wanted: number): true {
    const value = fitToRange(wanted, this.props.range);
    if (value === this.props.value) return true;
    this.update({ value });
    this.act("change", value, "value");
    return true;
  }
}
