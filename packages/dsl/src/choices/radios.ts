import {
  addShortcut,
  addWidget,
  asWord,
  buildInside,
  defineWord,
  misuse,
  parseChord,
  primitives,
  quote,
  refuseOptions,
  shownChildren,
  trailing,
  type Axis,
  type CommonOptions,
  type Text,
  type ToggleEvents,
  type ToggleProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { addBox } from "../boxes/box.js";

/** The `options?, onChange?` of radio buttons. */
export type RadioArguments = Trailing<CommonOptions, (index: number) => void>;

type Toggle = Widget<ToggleProps, ToggleEvents>;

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
  const init = (group: Widget): void => {
    const radios = (): Toggle[] => shownChildren(group) as Toggle[];
    const chosen = new TwoWay(group, index, (value) =>
      radios().forEach((radio, at) => radio.set("checked", at === value)),
    ).expose();
    const addRadio = (text: Value<Text>, at: number): void => {
      const radio = addWidget(primitives.toggle, { props: { look: "radio", text }, expand: false });
      radio.on("change", () => chosen.edit(at, onChange));
      for (const [key, step] of arrowSteps(group.app.backend.direction === "rtl" ? -1 : 1)) {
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
      asWord(group.word, () => buildInside(group, () => list.forEach(addRadio)));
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
