import {
  ClockToken,
  RuibyError,
  checked,
  defineWord,
  extendHandle,
  buildComponent,
  misuse,
  parseColor,
  prop,
  quote,
  suggest,
  type CommonOptions,
  type Handle,
  type OptionTable,
  type Point,
  type Size,
  type Text,
  type Value,
} from "@ruiby/kernel";
import { DrawingArea, type Drawn } from "../drawing-area.js";
import { seriesColor } from "../drawing/colors.js";
import type { Graphics } from "../drawing/graphics.js";
import { isGradient, type Ink } from "../drawing/paint.js";
import { checkAxis, isTimeAxis, type AxisOptions } from "./axis.js";
import { drawChart } from "./chart.js";
import { Curve, type CurveOptions } from "./curve.js";
import type { DataPoint, PlotData } from "./series.js";

type NamedCurve = readonly [name: string, curve: CurveOptions];

/** The options of a plot. */
export interface PlotOptions extends CommonOptions {
  title?: Value<Text>;
  x?: Value<AxisOptions>;
  y?: Value<AxisOptions>;
  /** On by default. */
  grid?: Value<boolean>;
  /** On by default when there are several curves. */
  legend?: Value<boolean>;
  /** Whether the values under the pointer show. On by default. */
  tracker?: Value<boolean>;
  /** A CSS colour, a gradient, or colours to blend from top to bottom. On a dark one, give a light `fg`. */
  background?: Value<Ink | readonly string[]>;
  /** Of the background's corners. */
  radius?: Value<number>;
}

/** The handle of a plot. */
export interface PlotHandle extends Handle<PlotOptions>, Drawn {
  /** Replaces a curve's points, and the DynVar that they followed. */
  setData(name: string, data: Value<PlotData>): void;
  /** A copy of a curve's points. Dates are given as milliseconds, and gaps as `NaN`. */
  getData(name: string): [x: number, y: number][];
  /** Adds a point, or a `y` one step after the last. */
  addData(name: string, point: DataPoint | number): void;
  /** Adds a value at the right and drops the oldest, as an oscilloscope does. On a time axis, its time is now. */
  scrollData(name: string, y: number | null): void;
  addCurve(name: string, curve?: CurveOptions): void;
  deleteCurve(name: string): void;
}

type Settings = {
  [K in Exclude<keyof PlotOptions, keyof CommonOptions>]?: Exclude<PlotOptions[K], { observe: unknown }>;
};

function checkBackground(background: Ink | readonly string[]): Ink | readonly string[] {
  const colors: unknown[] = isGradient(background) ? [] : [background].flat();
  if (Array.isArray(background) && colors.length === 0) throw new RuibyError("[] has no colours.");
  colors.forEach(parseColor);
  return background;
}

class Plot extends DrawingArea {
  readonly #curves = new Map<string, Curve>();
  readonly #settings: Settings = {};
  #pointer: Point | undefined;

  constructor(
    size: Size,
    private readonly initial: Iterable<NamedCurve>,
    options: PlotOptions,
  ) {
    super(size, options);
  }

