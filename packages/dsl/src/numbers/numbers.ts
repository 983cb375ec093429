import {
  addWidget,
  checkCallback,
  defineWord,
  fitToRange,
  misuse,
  parseNumber,
  primitives,
  quote,
  refuseOptions,
  toText,
  trailing,
  type Axis,
  type CommonOptions,
  type OptionTable,
  type Primitive,
  type Range,
  type SpinEvents,
  type SpinProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { computed } from "../binding/dynvar.js";
import { TwoWay, valueOf } from "../binding/two-way.js";
import { runDefaultAction } from "../forms/default-action.js";

/** The limits of a number field or a slider. */
export interface RangeOptions extends CommonOptions {
  /** By default 0 for a slider, and -999,999,999 for a field. */
  min?: Value<number>;
  /** By default 100 for a slider, and 999,999,999 for a field. */
  max?: Value<number>;
  /** The step of the arrow keys and buttons. A slider also snaps to it. */
  by?: Value<number>;
}

/** The options of `ientry` and `fentry`. */
export interface NumberEntryOptions extends RangeOptions {
  /** The decimals that `fentry` shows: by default 2, or as many as `by` has. */
  digits?: Value<number>;
  /** Called on Enter. Without it, Enter accepts the form or dialog around the field. */
  onEnter?: (value: number) => void;
}

/** The options of `islider` and `fslider`. */
export interface SliderOptions extends RangeOptions {
  /** "horizontal" by default. */
  axis?: Value<Axis>;
}

/** A number control's `options?, onChange?`. */
export type NumberArguments<O> = Trailing<O, (value: number) => void>;

type Limits = Partial<Record<"min" | "max" | "by" | "digits", number>>;
type Control = "spin" | "slider";

const FIELD_REACH = 999_999_999;
const MOST_DIGITS = 10;

function decimalsOf(number: number): number {
  let digits = 0;
  while (digits < MOST_DIGITS && Number(number.toFixed(digits)) !== number) digits++;
  return digits;
}

function rangeOf(limits: Limits, control: Control, whole: boolean, word: string): Range {
  for (const [name, limit] of Object.entries(limits)) {
    if (typeof limit !== "number" || !(Math.abs(limit) <= Number.MAX_SAFE_INTEGER))
      throw misuse(`"${name}" must be a finite number, not ${quote(limit)}.`, word);
    if (whole && !Number.isInteger(limit))
      throw misuse(`"${name}" is ${limit}, but ${word}() holds whole numbers. Use f${word.slice(1)}().`, word);
  }
  const [low, high] = control === "spin" ? [-FIELD_REACH, FIELD_REACH] : [0, 100];
  const min = limits.min ?? (limits.max !== undefined && limits.max < low ? limits.max - 100 : low);
  const max = limits.max ?? (min > high ? min + 100 : high);
  if (min > max) throw misuse(`"min" (${min}) is above "max" (${max}). Swap them.`, word);
  const fineStep = Number((10 ** Math.floor(Math.log10((max - min || 1) / 100))).toFixed(MOST_DIGITS));
  const step = limits.by ?? (whole ? 1 : Math.max(10 ** -MOST_DIGITS, Math.min(0.1, fineStep)));
  if (step <= 0) throw misuse(`"by" must be above 0, not ${step}.`, word);
  const digits = whole ? 0 : (limits.digits ?? Math.max(2, decimalsOf(step), decimalsOf(min)));
  if (!Number.isInteger(digits) || digits < 0 || digits > MOST_DIGITS)
    throw misuse(`"digits" must be from 0 to ${MOST_DIGITS}, not ${digits}.`, word);
  return { min, max, step, digits };
}

function snap(value: number, range: Range): number {
  return value === range.max
    ? value
    : fitToRange(range.min + Math.round((value - range.min) / range.step) * range.step, range);
}

function addNumber<O extends RangeOptions>(
  control: Control,
  whole: boolean,
  value: Value<number>,
  args: NumberArguments<O>,
): ValueHandle<number, O> {
  refuseOptions(value, "value");
  const [given, onChange] = trailing(args);
  const { min, max, by, digits, ...options } = given as NumberEntryOptions;
  const onEnter = checkCallback(options.onEnter, "onEnter");
  // All limits are followed as one value, so that min and max can move past each other in one step.
  let sources: Pick<NumberEntryOptions, keyof Limits> = {};

  const accepts: OptionTable = {
    min: "once",
    max: "once",
    by: "once",
    ...(control === "spin" ? { digits: "once", onEnter: "once" } : { axis: "prop" }),
  };
  const init = (widget: Widget<SpinProps, SpinEvents>): void => {
    const held = new TwoWay(widget, value, (shown: unknown) => {
      const { range } = widget.props;
      const number = typeof shown === "number" ? shown : parseNumber(toText(shown));
      const known = number === undefined || Number.isNaN(number) ? 0 : number;
      widget.set(
        "value",
        control === "spin" ? fitToRange(known, range) : Math.min(range.max, Math.max(range.min, known)),
      );
    }).expose();
    const setLimits = (changed: typeof sources): void => {
      const next = {
        ...sources,
        ...Object.fromEntries(Object.entries(changed).filter(([, limit]) => limit !== undefined)),
      };
      const read = (): Limits =>
        Object.fromEntries(
          Object.entries(next).map(([name, limit]) => [name, typeof limit === "object" && limit ? limit.value : limit]),
        );
      const limits = computed(read);
      rangeOf(valueOf(limits), control, whole, widget.word);
      sources = next;
      widget.follow<Limits>("limits", limits, (now) => {
        widget.set("range", rangeOf(now, control, whole, widget.word));
        held.refresh();
      });
    };
    setLimits({ min, max, by, digits });

    const setOthers = widget.handle.options.bind(widget.handle);
    Object.assign(widget.handle, {
      options({ min, max, by, digits, ...others }: NumberEntryOptions) {
        setOthers(others);
        setLimits({ min, max, by, digits });
        return widget.handle;
      },
    });
    widget.on("change", (moved) => held.edit(control === "slider" ? snap(moved, widget.props.range) : moved, onChange));
    widget.on("activate", () => (onEnter ? onEnter(held.get()) : runDefaultAction(widget)));
  };
  const primitive = primitives[control] as unknown as Primitive<SpinProps, SpinEvents>;
  return addWidget(primitive, { accepts, options, init }).handle as unknown as ValueHandle<number, O>;
}

/**
 * A field for a whole number, with minus and plus buttons.
 * @example
 * ```ts
 * ientry(new DynVar(4), { min: 1, max: 12 });
 * ```
 */
export const ientry = defineWord(
  "ientry",
  (value: Value<number> = 0, ...args: NumberArguments<NumberEntryOptions>): ValueHandle<number, NumberEntryOptions> =>
    addNumber("spin", true, value, args),
);

/**
 * A field for a number with decimals, with minus and plus buttons. It understands a decimal comma.
 * @example
 * ```ts
 * fentry(new DynVar(19.99), { min: 0, max: 100, by: 0.5 });
 * ```
 */
export const fentry = defineWord(
  "fentry",
  (value: Value<number> = 0, ...args: NumberArguments<NumberEntryOptions>): ValueHandle<number, NumberEntryOptions> =>
    addNumber("spin", false, value, args),
);

/**
 * A slider for a whole number. A value past its limits shows at the end, and is left alone until the user moves it.
 * @example
 * ```ts
 * const volume = new DynVar(40);
 * islider(volume, { min: 0, max: 100 });
 * label(volume);
 * ```
 */
export const islider = defineWord(
  "islider",
  (value: Value<number> = 0, ...args: NumberArguments<SliderOptions>): ValueHandle<number, SliderOptions> =>
    addNumber("slider", true, value, args),
);

/**
 * A slider for a number with decimals.
 * @example
 * ```ts
 * fslider(0.25, { min: 0, max: 1, by: 0.05 }, (opacity) => log(opacity));
 * ```
 */
export const fslider = defineWord(
  "fslider",
  (value: Value<number> = 0, ...args: NumberArguments<SliderOptions>): ValueHandle<number, SliderOptions> =>
    addNumber("slider", false, value, args),
);
