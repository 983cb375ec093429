import {
  addWidget,
  asPart,
  buildCompact,
  buildInside,
  checkKeys,
  defineWord,
  isBindable,
  isVariable,
  looksLikeOptions,
  misuse,
  primitives,
  quote,
  suggest,
  toText,
  warnOfMisuse,
  wordPromise,
  type Handle,
  type Text,
  type Value,
} from "@ruiby/kernel";
import { computed } from "../binding/dynvar.js";
import { valueOf } from "../binding/two-way.js";
import { addBox } from "../boxes/box.js";
import { addButtons } from "../forms/button-row.js";
import { addLabelPart } from "../labels/labels.js";
import { icon } from "../pictures/pictures.js";
import { entry, type EntryHandle } from "../text/entries.js";
import { openDialog, withoutAnswer, type OwnDialogOptions } from "./dialogs.js";

const MESSAGE_WIDTH = 380;

function addMessage(text: Value<Text>): void {
  const shown = toText(valueOf(text));
  const show = (): unknown => addLabelPart(text, { wrap: true, align: "left" });
  if (shown.length < 600 && shown.split("\n").length < 16) show();
  else buildInside(addWidget(primitives.scroll, { props: { horizontal: false }, options: { height: 240 } }), show);
}

const LIKELY_OPTIONS = ["title", "ok", "cancel", "yes", "no", "buttons", "icon", "width", "height", "onAccept"];

/** Any object shows as text, which serves for a quick look at data. One with only the names of options is a mistake. */
function checkPieces(texts: readonly unknown[]): void {
  const last = texts.at(-1);
  if (texts.length < 2 || !looksLikeOptions(last)) return;
  const keys = Object.keys(last);
  const message = `it takes no options, and would show ${quote(last)} as text. For a title or other buttons, use dialog().`;
  if (keys.length > 0 && keys.every((key) => LIKELY_OPTIONS.includes(key))) throw misuse(message);
  warnOfMisuse("it takes no options, and shows an object as text. For a title or other buttons, use dialog().");
}

function showMessage(
  title: Value<Text>,
  iconName: string,
  color: string,
  texts: readonly Value<Text>[],
  options: OwnDialogOptions,
): Promise<boolean> {
  checkPieces(texts);
  const join = (): string => texts.map((piece) => toText(isBindable(piece) ? piece.value : piece)).join(" ");
  const text = texts.length === 1 ? texts[0] : texts.some(isBindable) ? computed(join) : join();
  const build = (): void =>
    buildInside(addBox("horizontal", { props: { spacing: 14 } }), () => {
      asPart(icon)(iconName, { size: 32, fg: color, valign: "start" });
      addMessage(text);
    });
  return openDialog(title, { width: MESSAGE_WIDTH, ...options }, build, true);
}

/**
 * Shows a message in a modal dialog, and resolves when the user has closed it. Timers keep running meanwhile.
 * @example
 * ```ts
 * void alert("The report is ready.");
 * ```
 */
export const alert = defineWord(
  "alert",
  (...texts: Value<Text>[]): Promise<void> =>
    withoutAnswer(showMessage("Message", "info", "#3584e4", texts, { cancel: null })),
  { functions: "none" },
);

/**
 * Like `alert`, for something that went wrong. It takes an `Error` too.
 * @example
 * ```ts
 * void error("The printer is out of paper.");
 * ```
 */
export const error = defineWord(
  "error",
  (...texts: (Value<Text> | Error)[]): Promise<void> => {
    const shown = texts.map((text) => (text instanceof Error ? text.message : text));
    return withoutAnswer(showMessage("Error", "circle-alert", "#e01b24", shown, { cancel: null }));
  },
  { functions: "none" },
);

/**
 * Asks a question with Yes and No, and resolves to whether the answer was Yes. Enter is Yes and Escape is No.
 * @example
 * ```ts
 * void ask("Delete these 3 files?").then((yes) => yes && log("Deleted"));
 * ```
 */
export const ask = defineWord(
  "ask",
  (...texts: Value<Text>[]): Promise<boolean> =>
    showMessage("Question", "circle-help", "#3584e4", texts, { ok: "Yes", cancel: "No" }),
  { functions: "none" },
);

/** The options of `choose`. */
export interface ChooseOptions<Answer extends string = string> {
  title?: Value<Text>;
  /** The button that has the focus at first. By default the first. */
  default?: Answer;
}

function checkButtons(buttons: unknown): void {
  if (!Array.isArray(buttons) || buttons.length === 0)
    throw misuse(`the buttons must be an array of texts, such as ["Save", "Discard"], not ${quote(buttons)}.`);
  for (const [index, text] of buttons.entries()) {
    if (typeof text !== "string" || text.trim() === "")
      throw misuse(`the button at index ${index} must be a text that is not blank, not ${quote(text)}.`);
    if (buttons.indexOf(text) < index)
      throw misuse(`two buttons say ${quote(text)}, so the answer could not tell them apart.`);
  }
}

/**
 * Asks a question with a button for each answer, in the order given. Resolves to the button's text, or to `undefined`
 * for Escape or a close. The first button has the focus, so Enter chooses it, unless `default` names another.
 * @example
 * ```ts
 * void choose("Save the changes to notes.txt?", ["Save", "Discard", "Cancel"]).then((answer) => log(answer));
 * ```
 */
export const choose = defineWord(
  "choose",
  <const Answer extends string>(
    text: Value<Text>,
    buttons: readonly Answer[],
    options: ChooseOptions<NoInfer<Answer>> = {},
  ): Promise<Answer | undefined> => {
    checkButtons(buttons);
    checkKeys(options, ["title", "default"]);
    const { title = "Question", default: suggested = buttons[0]! } = options;
    if (!buttons.includes(suggested))
      throw misuse(`"default" is ${quote(suggested)}, which no button says. ${suggest(toText(suggested), buttons)}`);
    let chosen: Answer = suggested;
    const addOwnButtons = (accept: () => void): Handle<never> => {
      const answerWith = (answer: Answer) => (): void => {
        chosen = answer;
        accept();
      };
      return addButtons(
        buttons.map((answer) => [answer, answerWith(answer)]),
        buttons.indexOf(suggested),
      );
    };
    const answered = showMessage(title, "circle-help", "#3584e4", [text], { addOwnButtons });
    return wordPromise(answered.then((accepted) => (accepted ? chosen : undefined)));
  },
  { functions: "none" },
);

/**
 * Asks for a line of text. Resolves to it, or to `undefined` if the user cancels. OK also writes a DynVar that is
 * given as the value. If that holds a number, the text must be one.
 * @example
 * ```ts
 * void prompt("Name of the new folder", "Untitled").then((name) => name && log(name));
 * ```
 */
export const prompt = defineWord(
  "prompt",
  (text: Value<Text>, value: Value<Text> = ""): Promise<string | undefined> => {
    if (looksLikeOptions(value)) warnOfMisuse(`it takes no options, and shows ${quote(value)} as the value to edit.`);
    const initial = valueOf(value);
    const isNumber = isVariable(value) && typeof initial === "number";
    let field!: EntryHandle<Text>;
    const answer = openDialog("Question", { width: MESSAGE_WIDTH }, () => {
      addMessage(text);
      field = buildCompact(() =>
        asPart(entry)((isNumber ? initial : toText(initial)) as string, { name: text }),
      ) as EntryHandle<Text>;
      field.focus();
    });
    const keep = (): string => {
      if (isVariable(value)) value.value = field.value;
      return field.text;
    };
    return wordPromise(answer.then((accepted) => (accepted ? keep() : undefined)));
  },
  { functions: "none" },
);
