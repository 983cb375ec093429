import {
  addShortcut,
  addWidget,
  buildInside,
  defineWord,
  misuse,
  parseChord,
  primitives,
  quote,
  shownChildren,
  trailing,
  type Axis,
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
import { addBox, refuseOptions } from "./container.js";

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

/** The `options?, onChange?` of radio buttons. */
export type RadioArguments = Trailing<CommonOptions, (index: number) => void>;

const ARROWS = Object.entries({ ArrowLeft: -1, ArrowUp: -1, ArrowRight: 1, ArrowDown: 1 });

function addRadios(
  axis: Axis,
  texts: Value<readonly Value<Text>[]>,
  index: Value<number>,
  args: RadioArguments,
): ValueHandle<number> {
  refuseOptions(index, "index");
  const [options, onChange] = trailing(args);
  const init = (group: Widget): void => {
    const radios = (): Toggle[] => shownChildren(group) as Toggle[];
    const chosen = new TwoWay(group, index, (value) =>
      radios().forEach((radio, at) => radio.set("checked", at === value)),
    ).expose();
    const addRadio = (text: Value<Text>, at: number): void => {
      const radio = addWidget(primitives.toggle, { props: { look: "radio", text }, expand: false });
      radio.on("change", () => chosen.edit(at, onChange));
      for (const [key, step] of ARROWS) {
        addShortcut(radio, parseChord(key), () => {
          const next = (at + step + radios().length) % radios().length;
          radios()[next]!.handle.focus();
          return chosen.edit(next, onChange);
        });
      }
    };
    group.follow<readonly Value<Text>[]>("texts", texts, (list) => {
      if (!Array.isArray(list)) throw misuse(`the texts must be an array, not ${quote(list)}.`, group.word);
      group.clear();
      buildInside(group, () => list.forEach(addRadio));
      chosen.refresh();
    });
  };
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
