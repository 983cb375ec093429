import {
  addWidget,
  asVariant,
  defineWord,
  primitives,
  refuseOptions,
  toText,
  trailing,
  type CommonOptions,
  type OptionTable,
  type TextHandle,
  type TextViewEvents,
  type TextViewProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
  type WidgetSetup,
} from "@ruiby/kernel";
import { TwoWay } from "../binding/two-way.js";

/** The options of `textArea`. */
export interface TextAreaOptions extends CommonOptions {
  editable?: Value<boolean>;
  monospace?: Value<boolean>;
  /** `false` lets long lines scroll sideways. */
  wrap?: Value<boolean>;
  /** Keep to the end as the text grows. It lets go when the user scrolls up, and takes hold again at the end. */
  follow?: Value<boolean>;
}

/** The options of `sourceEditor`. */
export interface SourceEditorOptions extends TextAreaOptions {
  /** A GtkSourceView language, such as "js", "typescript", "python3" or "sh". "js" by default. */
  lang?: Value<string>;
  /** A line, counted from 1, to tint as an error. 0 for none. */
  markedLine?: Value<number>;
}

/** The handle of a text area or a source editor. */
export type TextAreaHandle<O = TextAreaOptions> = ValueHandle<string, O> & TextHandle<O>;

const TEXT_AREA_OPTIONS: OptionTable = { editable: "prop", monospace: "prop", wrap: "prop", follow: "prop" };

function addTextView<O extends object>(
  value: Value<string>,
  args: Trailing<O, (text: string) => void>,
  setup: WidgetSetup<TextViewProps, TextViewEvents> = {},
): TextAreaHandle<O> {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const init = (widget: Widget<TextViewProps, TextViewEvents>): void => {
    const held = new TwoWay(widget, value, (text) => widget.set("value", text));
    widget.accessors = { value: held, text: { get: () => widget.props.value, set: (text) => held.set(toText(text)) } };
    widget.on("change", (text) => held.edit(text, onChange));
  };
  return addWidget(primitives.textView, { accepts: TEXT_AREA_OPTIONS, ...setup, options, init })
    .handle as unknown as TextAreaHandle<O>;
}

/**
 * Several lines of text to edit. It scrolls. When code changes the text, the caret, the selection and the view stay
 * with the words that they were at. Lines that are loaded into an empty area start with the caret at the top.
 * @example
 * ```ts
 * textArea(new DynVar("Dear Ada,\n\nThank you for the notes."), { height: 90 });
 * ```
 */
export const textArea = defineWord(
  "textArea",
  (value: Value<string> = "", ...args: Trailing<TextAreaOptions, (text: string) => void>): TextAreaHandle =>
    addTextView(value, args),
);

const SOURCE_EDITOR: WidgetSetup<TextViewProps, TextViewEvents> = {
  props: { language: "js", monospace: true, wrap: false },
  accepts: {
    ...TEXT_AREA_OPTIONS,
    markedLine: "prop",
    lang: (name: string, widget: Widget<TextViewProps>) => widget.set("language", toText(name)),
  },
};

/**
 * A code editor with line numbers. GTK highlights the syntax; without GtkSourceView 5 it is a plain text area, and
 * says so once. Headless draws monospace text with line numbers.
 * @example
 * ```ts
 * sourceEditor("const answer = 6 * 7;\nconsole.log(answer);", { lang: "js", height: 70 });
 * ```
 */
export const sourceEditor = defineWord(
  "sourceEditor",
  (
    value: Value<string> = "",
    ...args: Trailing<SourceEditorOptions, (text: string) => void>
  ): TextAreaHandle<SourceEditorOptions> =>
    asVariant(textArea, (text = "", ...rest) => addTextView(text, rest, SOURCE_EDITOR))(value, ...args),
);
