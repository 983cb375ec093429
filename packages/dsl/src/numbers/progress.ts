import {
  addWidget,
  defineWord,
  primitives,
  refuseOptions,
  withDefaults,
  type CommonOptions,
  type ProgressProps,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

function addBar(
  look: ProgressProps["look"],
  fraction: Value<number>,
  options: CommonOptions | undefined,
): ValueHandle<number> {
  refuseOptions(fraction, "fraction");
  return addWidget(primitives.progress, {
    props: { look },
    options: withDefaults({ valign: "center" }, options),
    init: (made) => new TwoWay(made, fraction, (value) => made.set("fraction", value)).expose(),
  }).handle as ValueHandle<number>;
}

/**
 * A bar that shows how far a task has come, from 0 to 1.
 * @example
 * ```ts
 * progress(0.6);
 * ```
 */
export const progress = defineWord(
  "progress",
  (fraction: Value<number> = 0, options?: CommonOptions): ValueHandle<number> => addBar("progress", fraction, options),
  { functions: "none" },
);

/**
 * A bar that shows how full something is, from 0 to 1.
 * @example
 * ```ts
 * levelbar(0.8, { name: "Battery" });
 * ```
 */
export const levelbar = defineWord(
  "levelbar",
  (fraction: Value<number> = 0, options?: CommonOptions): ValueHandle<number> => addBar("level", fraction, options),
  { functions: "none" },
);
