import {
  addShortcut,
  addWidget,
  defineWord,
  parseChord,
  primitives,
  refuseOptions,
  shownChildren,
  trailing,
  type Axis,
  type CommonOptions,
  type Text,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { addBox } from "../boxes/box.js";
import { holdRadios } from "./radio-group.js";

/** The `options?, onChange?` of radio buttons. */
export type RadioArguments = Trailing<CommonOptions, (index: number) => void>;

const arrowSteps = (rightward: number): [string, number][] =>
  Object.entries({ ArrowLeft: -rightward, ArrowUp: -1, ArrowRight: rightward, ArrowDown: 1 });

function addRadios(
  axis: Axis,
  texts: Value<readonly Value<Text>[]>,
  index: Value<number>,
  args: RadioArguments,
): ValueHandle<number> {
  refuseOptions(index, "index");
  const [options, onChange] = trailing(args);
  const init = (group: Widget): void =>
    holdRadios(group, texts, index, (text, at, chosen) => {
      const radio = addWidget(primitives.toggle, { props: { look: "radio", text }, expand: false });
      radio.on("change", () => chosen.edit(at, onChange));
      for (const [key, step] of arrowSteps(group.app.backend.direction === "rtl" ? -1 : 1)) {
        addShortcut(radio, parseChord(key), () => {
          const radios = shownChildren(group);
          const next = (at + step + radios.length) % radios.length;
          radios[next]!.handle.focus();
          return chosen.edit(next, onChange);
        });
      }
    });
  return addBox(axis, { props: { role: "radiogroup", spacing: axis === "vertical" ? 0 : 6 }, options, init })
    .handle as ValueHandle<number>;
}

/**
 * Radio buttons side by side. The value is the index of the chosen one, or -1 for none.
 * @example
 * ```ts
 * hradioButtons(["Small", "Medium", "Large"], 1, (index) => log(index));
 * ```
 */
export const hradioButtons = defineWord(
  "hradioButtons",
  (texts: Value<readonly Value<Text>[]>, index: Value<number> = 0, ...args: RadioArguments): ValueHandle<number> =>
    addRadios("horizontal", texts, index, args),
);

/**
 * Radio buttons one above the other. The value is the index of the chosen one, or -1 for none.
 * @example
 * ```ts
 * vradioButtons(["By train", "By bicycle", "On foot"], new DynVar(0));
 * ```
 */
export const vradioButtons = defineWord(
  "vradioButtons",
  (texts: Value<readonly Value<Text>[]>, index: Value<number> = 0, ...args: RadioArguments): ValueHandle<number> =>
    addRadios("vertical", texts, index, args),
);
