import {
  addWidget,
  asPart,
  asVariant,
  buildCompact,
  buildInside,
  checkFunction,
  checked,
  defineWord,
  fixedFlag,
  primitives,
  toText,
  trailing,
  type CommonOptions,
  type GrownWord,
  type LabelProps,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { BOX_OPTIONS, addBody, fill, type BoxArguments, type BoxHandle } from "../boxes/box.js";
import { parseMarkup } from "./markup.js";

/** The options of a label. */
export interface LabelOptions extends CommonOptions {
  /** Where the text sits. "center" by default. */
  align?: Value<"left" | "center" | "right">;
  /** Break long lines to fit the width. */
  wrap?: Value<boolean>;
  /** Read the tags `b`, `i`, `u`, `s`, `tt`, `big`, `small` and `span` (with `color`, `weight` and `style`). */
  markup?: boolean;
}

/** The handle of a label. */
export type LabelHandle = TextHandle<LabelOptions>;

/** `LabelOptions`, and those that cut the text short or let the user select it. */
export interface FullLabelOptions extends LabelOptions {
  /**
   * Let it shrink, with "…" in place of what does not fit of each line. `true` is "end". It wins over `wrap`, and
   * `width` says how much always shows.
   */
  ellipsize?: Value<boolean | "start" | "middle" | "end">;
  /** Let the user select the text and copy it. Tab then stops at it. */
  selectable?: Value<boolean>;
}

/** The type of `label` and `labeli`. */
export type LabelWord = GrownWord<
  (text: Value<Text>, options?: FullLabelOptions) => TextHandle<FullLabelOptions>,
  (text: Value<Text>, options?: LabelOptions) => LabelHandle
>;

const LABEL_OPTIONS = { align: "prop", wrap: "prop", ellipsize: "prop", selectable: "prop", markup: "once" } as const;

function bindMarkup(widget: Widget<LabelProps>, text: Value<Text>): void {
  const show = (markup: unknown): void => {
    const runs = checked("markup", () => parseMarkup(toText(markup)), widget.word);
    widget.set("text", runs.map((run) => run.text).join(""));
    widget.set("runs", runs);
  };
  widget.follow("text", text, show);
  widget.accessors = { text: { get: () => widget.props.text, set: show } };
}

function addLabel(text: Value<Text>, options: FullLabelOptions | undefined): TextHandle<FullLabelOptions> {
  const init = (widget: Widget<LabelProps>): void =>
    fixedFlag(options?.markup, "markup") ? bindMarkup(widget, text) : widget.bind("text", text);
  return addWidget(primitives.label, { accepts: LABEL_OPTIONS, options, init }).handle as LabelHandle;
}

/** Adds a label that is a part of the running word, such as a field's caption. */
export function addLabelPart(text: Value<Text>, look: LabelOptions): LabelHandle {
  return asPart(label, (shown, options) => addLabel(shown, { ...look, ...options }))(text);
}

/**
 * Shows a text, or follows a DynVar.
 * @example
 * ```ts
 * label("Hello", { font: "bold 16", fg: "teal" });
 * label("With <b>markup</b>, on request", { markup: true });
 * label("/home/ada/letters/1843/notes-on-the-analytical-engine/translation.txt", { ellipsize: "middle", selectable: true });
 * ```
 */
export const label: LabelWord = defineWord(
  "label",
  (text: Value<Text>, options?: FullLabelOptions) => addLabel(text, options),
  { functions: "none" },
);

/**
 * A `label` that takes only the room it needs.
 * @example
 * ```ts
 * flowi(() => {
 *   labeli("City");
 *   entry("Lyon");
 * });
 * ```
 */
export const labeli: LabelWord = defineWord(
  "labeli",
  (text: Value<Text>, options?: FullLabelOptions) => buildCompact(() => asVariant(label)(text, options)),
  { functions: "none" },
);

/**
 * A text that acts as a button, and looks like a link.
 * @example
 * ```ts
 * labelClickable("What is this?", () => alert("A label that can be clicked."));
 * ```
 */
export const labelClickable = defineWord(
  "labelClickable",
  (text: Value<Text>, ...args: Trailing<CommonOptions, () => void>): TextHandle => {
    const [options, onClick] = trailing(args);
    const link = addWidget(primitives.pressable, {
      options,
      init(made) {
        made.set("fg", "#3584e4");
        const inner = buildInside(made, () => asVariant(label)(text));
        made.accessors = { text: { get: () => inner.text, set: (value) => (inner.text = value as string) } };
      },
    });
    if (onClick) link.on("click", () => onClick());
    return link.handle as TextHandle;
  },
);

/**
 * A stack that acts as one button, for pointer and keyboard.
 * @example
 * ```ts
 * clickable(() => alert("Opened"), () => {
 *   icon("folder", { size: 32 });
 *   label("Documents");
 * });
 * ```
 */
export const clickable = defineWord("clickable", (onClick: () => void, ...args: BoxArguments): BoxHandle => {
  checkFunction(onClick, "the first argument");
  const [options, build] = trailing(args);
  const area = addWidget(primitives.pressable, { accepts: BOX_OPTIONS, options, init: (made) => addBody(made, 0) });
  area.on("click", () => onClick());
  return fill(area, build);
});
