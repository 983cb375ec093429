import {
  ClockToken,
  addWidget,
  defineWord,
  primitives,
  refuseOptions,
  systemClock,
  withDefaults,
  type CommonOptions,
  type SpinnerProps,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/**
 * Turns while work of unknown length goes on. While it is not `active` it shows nothing, and keeps its room. `width`
 * and `height` make it larger. Its name is "Busy" unless it has a `name` or a `tooltip`. On a test's fake clock it
 * stands still.
 * @example
 * ```ts
 * const isLoading = new DynVar(true);
 * flowi(() => {
 *   spinner(isLoading);
 *   checkButton("Loading", isLoading);
 * });
 * ```
 */
export const spinner = defineWord(
  "spinner",
  (active: Value<boolean> = true, options?: CommonOptions): ValueHandle<boolean> => {
    refuseOptions(active, "value");
    const init = (widget: Widget<SpinnerProps>): void => {
      widget.set("still", widget.app.get(ClockToken) !== systemClock);
      new TwoWay(widget, active, (isActive) => widget.set("active", isActive)).expose();
    };
    const named = withDefaults(options?.tooltip ? {} : { name: "Busy" }, options);
    return addWidget(primitives.spinner, { options: named, expand: false, init }).handle as ValueHandle<boolean>;
  },
  { functions: "none" },
);
