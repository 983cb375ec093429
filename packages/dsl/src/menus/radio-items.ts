import {
  COMMON_OPTIONS,
  addGroup,
  checkKeys,
  defineWord,
  refuseOptions,
  trailing,
  type Text,
  type Value,
  type ValueHandle,
} from "@ruiby/kernel";
import { holdRadios } from "../choices/radio-group.js";
import type { RadioArguments } from "../choices/radios.js";
import { addItem, assertInMenu } from "./items.js";

/**
 * Items of a menu or a `popup`, of which one is chosen. The value is its index, or -1 for none. `enabled` and `visible`
 * apply to them all.
 * @example
 * ```ts
 * const order = new DynVar(0);
 * menuBar(() => menu("Sort", () => menuRadioButtons(["By name", "By date", "By size"], order)));
 * ```
 */
export const menuRadioButtons = defineWord(
  "menuRadioButtons",
  (texts: Value<readonly Value<Text>[]>, index: Value<number> = 0, ...args: RadioArguments): ValueHandle<number> => {
    assertInMenu();
    refuseOptions(index, "index");
    const [options, onChange] = trailing(args);
    checkKeys(options, COMMON_OPTIONS);
    const group = addGroup();
    try {
      holdRadios(group, texts, index, (text, at, chosen) =>
        addItem("check", text, {}, (item) => {
          item.set("radio", true);
          item.on("click", () => chosen.edit(at, onChange));
        }),
      );
      // Each item is known by its own text.
      group.handle.options({ ...options, name: undefined });
    } catch (error) {
      group.destroy();
      throw error;
    }
    return group.handle as ValueHandle<number>;
  },
);
