import {
  isBindable,
  misuse,
  quote,
  warnOfMisuse,
  type JointOptions,
  type Range,
  type SpinProps,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { computed } from "../binding/dynvar.js";
import { valueOf } from "../binding/two-way.js";

type Limits = Partial<Record<"min" | "max" | "by" | "digits", number>>;
type LimitSources = { [K in keyof Limits]: Value<number> };
export type Control = "spin" | "slider";

const FIELD_REACH = 999_999_999;
const MOST_DIGITS = 10;

function decimalsOf(number: number): number {
  let digits = 0;
  while (digits < MOST_DIGITS && Number(number.toFixed(digits)) !== number) digits++;
  return digits;
}

export function rangeOf(limits: Limits, control: Control, whole: boolean, word: string): Range {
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

function refuseDigits(control: Control, word: string): void {
  const message = `it holds whole numbers, so "digits" has no effect. Use f${word.slice(1)}().`;
  // The type of ientry's options has the member, so a checked program may pass it.
  if (control === "spin") warnOfMisuse(message, word);
  else throw misuse(message, word);
}

/** All limits are followed as one value, so that `min` and `max` can move past each other in one step. */
export function limitsRule(control: Control, whole: boolean, onRange: () => void): JointOptions {
  let sources: LimitSources = {};
  return {
    applyAll(changed: LimitSources, widget: Widget<SpinProps>) {
      if (whole && changed.digits !== undefined) refuseDigits(control, widget.word);
      const next = { ...sources, ...changed };
      const limits = computed((): Limits =>
        Object.fromEntries(
          Object.entries(next).map(([name, limit]) => [name, isBindable(limit) ? limit.value : limit]),
        ),
      );
      rangeOf(valueOf(limits), control, whole, widget.word);
      sources = next;
      widget.follow<Limits>("limits", limits, (now) => {
        widget.set("range", rangeOf(now, control, whole, widget.word));
        onRange();
      });
    },
  };
}
