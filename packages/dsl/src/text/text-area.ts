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
  type GrownWord,
  type TextHandle,
  type TextViewEvents,
  type TextViewProps,
  type Trailing,
  type Value,
  type ValueHandle,
  type Widget,
  type WidgetSetup,
} from "@ruiby/kernel";
import type { TextRange } from "@ruiby/kernel/editing";
import { AREA_TEXT_OPTIONS, bindAreaText, type MarkStyle, type TextEditing } from "./area-text.js";

export type { MarkStyle, TextEditing, TextRange };

/** A stretch of text with a style. */
export interface TextMark extends TextRange, MarkStyle {}

/** The options of `textArea`. */
export interface TextAreaOptions extends CommonOptions {
  editable?: Value<boolean>;
  monospace?: Value<boolean>;
  /** `false` lets long lines scroll sideways. */
  wrap?: Value<boolean>;
  /** Keep to the end as the text grows. It lets go when the user scrolls up, and takes hold again at the end. */
  follow?: Value<boolean>;
  /**
   * What is selected, as offsets in the text. It follows the user, and where both are equal it is the caret. A write
   * scrolls it into view.
   */
  selection?: Value<TextRange>;
  /** Styles for stretches of the text. They stay with their text until new ones are given. Later ones lie on top. */
  marks?: Value<readonly TextMark[]>;
  /** The most lines that it keeps. The oldest go, from its variable too. */
  maxLines?: Value<number>;
  /** Tab inserts a tab. Ctrl+Tab then moves the focus. */
  tabs?: Value<boolean>;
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

/** The handle that `textArea` and `sourceEditor` return. */
export type EditableTextHandle<O = TextAreaOptions> = TextAreaHandle<O> & TextEditing;

const TEXT_AREA_OPTIONS: OptionTable = {
  ...AREA_TEXT_OPTIONS,
  tabs: "prop",
  editable: "prop",
  monospace: "prop",
  wrap: "prop",
  follow: "prop",
};

function addTextView<O extends object>(
  value: Value<string>,
  args: Trailing<O, (text: string) => void>,
  setup: WidgetSetup<TextViewProps, TextViewEvents> = {},
): EditableTextHandle<O> {
  refuseOptions(value, "value");
  const [options, onChange] = trailing(args);
  const init = (widget: Widget<TextViewProps, TextViewEvents>): void => bindAreaText(widget, value, onChange);
  return addWidget(primitives.textView, { accepts: TEXT_AREA_OPTIONS, ...setup, options, init })
    .handle as unknown as EditableTextHandle<O>;
}

/** How `textArea` and `sourceEditor` are called. */
export type TextWord<O> = GrownWord<
  (value?: Value<string>, ...args: Trailing<O, (text: string) => void>) => EditableTextHandle<O>,
  (value?: Value<string>, ...args: Trailing<O, (text: string) => void>) => TextAreaHandle<O>
>;

/**
 * Several lines of text to edit. It scrolls. When code changes the text, the caret, the selection and the view stay
 * with the words that they were at. Lines that are loaded into an empty area start with the caret at the top.
 * @example
 * ```ts
 * textArea(new DynVar("Dear Ada,\n\nThank you for the notes."), { height: 90 });
 * ```
 */
export const textArea: TextWord<TextAreaOptions> = defineWord(
  "textArea",
  (value: Value<string> = "", ...args: Trailing<TextAreaOptions, (text: string) => void>): EditableTextHandle =>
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
 * A code editor with line numbers. GTK and the web backend highlight the syntax. On GTK without GtkSourceView 5 it is a
 * plain text area, and says so once. Headless draws monospace text with line numbers.
 * @example
 * ```ts
 * sourceEditor("const answer = 6 * 7;\nconsole.log(answer);", { lang: "js", height: 70 });
 * ```
 */
export const sourceEditor: TextWord<SourceEditorOptions> = defineWord(
  "sourceEditor",
  (
    value: Value<string> = "",
    ...args: Trailing<SourceEditorOptions, (text: string) => void>
  ): EditableTextHandle<SourceEditorOptions> =>
    asVariant(textArea, (text = "", ...rest) => addTextView(text, rest, SOURCE_EDITOR))(value, ...args),
);
