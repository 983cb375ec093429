import {
  addWidget,
  defineWord,
  primitives,
  refuseOptions,
  trailing,
  type CommonOptions,
  type GrownWord,
  type Primitive,
  type SwitchButtonProps,
  type Text,
  type TextHandle,
  type ToggleEvents,
  type ToggleProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
  type WidgetSetup,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/** The handle of something that is on or off. */
export type ToggleHandle = ValueHandle<boolean> & TextHandle;

/** A toggle's `options?, onChange?`. */
export type ToggleArguments = Trailing<CommonOptions, (on: boolean) => void>;

/** The options of a check box or a switch. */
export interface CheckOptions extends CommonOptions {
  /** Break a long text into lines that fit the width. */
  wrap?: Value<boolean>;
}

/** The handle of a check box or a switch. */
export type CheckHandle = ValueHandle<boolean, CheckOptions> & TextHandle<CheckOptions>;

/** The `options?, onChange?` of a check box or a switch. */
export type CheckArguments = Trailing<CheckOptions, (on: boolean) => void>;

type Toggle = Widget<Pick<ToggleProps, "text" | "checked">, ToggleEvents>;

const CHECK_OPTIONS = { wrap: "prop" } as const;

function addToggle<P extends SwitchButtonProps | ToggleProps>(
  primitive: Primitive<P, ToggleEvents>,
  setup: WidgetSetup<P, ToggleEvents>,
  value: Value<boolean>,
  args: CheckArguments,
  showText?: (widget: Toggle, on: boolean) => void,
): CheckHandle {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const init = (widget: Toggle): void => {
    const state = new TwoWay(widget, value, (on) => {
      widget.set("checked", on);
      showText?.(widget, on);
    }).expose();
    widget.on("change", (on) => state.edit(on, onChange));
  };
  return addWidget(primitive, { ...setup, options, init }).handle as CheckHandle;
}

/**
 * A check box with a text.
 * @example
 * ```ts
 * const agreed = new DynVar(true);
 * checkButton("I agree", agreed);
 * checkButton("Tell me by mail when a new version comes out, at most once a month", false, { wrap: true });
 * button("Continue", { enabled: agreed });
 * ```
 */
export const checkButton: GrownWord<
  (text: Value<Text>, value?: Value<boolean>, ...args: CheckArguments) => CheckHandle,
  (text: Value<Text>, value?: Value<boolean>, ...args: ToggleArguments) => ToggleHandle
> = defineWord("checkButton", (text: Value<Text>, value: Value<boolean> = false, ...args: CheckArguments) =>
  addToggle(primitives.toggle, { props: { look: "check", text }, accepts: CHECK_OPTIONS }, value, args),
);

/**
 * A switch with a text, for a setting that takes effect at once. A click on either flips it, and so do Space and Enter.
 * @example
 * ```ts
 * const isOnline = new DynVar(true);
 * switchButton("Online", isOnline);
 * switchButton("Sync in the background", false, { enabled: isOnline }, (on) => log(on));
 * ```
 */
export const switchButton = defineWord(
  "switchButton",
  (text: Value<Text>, value: Value<boolean> = false, ...args: CheckArguments): CheckHandle =>
    addToggle(primitives.switchButton, { props: { text }, accepts: CHECK_OPTIONS }, value, args),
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
    addToggle(primitives.toggle, { props: { look: "button" } }, value, args, (widget, on) =>
      widget.bind("text", on ? onText : offText),
    ),
);
