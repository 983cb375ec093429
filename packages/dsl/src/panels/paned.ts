import {
  addWidget,
  checkCallback,
  defineWord,
  misuse,
  primitives,
  trailing,
  type Axis,
  type Builder,
  type CommonOptions,
  type PanedEvents,
  type PanedProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { fill } from "../boxes/box.js";
import { keepPlace } from "./keep-place.js";

/** The options of a paned. */
export interface PanedOptions extends CommonOptions {
  /** Called when the user moves the divider. */
  onChange?: (fraction: number) => void;
}

/** A paned's `size, fraction, options?, build?`. */
export type PanedArguments = [size: Value<number>, fraction: Value<number>, ...Trailing<PanedOptions, Builder>];

function addPaned(axis: Axis, [size, fraction, ...args]: PanedArguments): ValueHandle<number> {
  if (typeof fraction === "number" && !(fraction >= 0 && fraction <= 1))
    throw misuse(`the fraction is ${fraction}. Give the size first, then a share from 0 to 1.`);
  const [options, build] = trailing(args);
  const onChange = checkCallback(options.onChange, "onChange");
  const init = (paned: Widget<PanedProps, PanedEvents>): void => {
    paned.bind(axis === "vertical" ? "height" : "width", size);
    const share = new TwoWay(paned, fraction, (value) => paned.set("fraction", value)).expose();
    keepPlace(paned, fraction, share);
    paned.on("change", (moved) => share.edit(moved, onChange));
  };
  return fill(
    addWidget(primitives.paned, { props: { axis }, accepts: { onChange: "once" }, options, init }),
    build,
  ) as ValueHandle<number>;
}

/**
 * Two widgets, one above the other, with a divider to drag. `size` is the minimum height, and `fraction` the upper
 * one's share of it.
 * @example
 * ```ts
 * stackPaned(140, 0.6, () => {
 *   textArea("The message");
 *   label("The preview");
 * });
 * ```
 */
export const stackPaned = defineWord("stackPaned", (...args: PanedArguments): ValueHandle<number> =>
  addPaned("vertical", args),
);

/**
 * Two widgets side by side, with a divider to drag. `size` is the minimum width, and `fraction` the left one's share.
 * @example
 * ```ts
 * flowPaned(300, new DynVar(0.35), () => {
 *   list("Folders", { data: ["Inbox", "Sent"], height: 100 });
 *   label("The message");
 * });
 * ```
 */
export const flowPaned = defineWord("flowPaned", (...args: PanedArguments): ValueHandle<number> =>
  addPaned("horizontal", args),
);
