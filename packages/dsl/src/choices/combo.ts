import {
  COMMON_OPTIONS,
  addWidget,
  defineWord,
  extendHandle,
  looksLikeOptions,
  misuse,
  primitives,
  quote,
  trailing,
  warnOfMisuse,
  type ComboEvents,
  type ComboProps,
  type CommonOptions,
  type Text,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay, valueOf } from "../binding/two-way.js";

/** The choices of a combo: values that show as their own text, or an object or a Map from texts to values. */
export type Choices<T> = readonly T[] | Readonly<Record<string, T>> | ReadonlyMap<Text, T>;

/** The choices of a combo as pairs of a text and a value. */
export type ChoicePairs<T> = readonly (readonly [text: string, value: T])[];

/** The handle of a combo. */
export interface ComboHandle<T> extends ValueHandle<T> {
  /** The position of the value among the choices, or -1. */
  readonly index: number;
  readonly text: string;
}

/** A combo's `options?, onChange?`. */
export type ComboArguments<T> = Trailing<CommonOptions, (value: T, index: number) => void>;

/** The two ways to call `combo`. */
export interface ComboWord {
  <T>(choices: Value<ChoicePairs<T>>, value?: Value<NoInfer<T>>, ...args: ComboArguments<T>): ComboHandle<T>;
  <T>(choices: Value<Choices<T>>, value?: Value<NoInfer<T>>, ...args: ComboArguments<T>): ComboHandle<T>;
}

const isPair = (choice: unknown): boolean =>
  Array.isArray(choice) && choice.length === 2 && typeof choice[0] === "string";

/** Arrays may be values too. They are when the combo was given one as its value, and none of the pairs leads to one. */
function arePairs(choices: readonly unknown[], given: unknown): choices is ChoicePairs<unknown> {
  if (!choices.every(isPair) || choices.includes(given)) return false;
  return !Array.isArray(given) || (choices as ChoicePairs<unknown>).some(([, value]) => Array.isArray(value));
}

function split<T>(choices: Choices<T>, given: unknown): [texts: readonly unknown[], values: readonly T[]] {
  if (Array.isArray(choices)) {
    const all = choices as readonly unknown[];
    return arePairs(all, given)
      ? [all.map(([text]) => text), all.map(([, value]) => value as T)]
      : [all, [...all] as T[]];
  }
  if (choices instanceof Map) return [[...choices.keys()], [...(choices as Map<Text, T>).values()]];
  if (typeof choices === "object" && choices !== null) return [Object.keys(choices), Object.values(choices)];
  throw misuse(
    `the choices must be an array, or an object from texts to values, not ${quote(choices)}. Pairs and a Map do too.`,
    "combo",
  );
}

/**
 * A drop-down list. The value is the choice itself, and by default the first. One that is not among the choices shows
 * as nothing. JavaScript puts an object's keys that are whole numbers first, so `{ Off: 0, "60": 60 }` starts with 60.
 * Pairs of a text and a value, `[["Off", 0], ["60", 60]]`, or a Map keep their order.
 * @example
 * ```ts
 * combo(["Tea", "Coffee", "Water"], new DynVar("Coffee"));
 * combo({ Slow: 1, Fast: 10 }, 10, (speed) => log(speed));
 * ```
 */
export const combo = defineWord("combo", (<T>(
  choices: Value<Choices<T>>,
  value?: Value<NoInfer<T>>,
  ...args: ComboArguments<T>
): ComboHandle<T> => {
  const [options, onChange] = trailing(args);
  let [, values] = split(valueOf<Choices<T>>(choices), valueOf(value));
  if (
    looksLikeOptions(value) &&
    !values.includes(value as T) &&
    Object.keys(value).every((key) => COMMON_OPTIONS.includes(key))
  )
    warnOfMisuse(`${quote(value)} is taken for its value. Give the value first, then the options.`);
  const init = (widget: Widget<ComboProps, ComboEvents>): void => {
    const chosen = new TwoWay<T>(widget, value === undefined ? values[0]! : value, (shown) => {
      // Of two equal choices, the one that the user picked stays.
      if (widget.props.index < 0 || values[widget.props.index] !== shown) widget.set("index", values.indexOf(shown));
    }).expose();
    widget.follow<Choices<T>>("choices", choices, (next) => {
      const [texts, nextValues] = split(next, valueOf(value));
      values = nextValues;
      widget.set("choices", texts);
      // Choices that arrive late still start on the first.
      if (value === undefined && chosen.get() === undefined) chosen.set(values[0]!);
      else chosen.refresh();
    });
    widget.on("change", (index) =>
      index < 0 ? chosen.refresh() : chosen.edit(values[index]!, (picked) => onChange?.(picked, index)),
    );
  };
  const widget = addWidget(primitives.combo, { options, init });
  return extendHandle<Pick<ComboHandle<T>, "index"> & ValueHandle<T>>(widget, {
    get index() {
      return widget.props.index;
    },
  } as ComboHandle<T>) as ComboHandle<T>;
}) as ComboWord);
