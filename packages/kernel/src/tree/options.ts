import type { Value } from "../bindable.js";
import type { Align, Insets } from "../values/geometry.js";
import type { Text } from "../values/text.js";
import { commonProps } from "../widgets/common.js";
import { checkKeys, checked, misuse } from "./check.js";
import type { Widget } from "./widget.js";

/** The options of every word that makes a widget. */
export interface CommonOptions {
  /** For `getById`, and for `#id` in `defStyle`. */
  id?: Value<string>;
  /** The accessible name, where the widget's own text does not give one. */
  name?: Value<Text>;
  /** The minimum width, in pixels. */
  width?: Value<number>;
  /** The minimum height, in pixels. */
  height?: Value<number>;
  /** Room around it: one number, two to four in the order of CSS, or named sides. */
  margins?: Value<number | readonly number[] | Partial<Insets>>;
  /** Where it sits across room that is wider than it needs. It fills by default. */
  halign?: Value<Align>;
  /** Where it sits in room that is taller than it needs. It fills by default. */
  valign?: Value<Align>;
  /** The background, as a CSS colour. */
  bg?: Value<string | null | undefined>;
  /** The text colour, as a CSS colour. */
  fg?: Value<string | null | undefined>;
  /** Such as `"Sans bold 12"`. */
  font?: Value<string | null | undefined>;
  tooltip?: Value<Text>;
  enabled?: Value<boolean>;
  visible?: Value<boolean>;
  /** For `.class` in `defStyle`. */
  cssClass?: Value<string | readonly string[]>;
}

/** The rule of options that depend on each other, such as `min` and `max`. */
export interface JointOptions {
  /** Gets, in one call, those that were given under this rule. Variables come as they are. */
  applyAll(given: never, widget: never): void;
}

/**
 * A word's own options. `"prop"` binds the option to the property of the same name, a function applies each value,
 * and `"once"` is an option that the word reads itself and that cannot change later.
 */
export type OptionTable = Readonly<
  Record<string, "prop" | "once" | JointOptions | ((value: never, widget: never) => void)>
>;

/** The names of the common options. */
export const COMMON_OPTIONS: readonly string[] = Object.keys(commonProps).filter((name) => name !== "shortcuts");

export function applyOptions(widget: Widget, options: object, isNew: boolean): void {
  const table = widget.optionTable;
  checkKeys(options, table ? [...Object.keys(table), ...COMMON_OPTIONS] : COMMON_OPTIONS, widget.word);
  let joint: Map<JointOptions, object> | undefined;
  for (const [key, source] of Object.entries(options)) {
    if (source === undefined) continue;
    const rule = table?.[key] ?? "prop";
    if (rule === "prop") (widget as Widget<Record<string, unknown>>).bind(key, source);
    else if (typeof rule === "object") {
      joint ??= new Map();
      joint.set(rule, { ...joint.get(rule), [key]: source });
    } else if (rule !== "once") {
      widget.follow(key, source, (value) =>
        checked(`"${key}"`, () => rule(value as never, widget as never), widget.word),
      );
    } else if (!isNew) throw misuse(`the option "${key}" cannot change. Give it when the widget is made.`, widget.word);
  }
  joint?.forEach((given, rule) => rule.applyAll(given as never, widget as never));
}
