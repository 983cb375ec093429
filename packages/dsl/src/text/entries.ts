import {
  addWidget,
  checkCallback,
  defineWord,
  parseNumber,
  primitives,
  refuseOptions,
  toText,
  trailing,
  type Bindable,
  type CommonOptions,
  type EntryEvents,
  type EntryProps,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";
import { runDefaultAction } from "../forms/default-action.js";

/** The options of `entry`. */
export interface EntryOptions<T = string> extends CommonOptions {
  /** The width, in characters. */
  size?: Value<number>;
  /** A hint that shows while it is empty. */
  placeholder?: Value<Text>;
  /** Show dots in place of the characters. */
  password?: Value<boolean>;
  /** `false` lets the user select and copy, but not change. */
  editable?: Value<boolean>;
  /** Called on Enter. Without it, Enter accepts the form or dialog around the entry. */
  onEnter?: (value: T) => void;
}

/** The handle of an entry. `text` is what is in the box, which may not be a number yet. */
export type EntryHandle<T = string> = ValueHandle<T, EntryOptions<T>> & TextHandle<EntryOptions<T>>;

/** The two ways to call `entry`. */
export interface EntryWord {
  (
    value?: string | Bindable<string> | Bindable<string | null> | null,
    ...args: Trailing<EntryOptions, (value: string) => void>
  ): EntryHandle;
  (
    value: number | Bindable<number>,
    ...args: Trailing<EntryOptions<number>, (value: number) => void>
  ): EntryHandle<number>;
}

const ENTRY_OPTIONS = {
  size: "prop",
  placeholder: "prop",
  password: "prop",
  editable: "prop",
  onEnter: "once",
} as const;

function addEntry<T>(value: Value<T>, args: Trailing<EntryOptions<T>, (value: T) => void>): EntryHandle<T> {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const onEnter = checkCallback(options.onEnter, "onEnter");
  const init = (widget: Widget<EntryProps, EntryEvents>): void => {
    let isNumber = false;
    const held = new TwoWay(widget, value, (shown) => {
      if (shown !== null && shown !== undefined) isNumber = typeof shown === "number";
      // "1,50" means 1.5 already. Rewriting it would move the caret under the user's fingers.
      if (isNumber && parseNumber(widget.props.value) === shown) return;
      widget.set("value", Number.isNaN(shown) ? "" : shown);
    });
    const interpret = (text: string): T | undefined => (isNumber ? parseNumber(text) : text) as T | undefined;
    const setText = (text: unknown): void => {
      widget.set("value", text);
      const meant = interpret(toText(text));
      if (meant !== undefined) held.set(meant);
    };
    const setValue = (next: T): void => {
      held.set(next);
      // The number may be the one it had, under text that is no number.
      held.refresh();
    };
    widget.accessors = {
      value: { get: () => held.get(), set: setValue },
      text: { get: () => widget.props.value, set: setText },
    };
    widget.on("change", (text) => {
      const meant = interpret(text);
      return meant === undefined ? undefined : held.edit(meant, onChange);
    });
    widget.on("activate", () => (onEnter ? onEnter(held.get()) : runDefaultAction(widget)));
  };
  return addWidget(primitives.entry, { accepts: ENTRY_OPTIONS, options, init }).handle as EntryHandle<T>;
}

/**
 * One line of text to edit. Behind a number it keeps a number: text that is not one yet, such as `-` or `1.`, stays
 * in the box and leaves the value alone.
 * @example
 * ```ts
 * const name = new DynVar("Ada");
 * entry(name, { placeholder: "Your name" });
 * label(name.map((text) => `Hello, ${text}`));
 * ```
 */
export const entry = defineWord("entry", ((
  value: Value<unknown> = "",
  ...args: Trailing<EntryOptions<unknown>, (value: unknown) => void>
) => addEntry(value, args)) as EntryWord);
