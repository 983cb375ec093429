import {
  checked,
  defineWord,
  formatColor,
  parseColor,
  type CommonOptions,
  type Trailing,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { askColor } from "../dialogs/choosers.js";
import { addChooserButton } from "./chooser-button.js";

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
  (value: Value<string> = "#000000", ...args: Trailing<CommonOptions, (color: string) => void>): ValueHandle<string> =>
    addChooserButton(value, args, askColor, (button, text) => {
      const hex = formatColor(checked("colour", () => parseColor(text), "colorChoice"));
      const swatch = `<svg xmlns="http://www.w3.org/2000/svg" width="16" height="16"><rect x=".5" y=".5" width="15" height="15" rx="3" fill="${hex.slice(0, 7)}" fill-opacity="${parseColor(text).a}" stroke="#888"/></svg>`;
      button.set("text", hex);
      button.set("icon", { name: hex, format: "svg", bytes: Buffer.from(swatch) });
    }),
);
