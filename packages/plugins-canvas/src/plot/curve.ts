import { RuibyError, checkKeys, checked, parseColor, prop, quote, type Value } from "@ruiby/kernel";
import { Series, type DataPoint, type PlotData, type Sorted } from "./series.js";

/** How a curve is drawn. */
export type CurveStyle = "line" | "area" | "step" | "scatter" | "bar";

/** One curve of a plot. */
export interface CurveOptions {
  data?: Value<PlotData>;
  /** A CSS colour. By default, the next of a palette that suits the theme. */
  color?: string;
  /** "line" by default. */
  style?: CurveStyle;
  /** The width of its line, or of its dots. */
  width?: number;
  /** Lengths of dash and gap in turn. */
  dash?: readonly number[];
  /** The most points that it holds; older ones go. For `scrollData` it is by default as many as it was given, or 200. */
  keep?: number;
}

/** A curve as one frame draws it. */
export interface Trace extends Sorted {
  readonly name: string;
  readonly color: string;
  readonly style: CurveStyle;
  readonly width: number | undefined;
  readonly dash: readonly number[] | undefined;
}

const STYLES = prop.choice("line", "area", "step", "scatter", "bar");
const DEFAULT_WINDOW = 200;

/** A curve's look and its points. */
export class Curve {
  readonly style: CurveStyle;
  series: Series = new Series([]);
  /** How many points the oscilloscope shows, once it has been scrolled. */
  #window: number | undefined;

  constructor(
    readonly options: CurveOptions,
    readonly paletteIndex: number,
    word: string,
  ) {
    if (Array.isArray(options))
      throw new RuibyError(`${word}(): a curve is { data, color, style }. Put the points in "data".`);
    checkKeys(options, ["data", "color", "style", "width", "dash", "keep"], word);
    const { color, style = "line", width = 1, dash = [], keep = 1 } = options;
    const demand = (name: string, value: unknown, isFine: boolean, wanted: string): void => {
      if (!isFine) throw new RuibyError(`${word}(): "${name}" must be ${wanted}, not ${quote(value)}.`);
    };
    if (color !== undefined) checked('"color"', () => parseColor(color), word);
    demand("width", width, Number.isFinite(width) && width >= 0, "a number from 0 up");
    demand("dash", dash, Array.isArray(dash), "an array such as [4, 2]");
    demand("keep", keep, Number.isInteger(keep) && keep > 0, "a whole number above 0");
    this.style = checked('"style"', () => STYLES.coerce(style), word);
  }

  /** Where the oscilloscope's trace will end once it has filled, so that the axis can stand still until then. */
  get finalX(): number {
    const { series } = this;
    return this.#window ? series.nextX + (this.#window - series.length - 1) * series.step : -Infinity;
  }

  set(data: PlotData): void {
    this.series = new Series(data);
    this.series.keep(this.options.keep ?? Infinity);
    this.#window = undefined;
  }

  add(point: DataPoint | number): void {
    this.series.add(typeof point === "number" ? [this.series.nextX, point] : point);
    this.series.keep(this.options.keep ?? Infinity);
  }

  /** On a time axis the point is at `now`. Otherwise the `x` values stay, and the `y` values move through them. */
  scroll(y: number | null, now: number | undefined): void {
    const { series } = this;
    this.#window ??= this.options.keep ?? (series.length > 1 ? series.length : DEFAULT_WINDOW);
    if (now === undefined && series.length >= this.#window) return series.shift(y);
    series.add([now ?? series.nextX, y]);
    series.keep(this.#window);
  }
}
