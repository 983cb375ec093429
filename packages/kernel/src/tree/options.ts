import type { Value } from "../bindable.js";
import { RuibyError, quote } from "../errors.js";
import type { Dropped } from "../values/dropped.js";
import type { Align, Insets } from "../values/geometry.js";
import type { Text } from "../values/text.js";
import { commonProps } from "../widgets/common.js";
import { checkKeys, checked, misuse } from "./check.js";
import { setDropHandler } from "./drops.js";
import type { Widget } from "./widget.js";

/**
 * A handler among the common options, or `null` for none. A word may have an option of its own by the same name and of
 * any type. So `{}` lets its interface extend `CommonOptions`, and the type parameter lets its own signature win in an
 * intersection.
 */
export type CommonHandler<T> = (<_>(value: T) => unknown) | {} | null;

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
  /**
   * Called with `true` when the keyboard comes to it or to a widget inside it, and with `false` when it leaves.
   * @example
   * ```ts
   * const hint = new DynVar("");
   * entry("", { name: "Town", onFocus: (focused) => (hint.value = focused ? "Where do you live?" : "") });
   * label(hint);
   * ```
   */
  onFocus?: CommonHandler<boolean>;
  /**
   * Called with the `files` and the `text` that the user drops on it from another program.
   * @example
   * ```ts
   * label("Drop files here", { height: 60, onDrop: ({ files, text }) => log(files.length > 0 ? files : text) });
   * ```
   */
  onDrop?: CommonHandler<Dropped>;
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

/** The names of the common options, except the handlers, which a word's own options may replace. */
export const COMMON_OPTIONS: readonly string[] = Object.keys(commonProps).filter(
  (name) => name !== "shortcuts" && name !== "takesDrops",
);

function toHandler(value: unknown): ((payload: unknown) => unknown) | undefined {
  if (value === null || value === undefined) return undefined;
  if (typeof value === "function") return value as (payload: unknown) => unknown;
  throw new RuibyError(`${quote(value)} is not a function.`);
}

/** The common options that are handlers. A group has these itself, and passes the others on to what it shows. */
export const COMMON_HANDLERS: OptionTable = {
  onFocus: (value: unknown, widget: Widget) => widget.app.sync.focusReporter.setHandler(widget, toHandler(value)),
  onDrop: (value: unknown, widget: Widget) => setDropHandler(widget, toHandler(value)),
};

export const ALL_COMMON_OPTIONS: readonly string[] = [...COMMON_OPTIONS, ...Object.keys(COMMON_HANDLERS)];

export function applyOptions(widget: Widget, options: object, isNew: boolean): void {
  const table = widget.optionTable;
  checkKeys(options, table ? [...Object.keys(table), ...ALL_COMMON_OPTIONS] : ALL_COMMON_OPTIONS, widget.word);
  let joint: Map<JointOptions, object> | undefined;
  for (const [key, source] of Object.entries(options)) {
    if (source === undefined) continue;
    const rule = table?.[key] ?? COMMON_HANDLERS[key] ?? "prop";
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
