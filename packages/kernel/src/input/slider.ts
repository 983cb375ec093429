import { clamp } from "../layout/geometry.js";
import type { KeyChord } from "../values/keys.js";
import type { SliderProps } from "../widgets/slider.js";

const STEPS_PER_NOTCH = 10;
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

/** Where a key takes a slider, before that is fitted to its range. */
export function sliderAfterKey(
  { range, value }: SliderProps,
  { key, control, shift, alt, meta }: KeyChord,
): number | undefined {
  const steps = STEPS.get(key);
  if (shift || alt || meta) return undefined;
  if (steps) return value + range.step * (control ? Math.sign(steps) * 10 : steps);
  return key === "Home" ? range.min : key === "End" ? range.max : undefined;
}

/** The same for notches of the wheel, to the right and down. */
export function sliderAfterWheel({ range, value }: SliderProps, dx: number, dy: number): number {
  return value + (dx - dy) * STEPS_PER_NOTCH * range.step;
}

/** How far along its track the knob is, from 0 to 1. */
export function shareOfRange({ range: { min, max }, value }: SliderProps): number {
  // Halves, so that the widest range does not overflow.
  return clamp((value / 2 - min / 2) / (max / 2 - min / 2) || 0, 0, 1);
}
