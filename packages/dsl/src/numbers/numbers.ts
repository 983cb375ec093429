import {
  addWidget,
  checkCallback,
  defineWord,
  fitToRange,
  primitives,
  readNumber,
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
import { TwoWay } from "../binding/two-way.js";
import { runDefaultAction } from "../forms/default-action.js";
import { limitsRule, rangeOf, type Control } from "./limits.js";
import { followRefusals } from "./refusals.js";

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
  /** The decimals that `fslider` rounds to: by default 2, or as many as `by` has. */
  digits?: Value<number>;
}

/** A number control's `options?, onChange?`. */
export type NumberArguments<O> = Trailing<O, (value: number) => void>;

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
  const [options, onChange] = trailing(args);
  const onEnter = checkCallback((options as NumberEntryOptions).onEnter, "onEnter");
  let held!: TwoWay<number>;
  const limit = limitsRule(control, whole, () => held.refresh());
  const accepts: OptionTable = {
    min: limit,
    max: limit,
    by: limit,
    digits: limit,
    ...(control === "spin" ? { onEnter: "once" } : { axis: "prop" }),
  };
  const init = (widget: Widget<SpinProps, SpinEvents>): void => {
    widget.set("range", rangeOf({}, control, whole, widget.word));
    const onWrite =
      control === "spin"
        ? followRefusals(widget, () => (onEnter ? onEnter(held.get()) : runDefaultAction(widget)))
        : undefined;
    held = new TwoWay(widget, value, (shown: unknown) => {
      const { range } = widget.props;
      const number = typeof shown === "number" ? shown : readNumber(toText(shown), whole ? 0 : undefined).number;
      const known = number === undefined || Number.isNaN(number) ? 0 : number;
      widget.set(
        "value",
        control === "spin" ? fitToRange(known, range) : Math.min(range.max, Math.max(range.min, known)),
      );
      onWrite?.();
    }).expose();
    widget.on("change", (moved) => held.edit(control === "slider" ? snap(moved, widget.props.range) : moved, onChange));
  };
  const primitive = primitives[control] as unknown as Primitive<SpinProps, SpinEvents>;
  return addWidget(primitive, { accepts, options, init }).handle as unknown as ValueHandle<number, O>;
}

/**
 * A field for a whole number, with minus and plus buttons. `1,000`, `1.000` and `1 000` are a thousand.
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
 * A field for a number with decimals, with minus and plus buttons. It reads `1,234.50`, `1.234,50` and `1 234,5`
 * alike. A text that could be either, such as `1,234`, is refused with a message.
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
