import {
  fitToRange,
  type KeyChord,
  type Part,
  type Point,
  type Rect,
  type AllSetters,
  type SliderEvents,
  type SliderProps,
} from "@ruiby/kernel";
import { centered, clamp, contains, insets, shrink } from "../geometry.js";
import type { Press, Wheel } from "../input/pointer.js";
import { fillRect, paintBox } from "../paint/shapes.js";
import type { Context } from "../paint/skia.js";
import type { Look } from "../style/style.js";
import { even } from "../style/theme.js";
import type { Contents } from "../view/node.js";
import { View, type Piece } from "../view/view.js";

const TRACK = 4;
const KNOB = 20;
const STEPS = new Map(
  Object.entries({
    ArrowRight: 1,
    ArrowUp: 1,
    "+": 1,
    ArrowLeft: -1,
    ArrowDown: -1,
    "-": -1,
    PageUp: 10,
    PageDown: -10,
  }),
);

export class Slider extends View<SliderProps, SliderEvents> {
  readonly node = "scale";
  readonly set: AllSetters<SliderProps> = this.storing("axis", "range", "value");
  /** How far from its middle the knob was gripped. */
  #grip = 0;

  override get look(): Look {
    return { padding: insets(12), minWidth: 10, minHeight: 10, radius: 0 };
  }

  override get focusable(): boolean {
    return true;
  }

  protected override get ring(): Rect | undefined {
    return super.ring && shrink(this.#track, insets(-12));
  }

  override onPress(press: Press): boolean {
    if (press.button !== 1) return false;
    this.window.focus.set(this, "pointer");
    const onKnob = contains(this.#knob, press);
    this.#grip = onKnob ? this.#along(press) - this.#share * this.#travel : 0;
    if (!onKnob) this.onDrag(press);
    return true;
  }

  override onDrag(press: Press): void {
    const { min, max } = this.props.range;
    const share = clamp((this.#along(press) - this.#grip) / this.#travel, 0, 1);
    this.#moveTo(min * (1 - share) + max * share);
  }

  override onKey({ key, control, shift, alt, meta }: KeyChord): boolean {
    const { range, value } = this.props;
    const steps = STEPS.get(key);
    if (shift || alt || meta) return false;
    if (steps) return this.#moveTo(value + range.step * (control ? Math.sign(steps) * 10 : steps));
    return (key === "Home" || key === "End") && this.#moveTo(key === "Home" ? range.min : range.max);
  }

  override onWheel({ dx, dy }: Wheel): boolean {
    return !this.isWheelForPage && this.#moveTo(this.props.value + (dx - dy) * 10 * this.props.range.step);
  }

  protected override paintContent(g: Context): void {
    const { palette, enabled, pointer } = this;
    const [track, knob] = [this.#track, this.#knob];
    const border = insets(1);
    if (!enabled) {
      paintBox(g, track, { background: palette.disabledFill, border, borderColor: palette.disabledBorder, radius: 2 });
      paintBox(g, knob, {
        sheen: even(palette.disabledFill),
        border,
        borderColor: palette.disabledBorder,
        radius: KNOB,
      });
      return;
    }
    const length = Math.round(this.#share * this.#travel) + 2;
    const filled = this.#isRow
      ? { ...track, width: length }
      : { ...track, y: track.y + track.height - length, height: length };
    fillRect(g, track, palette.trough, 2);
    fillRect(g, filled, palette.accent, 2);
    const sheen = pointer && contains(knob, pointer) ? palette.button.hover : palette.button.rest;
    const borderColor = this.window.mouse.holder === this ? palette.accentBorder : palette.border;
    paintBox(g, knob, { sheen, border, borderColor, radius: KNOB, shadow: "rgba(0,0,0,0.025)" });
  }

  override read(): Contents {
    return { value: this.props.value };
  }

  override readPart({ name }: Part): Piece | undefined {
    return name === "knob" ? { bounds: this.#knob } : undefined;
  }

  get #isRow(): boolean {
    return this.props.axis === "horizontal";
  }

  get #track(): Rect {
    const { content } = this;
    return this.#isRow ? centered(content, content.width, TRACK) : centered(content, TRACK, content.height);
  }

  /** How far the knob can move. */
  get #travel(): number {
    return Math.max(1, (this.#isRow ? this.#track.width : this.#track.height) - TRACK);
  }

  get #share(): number {
    const { min, max } = this.props.range;
    // Halves, so that the widest range does not overflow.
    return clamp((this.props.value / 2 - min / 2) / (max / 2 - min / 2) || 0, 0, 1);
  }

  get #knob(): Rect {
    const { x, y } = this.#track;
    const offset = Math.floor((this.#isRow ? this.#share : 1 - this.#share) * this.#travel);
    const corner = this.#isRow ? { x: x + offset, y } : { x, y: y + offset };
    return centered({ ...corner, width: TRACK, height: TRACK }, KNOB);
  }

  /** How far a point is from where the knob's middle is at the minimum. */
  #along({ x, y }: Point): number {
    const track = this.#track;
    return (this.#isRow ? x - track.x : track.y + track.height - y) - TRACK / 2;
  }

  #moveTo(value: number): true {
    this.props.value = fitToRange(value, this.props.range);
    this.emit("change", this.props.value);
    return true;
  }
}
