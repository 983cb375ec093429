import {
  addWidget,
  defineWord,
  primitives,
  refuseOptions,
  trailing,
  type CommonOptions,
  type Text,
  type TextHandle,
  type ToggleEvents,
  type ToggleProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/** The handle of something that is on or off. */
export type ToggleHandle = ValueHandle<boolean> & TextHandle;

/** A toggle's `options?, onChange?`. */
export type ToggleArguments = Trailing<CommonOptions, (on: boolean) => void>;

type Toggle = Widget<ToggleProps, ToggleEvents>;

function addToggle(
  look: ToggleProps["look"],
  value: Value<boolean>,
  args: ToggleArguments,
  showText: (widget: Toggle, on: boolean) => void,
): ToggleHandle {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const init = (widget: Toggle): void => {
    const state = new TwoWay(widget, value, (on) => {
      widget.set("checked", on);
      showText(widget, on);
    }).expose();
    widget.on("change", (on) => state.edit(on, onChange));
  };
  return addWidget(primitives.toggle, { props: { look }, options, init }).handle as ToggleHandle;
}

/**
 * A check box with a text.
 * @example
 * ```ts
 * const agreed = new DynVar(true);
 * checkButton("I agree", agreed);
 * button("Continue", { enabled: agreed });
 * ```
 */
export const checkButton = defineWord(
  "checkButton",
  (text: Value<Text>, value: Value<boolean> = false, ...args: ToggleArguments): ToggleHandle => {
    let isBound = false;
    return addToggle("check", value, args, (widget) => {
      if (!isBound) widget.bind("text", text);
      isBound = true;
    });
  },
);

/**
 * A button that stays down, with one text for each state.
 * @example
 * ```ts
 * toggleButton("Muted", "Sound on", true, (on) => log(on));
 * ```
 */
export const toggleButton = defineWord(
  "toggleButton",
  (offText: Value<Text>, onText: Value<Text>, value: Value<boolean> = false, ...args: ToggleArguments): ToggleHandle =>
    addToggle("button", value, args, (widget, on) => widget.bind("text", on ? onText : offText)),
);
