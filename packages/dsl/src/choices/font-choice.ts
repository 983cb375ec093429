import {
  checked,
  defineWord,
  parseFont,
  refuseOptions,
  type CommonOptions,
  type Trailing,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { askFont } from "../dialogs/choosers.js";
import { pictureOrIcon } from "../pictures/icons.js";
import { addChooserButton } from "./chooser-button.js";

/**
 * A button that names a font, and opens the font chooser to change it. The value is what the option `font` takes.
 * @example
 * ```ts
 * const face = new DynVar("Serif bold 14");
 * sloti(fontChoice(face));
 * label("Sample", { font: face });
 * ```
 */
export const fontChoice = defineWord(
  "fontChoice",
  (value: Value<string> = "Sans 10", ...args: Trailing<CommonOptions, (font: string) => void>): ValueHandle<string> => {
    refuseOptions(value, "value");
    return addChooserButton(value, args, askFont, (button, text) => {
      checked("font", () => parseFont(text), "fontChoice");
      button.set("text", text);
      button.set("icon", pictureOrIcon(button.app, "type"));
    });
  },
);
