import {
  addWidget,
  checked,
  defineWord,
  formatColor,
  parseColor,
  primitives,
  trailing,
  type CommonOptions,
  type Trailing,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { askColor } from "../dialogs/choosers.js";
import { askOnClick, type ChooserButton } from "./chooser-button.js";

/**
 * A button that shows a CSS colour, and opens the colour chooser to change it.
 * @example
 * ```ts
 * const ink = new DynVar("#e66100");
 * sloti(colorChoice(ink));
 * label("Sample", { fg: ink });
 * ```
 */
export const colorChoice = defineWord(
  "colorChoice",
  (
    value: Value<string> = "#000000",
    ...args: Trailing<CommonOptions, (color: string) => void>
  ): ValueHandle<string> => {
    const [options, onChange] = trailing(args);
    const init = (widget: ChooserButton): void => {
      const color = new TwoWay(widget, value, (text) => {
        const hex = formatColor(checked("colour", () => parseColor(text), "colorChoice"));
        const swatch = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><rect x=".5" y=".5" width="15" height="15" rx="3" fill="${hex.slice(0, 7)}" fill-opacity="${parseColor(text).a}" stroke="#888"/></svg>`;
        widget.set("text", hex);
        widget.set("icon", { name: hex, format: "svg", bytes: Buffer.from(swatch) });
      }).expose();
      askOnClick(
        widget,
        () => askColor(color.get()),
        (chosen) => color.edit(chosen, onChange),
      );
    };
    return addWidget(primitives.button, { options, init }).handle as ValueHandle<string>;
  },
);
