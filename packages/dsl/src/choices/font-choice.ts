import {
  addWidget,
  checked,
  defineWord,
  parseFont,
  primitives,
  refuseOptions,
  trailing,
  type CommonOptions,
  type Trailing,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { askFont } from "../dialogs/choosers.js";
import { pictureOrIcon } from "../pictures/icons.js";
import { askOnClick, type ChooserButton } from "./chooser-button.js";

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
    const [options, onChange] = trailing(args);
    const init = (widget: ChooserButton): void => {
      widget.set("icon", pictureOrIcon(widget.app, "type"));
      const font = new TwoWay(widget, value, (text) => {
        checked("font", () => parseFont(text), "fontChoice");
        widget.set("text", text);
      }).expose();
      askOnClick(
        widget,
        () => askFont(font.get()),
        (chosen) => font.edit(chosen, onChange),
      );
    };
    return addWidget(primitives.button, { options, init }).handle as ValueHandle<string>;
  },
);