  handle(): PlotHandle {
    const change = (word: string, name: string, apply: (curve: Curve) => void): void => {
      const curve = this.#curve(word, name);
      checked("data", () => apply(curve), word);
      this.redraw();
    };
    return extendHandle<PlotHandle>(this.widget, {
      ...this.drawn(),
      setData: (name, data) => this.#follow("setData", name, this.#curve("setData", name), data),
      getData: (name) => this.#curve("getData", name).series.points(),
      addData: (name, point) => change("addData", name, (curve) => curve.add(point)),
      scrollData: (name, y) =>
        change("scrollData", name, (curve) => {
          const isTime = isTimeAxis(this.#settings.x ?? {}, curve.series.isTime);
          curve.scroll(y, isTime ? this.widget.app.get(ClockToken).now() : undefined);
        }),
      addCurve: (name, curve = {}) => this.#add("addCurve", name, curve),
      deleteCurve: (name) => {
        this.#follow("deleteCurve", name, this.#curve("deleteCurve", name), []);
        this.#curves.delete(name);
      },
    });
  }

  protected accepts(): OptionTable {
    const rule =
      <K extends keyof Settings>(name: K, check: (value: never) => Settings[K]) =>
      (value: never) => {
        this.#settings[name] = check(value);
        this.redraw();
      };
    return {
      title: rule("title", (title: Text) => {
        // Screen readers cannot see a drawn title, so it is the name too, unless the plot has one of its own.
        const textOf = (text?: Text): string => String(text ?? "");
        if (this.widget.props.name === textOf(this.#settings.title)) this.widget.set("name", textOf(title));
        return title;
      }),
      x: rule("x", (axis) => checkAxis(axis, "plot")),
      y: rule("y", (axis) => checkAxis(axis, "plot")),
      grid: rule("grid", Boolean),
      legend: rule("legend", Boolean),
      tracker: rule("tracker", Boolean),
      radius: rule("radius", prop.pixels().coerce),
      background: rule("background", checkBackground),
    };
  }

  protected connect(): void {
    for (const [name, curve] of this.initial) this.#add("plot", name, curve);
    const track = (pointer: Point | undefined): void => {
      this.#pointer = pointer;
      if (this.#settings.tracker !== false) this.redraw();
    };
    this.widget.on("motion", track);
    this.widget.on("leave", () => track(undefined));
  }

  protected draw(g: Graphics): void {
    const {
      title,
      x = {},
      y = {},
      grid = true,
      legend = this.#curves.size > 1,
      tracker = true,
      background,
    } = this.#settings;
    const curves = [...this.#curves.values()];
    const isTime = isTimeAxis(
      x,
      curves.some(({ series }) => series.isTime),
    );
    const traces = Array.from(this.#curves, ([name, { series, style, paletteIndex, options }]) => {
      const { color = seriesColor(paletteIndex, g.foreground), width, dash } = options;
      return { ...series.sorted(), name, style, color, width, dash };
    });
    drawChart(g, {
      traces,
      title,
      x,
      y,
      isTime,
      grid,
      legend,
      reach: isTime ? -Infinity : Math.max(...curves.map(({ finalX }) => finalX).filter(Number.isFinite)),
      background: background ?? (this.widget.props.bg ? "transparent" : undefined),
      radius: this.#settings.radius,
      pointer: tracker ? this.#pointer : undefined,
    });
  }

  #curve(word: string, name: string): Curve {
    this.widget.assertAlive(`call ${word}()`);
    const curve = this.#curves.get(name);
    if (curve) return curve;
    throw misuse(`there is no curve ${quote(name)}. ${suggest(String(name), [...this.#curves.keys()])}`, word);
  }

  #add(word: string, name: string, options: CurveOptions): void {
    this.widget.assertAlive(`call ${word}()`);
    if (typeof name !== "string") throw misuse(`a curve's name must be a string, not ${quote(name)}.`, word);
    if (this.#curves.has(name))
      throw misuse(`there is a curve ${quote(name)} already. Use setData(), or another name.`, word);
    const taken = new Set(Array.from(this.#curves.values(), ({ paletteIndex }) => paletteIndex));
    let free = 0;
    while (taken.has(free)) free++;
    const curve = new Curve(options, free, word);
    this.#follow(word, name, curve, options.data ?? []);
    this.#curves.set(name, curve);
  }

  #follow(word: string, name: string, curve: Curve, source: Value<PlotData>): void {
    this.widget.follow(`curve ${name}`, source, (data) => {
      checked(`data for ${quote(name)}`, () => curve.set(data), word);
      this.redraw();
    });
  }
}

/**
 * A chart of named curves, at least `width` by `height`, with axes that follow the data. Pairs of a name and a
 * curve, or a Map, keep their order where an object would put names such as "2024" first.
 * @example
 * ```ts
 * const wave = (shift: number): number[] => Array.from({ length: 60 }, (_, x) => Math.sin(x / 6 + shift));
 * plot(360, 200, { sine: { data: wave(0), style: "area" }, cosine: { data: wave(Math.PI / 2) } }, { title: "Waves" });
 * ```
 */
export const plot = defineWord(
  "plot",
  (
    width: number,
    height: number,
    curves:
      | Readonly<Record<string, CurveOptions>>
      | ReadonlyMap<string, CurveOptions>
      | readonly (readonly [name: string, curve: CurveOptions])[] = {},
    options: PlotOptions = {},
  ): PlotHandle => {
    const isList = Array.isArray(curves);
    if (typeof curves !== "object" || curves === null || (isList && !curves.every(Array.isArray))) {
      throw misuse(`the curves must be an object such as { speed: { data } }, not ${quote(curves)}.`);
    }
    const named = isList || curves instanceof Map ? (curves as Iterable<NamedCurve>) : Object.entries(curves);
    return buildComponent(new Plot({ width, height }, named, options)).handle();
  },
);
