import { RuibyError, checkKeys, quote, type Text } from "@ruiby/kernel";
import { nice, tickStep, ticks } from "d3-array";
import { timeTicks } from "d3-time";
import { clamp } from "../drawing/arguments.js";
import type { Extent } from "./column.js";
import { momentLabel, tickLabel, timeLabel, valueLabel } from "./labels.js";

/** One axis of a plot. An end that is left out follows the data. */
export interface AxisOptions {
  min?: number | Date;
  max?: number | Date;
  /** What it measures. */
  label?: Text;
  /** Whether its values are milliseconds since 1970, shown in local time. They are if the data or an end is a date. */
  time?: boolean;
  /** Writes a value, for the ticks and the tracker. */
  format?(value: number): Text;
  /** `false` leaves out its ticks and its label. */
  visible?: boolean;
}

/** A marked value on an axis. */
export interface Tick {
  readonly value: number;
  readonly text: Text;
}

const LARGEST = Number.MAX_VALUE;
const LEAST_SPAN = 1e-300;
/** Half of what a Date holds, so that ticks beyond an end are dates too. */
const LAST_DATE = 4.32e15;
/** Above this, ticks are worked out in this unit, where no difference overflows. */
const HUGE = 1e290;

const finite = (value: number): number => clamp(value, -LARGEST, LARGEST);

/** Without a tick that comes early: every second day is the 31st and then the 1st. */
function evenly(times: readonly number[]): number[] {
  const gaps = times.slice(1).map((time, index) => time - times[index]!);
  const usual = Math.max(...gaps);
  return times.filter((_, index) => (gaps[index] ?? usual) > 0.6 * usual || gaps.length === 0);
}

export function checkAxis(options: AxisOptions, word: string): AxisOptions {
  checkKeys(options, ["min", "max", "label", "time", "format", "visible"], word);
  const { min, max, format } = options;
  for (const end of [min, max]) {
    const isNumber = Number.isFinite(end instanceof Date ? end.getTime() : end);
    if (end !== undefined && !isNumber) throw new RuibyError(`${quote(end)} is not a finite number or a date.`);
  }
  if (Number(min) > Number(max)) throw new RuibyError(`"min" (${quote(min)}) is above "max" (${quote(max)}).`);
  if (format !== undefined && typeof format !== "function")
    throw new RuibyError(`"format" must be a function, not ${quote(format)}.`);
  return options;
}

export function isTimeAxis({ time, min, max }: AxisOptions, hasDates: boolean): boolean {
  return time ?? (hasDates || min instanceof Date || max instanceof Date);
}

/** The range that an axis shows, its ticks, and where values lie on it. */
export class Axis implements Extent {
  min: number;
  max: number;
  readonly #isTime: boolean;
  #from = 0;
  #to = 1;

  constructor(
    readonly options: AxisOptions,
    data: Extent,
    isTime: boolean,
  ) {
    const [fixedMin, fixedMax] = [options.min, options.max].map((end) => (end === undefined ? undefined : Number(end)));
    const hasData = data.min <= data.max;
    let min = finite(fixedMin ?? (hasData ? data.min : Math.min(0, (fixedMax ?? 1) - 1)));
    let max = finite(fixedMax ?? (hasData ? data.max : min + 1));
    this.#isTime = isTime && Math.max(Math.abs(min), Math.abs(max)) <= LAST_DATE;
    // One value, or all data beyond a fixed end: there is no range until one is made up.
    if (max - min <= Math.max(this.#isTime ? 0 : Math.abs(min) * 1e-13, LEAST_SPAN)) {
      const center = fixedMin === undefined ? max : min;
      const room = this.#isTime ? 30_000 : Math.abs(center) > 1e-290 ? Math.abs(center) / 10 : 1;
      min = fixedMin !== undefined && fixedMax === undefined ? center : center - room;
      max = fixedMax !== undefined && fixedMin === undefined ? center : center + room;
    }
    [this.min, this.max] = [finite(min), finite(max)];
  }

  get span(): number {
    return finite(this.max - this.min);
  }

  get #unit(): number {
    return Math.max(-this.min, this.max) > HUGE ? HUGE : 1;
  }

  /** Moves the ends that follow the data outward, to the nearest of about `count` ticks. */
  round(count: number): void {
    if (this.#isTime) return;
    const unit = this.#unit;
    const [min, max] = nice(this.min / unit, this.max / unit, count);
    if (this.options.min === undefined) this.min = Math.min(this.min, finite(min * unit));
    if (this.options.max === undefined) this.max = Math.max(this.max, finite(max * unit));
  }

  include(min: number, max: number): void {
    [this.min, this.max] = [Math.min(this.min, finite(min)), Math.max(this.max, finite(max))];
  }

  /** Lays it between two pixels. */
  place(from: number, to: number): void {
    [this.#from, this.#to] = [from, to];
  }

  // Halves, because the difference of two numbers may be too large for one.
  toPixel(value: number): number {
    const share = (value / 2 - this.min / 2) / (this.max / 2 - this.min / 2);
    return this.#from + clamp(share, -1e12, 1e12) * (this.#to - this.#from);
  }

  toValue(pixel: number): number {
    const share = (pixel - this.#from) / (this.#to - this.#from);
    return 2 * (this.min / 2 + share * (this.max / 2 - this.min / 2));
  }

  /** Whether a pixel lies on it, to within the rounding of a pixel column. */
  holds(pixel: number): boolean {
    return pixel >= Math.min(this.#from, this.#to) - 0.5 && pixel <= Math.max(this.#from, this.#to) + 0.5;
  }

  /** About `count` round values. */
  ticks(count: number): Tick[] {
    const { min, max } = this;
    const unit = this.#unit;
    const values = this.#isTime
      ? evenly(timeTicks(new Date(Math.ceil(min)), new Date(Math.floor(max)), count).map(Number)).filter(
          (time) => time >= min && time <= max,
        )
      : ticks(min / unit, max / unit, count).map((value) => finite(value * unit));
    const step = values.length > 1 ? finite(values[1]! - values[0]!) : undefined;
    const write = this.#isTime
      ? timeLabel(step ?? this.span / 2)
      : tickLabel(step ?? finite(tickStep(min / unit, max / unit, 2 * count) * unit), Math.max(-min, max));
    return values.map((value) => ({ value, text: (this.options.format ?? write)(value) }));
  }

  /** At least `count`, and enough to give two ticks: one alone shows no scale. */
  enoughTicks(count: number): number {
    let enough = count;
    while (enough < 5 && this.ticks(enough).length < 2) enough++;
    return enough;
  }

  /** A value as the tracker shows it. */
  describe(value: number): Text {
    if (this.options.format) return this.options.format(value);
    return (this.#isTime ? momentLabel : valueLabel)(value, this.span);
  }
}
