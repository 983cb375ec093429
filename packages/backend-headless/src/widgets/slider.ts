import {
  fitToRange,
  type KeyChord,
  type Part,
  type Rect,
  type AllSetters,
  type SliderEvents,
  type SliderProps,
} from "@ruiby/kernel";
import { SliderTrack, sliderAfterKey, sliderAfterWheel } from "@ruiby/kernel/input";
import { even, type Look } from "@ruiby/kernel/style";
import { contains, insets, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { fillRect, paintBox } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Contents } from "../view/node.js";
import { View, type Piece } from "../view/view.js";

export class Slider extends View<SliderProps, SliderEvents> {
  readonly node = "scale";
  readonly set: AllSetters<SliderProps> = this.storing("axis", "range", "value");
  /** How far from its middle the knob was gripped. */
  #grip: number | undefined;

  override get look(): Look {
    return { padding: insets(12), minWidth: 10, minHeight: 10, radius: 0 };
  }

  override get focusable(): boolean {
    return true;
  }

  protected override get ring(): Rect | undefined {
    return super.ring && shrink(this.#places.track, insets(-12));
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

  override onWheel({ dx, dy }: Wheel): boolean {
    return !this.isWheelForPage && this.#moveTo(sliderAfterWheel(this.props, dx, dy));
  }

  protected override paintContent(g: Context): void {
    const { palette, enabled, pointer } = this;
    const { track, filled, knob } = this.#places;
    const border = insets(1);
    if (!enabled) {
      paintBox(g, track, { background: palette.disabledFill, border, borderColor: palette.disabledBorder, radius: 2 });
      paintBox(g, knob, {
        sheen: even(palette.disabledFill),
        border,
        borderColor: palette.disabledBorder,
        radius: knob.width,
      });
      return;
    }
    fillRect(g, track, palette.trough, 2);
    fillRect(g, filled, palette.accent, 2);
    const sheen = pointer && contains(knob, pointer) ? palette.button.hover : palette.button.rest;
    const borderColor = this.window.mouse.holder === this ? palette.accentBorder : palette.border;
    paintBox(g, knob, { sheen, border, borderColor, radius: knob.width, shadow: "rgba(0,0,0,0.025)" });
  }

  override read(): Contents {
    return { value: this.props.value };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "knob" ? { bounds: this.#places.knob } : undefined;
  }

  get #places(): SliderTrack {
    return new SliderTrack(this.props, this.content);
  }

  #moveTo(value: number): true {
    this.props.value = fitToRange(value, this.props.range);
    this.emit("change", this.props.value);
    return true;
  }
}
