import {
  addWidget,
  asVariant,
  buildCompact,
  defineWord,
  primitives,
  trailing,
  withDefaults,
  type ButtonProps,
  type CommonOptions,
  type Handle,
  type Text,
  type TextHandle,
  type Trailing,
  type Value,
  type Widget,
} from "@ruiby/kernel";
import { boxWord, type BoxArguments, type BoxHandle } from "../boxes/box.js";
import { separator } from "../boxes/in-a-box.js";
import { pictureOrIcon } from "../pictures/icons.js";

/** The options of a button. The classes `suggested-action` and `destructive-action` colour it blue and red. */
export interface ButtonOptions extends CommonOptions {
  /** An icon's name, or a picture's path or URL, shown before the text. */
  icon?: Value<string>;
  /** No border until the pointer is over it. */
  flat?: Value<boolean>;
}

/** The handle of a button. */
export type ButtonHandle = TextHandle<ButtonOptions>;

/** A button's `options?, onClick?`. */
export type ButtonArguments = Trailing<ButtonOptions, () => void>;

const BUTTON_OPTIONS = {
  icon: (name: string, widget: Widget<ButtonProps>) => widget.set("icon", pictureOrIcon(widget.app, name)),
  flat: "prop",
} as const;

function addButton(text: Value<Text>, args: ButtonArguments, look?: ButtonOptions, iconAbove?: boolean): ButtonHandle {
  const [options, onClick] = trailing(args);
  const widget = addWidget(primitives.button, {
    props: { text, iconAbove },
    accepts: BUTTON_OPTIONS,
    options: { ...look, ...options },
  });
  if (onClick) widget.on("click", () => onClick());
  return widget.handle as ButtonHandle;
}

/** The body of `button` with other defaults, for `asPart` and `asVariant`. */
export function buttonWith(
  look: ButtonOptions,
  iconAbove?: boolean,
): (text: Value<Text>, ...args: ButtonArguments) => ButtonHandle {
  return (text, ...args) => addButton(text, args, look, iconAbove);
}

/** The icon and the name are among the options that an override of `button` sees. */
function addToolButton(
  text: Value<Text>,
  content: ButtonOptions,
  args: ButtonArguments,
  iconAbove?: boolean,
): ButtonHandle {
  const [options, onClick] = trailing(args);
  return buildCompact(() =>
    asVariant(button, buttonWith({ flat: true }, iconAbove))(text, { ...content, ...options }, onClick),
  );
}

/**
 * A push button.
 * @example
 * ```ts
 * button("Save", { icon: "save" }, () => alert("Saved"));
 * ```
 */
export const button = defineWord("button", (text: Value<Text>, ...args: ButtonArguments): ButtonHandle =>
  addButton(text, args),
);

/**
 * A `button` that takes only the room it needs.
 * @example
 * ```ts
 * flowi(() => buttoni("Send", { cssClass: "suggested-action" }, () => alert("Sent")));
 * ```
 */
export const buttoni = defineWord("buttoni", (text: Value<Text>, ...args: ButtonArguments): ButtonHandle =>
  buildCompact(() => asVariant(button)(text, ...args)),
);

/**
 * A row of tool buttons.
 * @example
 * ```ts
 * htoolbar(() => {
 *   toolbarButton("folder-open", "Open", () => alert("Open"));
 *   toolbarButton("save", "Save", () => alert("Save"));
 * });
 * ```
 */
export const htoolbar = defineWord("htoolbar", (...args: BoxArguments): BoxHandle =>
  boxWord("horizontal", args, { expand: false, props: { role: "toolbar", spacing: 2 } }),
);

/**
 * A flat button with an icon. Its tooltip is also its accessible name.
 * @example
 * ```ts
 * htoolbar(() => toolbarButton("printer", "Print", () => alert("Printing")));
 * ```
 */
export const toolbarButton = defineWord(
  "toolbarButton",
  (icon: Value<string>, tooltip: Value<Text>, ...args: ButtonArguments): ButtonHandle =>
    addToolButton("", { icon, tooltip, name: tooltip }, args),
);

/**
 * A line between groups of tool buttons.
 * @example
 * ```ts
 * htoolbar(() => {
 *   toolbarButton("undo", "Undo");
 *   toolbarSeparator();
 *   toolbarButton("copy", "Copy");
 * });
 * ```
 */
export const toolbarSeparator = defineWord(
  "toolbarSeparator",
  (options?: CommonOptions): Handle => asVariant(separator)(withDefaults({ margins: 4 }, options)),
  { functions: "none" },
);

/**
 * A flat button with an icon above its text. It takes only the room it needs.
 * @example
 * ```ts
 * htoolbar(() => {
 *   buttonIconText("house", "Home");
 *   buttonIconText("settings", "Settings");
 * });
 * ```
 */
export const buttonIconText = defineWord(
  "buttonIconText",
  (icon: Value<string>, text: Value<Text>, ...args: ButtonArguments): ButtonHandle =>
    addToolButton(text, { icon }, args, true),
);
