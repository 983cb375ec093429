import {
  addWidget,
  checkCallback,
  defineWord,
  primitives,
  trailing,
  type ExpanderEvents,
  type ExpanderProps,
  type Text,
  type TextHandle,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { BOX_OPTIONS, GAP, addBody, fill, type BoxArguments, type BoxOptions } from "../boxes/box.js";
import { keepPlace } from "./keep-place.js";

/** The options of `buttonExpand`. */
export interface ExpanderOptions extends BoxOptions {
  /** Whether its contents show. It is also the handle's `value`. */
  open?: Value<boolean>;
  /** Called when the user opens or closes it. */
  onChange?: (open: boolean) => void;
}

/** The handle of `buttonExpand`. */
export type ExpanderHandle = ValueHandle<boolean, BoxOptions> & TextHandle<BoxOptions>;

/**
 * A title with an arrow that shows or hides a stack. It shares spare room only while it is open.
 * @example
 * ```ts
 * buttonExpand("More options", { open: true }, () => checkButton("Keep a backup", true));
 * ```
 */
export const buttonExpand = defineWord(
  "buttonExpand",
  (text: Value<Text>, ...args: BoxArguments<ExpanderOptions>): ExpanderHandle => {
    const [options, build] = trailing(args);
    const onChange = checkCallback(options.onChange, "onChange");
    const init = (expander: Widget<ExpanderProps, ExpanderEvents>): void => {
      addBody(expander, GAP);
      let ownPlacement = expander.placement;
      const open = new TwoWay(expander, options.open ?? false, (isOpen) => {
        expander.set("open", isOpen);
        // Once the app has placed it, with slot() or sloti(), that holds.
        if (expander.placement !== ownPlacement) return;
        expander.place({ expand: expander.props.open });
        ownPlacement = expander.placement;
      }).expose();
      keepPlace(expander, options.open ?? false, open);
      expander.on("change", (isOpen) => open.edit(isOpen, onChange));
    };
    const accepts = { ...BOX_OPTIONS, open: "once", onChange: "once" } as const;
    return fill(addWidget(primitives.expander, { props: { text }, accepts, options, init }), build) as ExpanderHandle;
  },
);
