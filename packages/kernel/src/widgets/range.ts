/** The numbers that a spin or a slider offers. `min` is at most `max`, and `step` is above 0. */
export interface Range {
  readonly min: number;
  readonly max: number;
  /** What an arrow key or a spin's button adds. Page Up adds ten steps. */
  readonly step: number;
  /** The decimals that are shown, and that a value from the user is rounded to. */
  readonly digits: number;
}

export const DEFAULT_RANGE: Range = { min: 0, max: 100, step: 1, digits: 0 };

/** The number nearest to `value` that `range` can show. */
export function fitToRange(value: number, { min, max, digits }: Range): number {
  // Adding 0 turns -0 into 0.
  return Math.min(max, Math.max(min, Number(value.toFixed(digits)))) + 0;
}
