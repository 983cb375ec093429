import {
  addWidget,
  checkCallback,
  defineWord,
  extendHandle,
  notANumber,
  parseNumber,
  primitives,
  readNumber,
  refuseOptions,
  toText,
  trailing,
  type Bindable,
  type CommonOptions,
  type EntryEvents,
  type EntryProps,
  type GrownWord,
  type Handle,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
} from "@ruiby/kernel";
import { withoutLineBreaks, type TextRange } from "@ruiby/kernel/editing";
import { TwoWay } from "../binding/two-way.js";
import { runDefaultAction } from "../forms/default-action.js";
import { check, recheck, setCheck } from "../forms/validation.js";
import { OFFSETS, TextBinding, textOf } from "./text-binding.js";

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
  /** What is selected, as offsets in its text. It follows the user, and where both are equal it is the caret. */
  selection?: Value<TextRange>;
  /** Called on Enter. Without it, Enter accepts the form or dialog around the entry. */
  onEnter?: (value: T) => void;
}

/** The handle of an entry. `text` is what is in the box, which may not be a number yet. */
export type EntryHandle<T = string> = ValueHandle<T, EntryOptions<T>> & TextHandle<EntryOptions<T>>;

/** The handle that `entry` returns. */
export type EditableEntryHandle<T = string> = EntryHandle<T> & {
  /** Puts a text in place of the selection, as one step that the user can undo. Line breaks become spaces. */
  insert(text: Text): void;
};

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

/** `EntryWord`, with all that its handle can do. */
export interface EditableEntryWord {
  (
    value?: string | Bindable<string> | Bindable<string | null> | null,
    ...args: Trailing<EntryOptions, (value: string) => void>
  ): EditableEntryHandle;
  (
    value: number | Bindable<number>,
    ...args: Trailing<EntryOptions<number>, (value: number) => void>
  ): EditableEntryHandle<number>;
}

const ENTRY_OPTIONS = {
  size: "prop",
  placeholder: "prop",
  password: "prop",
  editable: "prop",
  selection: OFFSETS,
  onEnter: "once",
} as const;

function faultIn(text: string): string {
  const { number, refusal = notANumber(text) } = readNumber(text);
  return number === undefined ? refusal : "";
}

function addEntry<T>(value: Value<T>, args: Trailing<EntryOptions<T>, (value: T) => void>): EntryHandle<T> {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const onEnter = checkCallback(options.onEnter, "onEnter");
  const init = (widget: Widget<EntryProps, EntryEvents>): void => {
    let isNumber = false;
    // The value from before the typing, to which a refused number goes back.
    let settled!: T;
    const isRefused = (): boolean => isNumber && readNumber(widget.props.value).refusal !== undefined;
    let followed: T;
    const pull = (): void => {
      if (!Object.is(held.get(), followed)) held.refresh();
    };
    const binding = new TextBinding(widget, { pull });
    const { document } = binding;
    const show = (text: unknown): void => {
      widget.set("value", Number.isNaN(text) ? "" : text);
      binding.written(widget.props.value);
      recheck(widget);
    };
    const held = new TwoWay(widget, value, (shown) => {
      followed = shown;
      if (shown !== null && shown !== undefined) isNumber = typeof shown === "number";
      // "1,50" means 1.5 already. Rewriting it would move the caret under the user's fingers.
      if (isRefused() ? Object.is(settled, shown) : isNumber && parseNumber(widget.props.value) === shown) return;
      show((settled = shown));
    });
    const interpret = (text: string): T | undefined => (isNumber ? parseNumber(text) : text) as T | undefined;
    const setText = (text: unknown): void => {
      show(text);
      const meant = interpret(toText(text));
      if (meant !== undefined) held.set(meant);
      settled = held.get();
    };
    const setValue = (next: T): void => {
      held.set(next);
      // The number may be the one it had, under text that is no number.
      if (isRefused()) show(held.get());
      else held.refresh();
      settled = held.get();
    };
    const finish = (): boolean => {
      settled = held.get();
      return !isRefused() || check(widget);
    };
    widget.accessors = {
      value: { get: () => held.get(), set: setValue },
      text: { get: () => widget.props.value, set: setText },
    };
    setCheck(widget, () => (typeof held.get() === "number" || isRefused() ? faultIn(widget.props.value) : ""));
    widget.on("change", (text) => {
      document.changed(text);
      recheck(widget);
      const meant = isRefused() ? settled : interpret(text);
      return meant === undefined ? binding.publish() : held.edit(meant, onChange, (store) => binding.publish(store));
    });
    extendHandle<Handle & Pick<EditableEntryHandle, "insert">>(widget, {
      insert(text) {
        held.assertWritable();
        const change = (): void => document.insert(withoutLineBreaks(textOf(widget, text)));
        binding.edit("insert text", change, () => setText(document.text));
        widget.resend("document");
      },
    });
    // A row that writes "1.0" back is rebuilt with 1, and the user has not finished typing.
    widget.keep("typing", { held, typed: () => [widget.props.value, settled] as const }, (old) => {
      if (!isNumber || !Object.is(old.held.get(), held.get())) return;
      const [text, before] = old.typed();
      settled = before;
      show(text);
    });
    widget.on("blur", finish);
    widget.on("activate", () => finish() && (onEnter ? onEnter(held.get()) : runDefaultAction(widget)));
  };
  return addWidget(primitives.entry, { accepts: ENTRY_OPTIONS, options, init }).handle as EntryHandle<T>;
}

/**
 * One line of text to edit. Behind a number it keeps a number: text that is not one yet, such as `-` or `1.`, stays
 * in the box and leaves the value alone. It reads `1,234.50`, `1.234,50` and `1 234,5` alike, and refuses `1,234`,
 * which could be either, with a message.
 * @example
 * ```ts
 * const name = new DynVar("Ada");
 * entry(name, { placeholder: "Your name" });
 * label(name.map((text) => `Hello, ${text}`));
 * ```
 */
export const entry: GrownWord<EditableEntryWord, EntryWord> = defineWord("entry", ((
  value: Value<unknown> = "",
  ...args: Trailing<EntryOptions<unknown>, (value: unknown) => void>
) => addEntry(value, args)) as EditableEntryWord);
