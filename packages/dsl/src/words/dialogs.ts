import {
  addShortcut,
  addWidget,
  buildInside,
  checkFunction,
  checkKeys,
  currentApp,
  defineWord,
  isBindable,
  isVariable,
  parseChord,
  parseNumber,
  primitives,
  toText,
  trailing,
  widgetOf,
  wordPromise,
  currentWord,
  type Text,
  type Trailing,
  type Value,
  type Widget,
  type WindowProps,
} from "@ruiby/kernel";
import { computed } from "../binding/dynvar.js";
import { valueOf } from "../binding/two-way.js";
import { hostedForms } from "../forms/hosted-forms.js";
import { validate } from "../forms/validation.js";
import { iconNamed } from "../icons/icons.js";
import { createWindow, currentWindow } from "../windows/window.js";
import { addButton } from "./buttons.js";
import { addBox, isInReach } from "./container.js";
import { setDefaultAction } from "./default-action.js";
import { addEntry, type EntryHandle } from "./entries.js";
import { addLabel } from "./labels.js";
import { addPicture } from "./pictures.js";

/** The options of `dialog` and `panel`. */
export interface DialogOptions {
  width?: number;
  height?: number;
  /** The text of the button that accepts. */
  ok?: Value<Text>;
  /** The text of the button that cancels. `null` leaves it out. */
  cancel?: Value<Text>;
  /** Runs when the user accepts. If it returns `false` or a promise of `false`, or throws, the dialog stays open. */
  onAccept?: () => unknown;
}

/** Fills a dialog. `close(true)` accepts it and `close()` cancels it. */
export type DialogBuilder = (close: (accepted?: boolean) => void) => void;

const ENTER = parseChord("Enter");
const ESCAPE = parseChord("Escape");
const MESSAGE_WIDTH = 380;

/** Adds the row that ends a form or a dialog, and returns its accepting button. */
export function addButtonRow(ok: Value<Text>, cancel: Value<Text>, accept: () => void, reject: () => void): Widget {
  const row = addBox("horizontal", { expand: false, props: { homogeneous: true }, options: { halign: "end" } });
  return buildInside(row, () => {
    if (cancel !== null) addButton(cancel, [{ width: 84 }, reject], true);
    return widgetOf(addButton(ok, [{ width: 84, cssClass: "suggested-action" }, accept], true));
  });
}

const ownerOf = (root: Widget): Widget | null => (root as Widget<WindowProps>).props.owner as Widget | null;
const topDialog = (roots: readonly Widget[]): Widget | undefined =>
  roots.findLast((root) => !root.destroyed && ownerOf(root));

/** A dialog is still to be answered when the window under it closes, so it moves over the one below that. */
function keepOver(dialog: Widget, owner: Widget): void {
  const moveDown = (): void => {
    const { roots, mainWindow, isClosed } = dialog.app;
    if (dialog.destroyed || isClosed) return;
    const below = ownerOf(owner);
    const next = topDialog(roots.slice(0, roots.indexOf(dialog))) ?? (below && !below.destroyed ? below : mainWindow);
    if (!next || next.destroyed) return dialog.destroy();
    (dialog as Widget<WindowProps>).set("owner", next);
    keepOver(dialog, next);
  };
  dialog.own(owner.contents.own(moveDown), "owner");
}

export function openDialog(
  title: Value<Text>,
  options: DialogOptions,
  build: DialogBuilder,
  focusOk: boolean = false,
): Promise<boolean> {
  const { width, height, ok = "OK", cancel = "Cancel", onAccept } = options;
  const app = currentApp();
  // A dialog that is open blocks its owner, so the next one has to go over it.
  const owner = topDialog(app.roots) ?? currentWindow();
  let accepted = false;
  let accepting = false;

  const window = createWindow(
    app,
    { title, width, height, owner, padding: 14 },
    (handle) => {
      const node = widgetOf(handle);
      const forms = new Set<() => unknown>();
      if (cancel !== null) hostedForms.set(node, forms);
      const close = (result: boolean = false): void => {
        if (!node.destroyed) accepted = result;
        node.destroy();
      };
      const accept = async (): Promise<void> => {
        if (accepting) return;
        accepting = true;
        try {
          if (cancel !== null && !validate(node)) return;
          for (const acceptForm of forms) await acceptForm();
          if (!onAccept || (await onAccept()) !== false) close(true);
        } finally {
          accepting = false;
        }
      };
      const finish = (result: boolean = false): void => {
        if (result && forms.size > 0 && !accepting) {
          if (!validate(node)) return;
          for (const acceptForm of forms) node.contents.guard(acceptForm);
        }
        close(result);
      };
      keepOver(node, owner);
      (node.body as Widget<{ spacing: number }>).set("spacing", 14);
      setDefaultAction(node, accept);
      addShortcut(node, ENTER, accept, true);
      addShortcut(node, ESCAPE, () => close(), true);
      buildInside(addBox("vertical"), () => build(finish));
      if (node.destroyed) return;
      const okButton = addButtonRow(ok, cancel, accept, () => close());
      if (app.sync.wantsFocus(node)) return;
      if (focusOk || !hasControl(node.body.children[0]!)) okButton.handle.focus();
    },
    currentWord(),
  );
  return wordPromise(window.closed.then(() => accepted));
}

const FOCUSABLE = new Set(["entry", "spin", "textView", "rows", "slider", "combo", "calendar"]);

/** Without a field to type in, the focus starts on the accepting button, where Enter does what it promises. */
function hasControl(widget: Widget): boolean {
  if (!isInReach(widget)) return false;
  return FOCUSABLE.has(widget.kind) || widget.children.some(hasControl);
}

function addMessage(text: Value<Text>): void {
  const shown = toText(valueOf(text));
  const show = (): unknown => addLabel(text, { wrap: true, align: "left" }, true);
  if (shown.length < 600 && shown.split("\n").length < 16) show();
  else buildInside(addWidget(primitives.scroll, { props: { horizontal: false }, options: { height: 240 } }), show);
}

function showMessage(
  title: string,
  icon: string,
  color: string,
  texts: readonly Value<Text>[],
  options: DialogOptions,
): Promise<boolean> {
  const text =
    texts.length === 1
      ? texts[0]
      : computed(() => texts.map((piece) => toText(isBindable(piece) ? piece.value : piece)).join(" "));
  const build = (): void =>
    buildInside(addBox("horizontal", { props: { spacing: 14 } }), () => {
      addPicture(icon, iconNamed, { size: 32, fg: color, valign: "start" }, false);
      addMessage(text);
    });
  return openDialog(title, { width: MESSAGE_WIDTH, ...options }, build, true);
}

const nothing = (answer: Promise<unknown>): Promise<void> => wordPromise(answer.then(() => {}));

/**
 * Shows a message in a modal dialog, and resolves when the user has closed it. Timers keep running meanwhile.
 * @example
 * ```ts
 * void alert("The report is ready.");
 * ```
 */
export const alert = defineWord("alert", (...texts: Value<Text>[]): Promise<void> =>
  nothing(showMessage("Message", "info", "#3584e4", texts, { cancel: null })),
);

/**
 * Like `alert`, for something that went wrong. It takes an `Error` too.
 * @example
 * ```ts
 * void error("The printer is out of paper.");
 * ```
 */
export const error = defineWord("error", (...texts: (Value<Text> | Error)[]): Promise<void> => {
  const shown = texts.map((text) => (text instanceof Error ? text.message : text));
  return nothing(showMessage("Error", "circle-alert", "#e01b24", shown, { cancel: null }));
});

/**
 * Asks a question with Yes and No, and resolves to whether the answer was Yes. Enter is Yes and Escape is No.
 * @example
 * ```ts
 * void ask("Delete these 3 files?").then((yes) => yes && log("Deleted"));
 * ```
 */
export const ask = defineWord("ask", (...texts: Value<Text>[]): Promise<boolean> =>
  showMessage("Question", "circle-help", "#3584e4", texts, { ok: "Yes", cancel: "No" }),
);

/**
 * Asks for a line of text. Resolves to it, or to `undefined` if the user cancels. OK also writes a DynVar that is given as the value.
 * @example
 * ```ts
 * void prompt("Name of the new folder", "Untitled").then((name) => name && log(name));
 * ```
 */
export const prompt = defineWord(
  "prompt",
  (text: Value<Text>, value: Value<Text> = ""): Promise<string | undefined> => {
    let field!: EntryHandle;
    const answer = openDialog("Question", { width: MESSAGE_WIDTH }, () => {
      addMessage(text);
      field = addEntry(toText(valueOf(value)), [{ name: text }]);
      widgetOf(field).place({ expand: false });
      field.focus();
    });
    const keep = (typed: string): string => {
      if (isVariable(value))
        value.value = typeof value.value === "number" ? (parseNumber(typed) ?? value.value) : typed;
      return typed;
    };
    return wordPromise(answer.then((accepted) => (accepted ? keep(field.value) : undefined)));
  },
);

function customDialog(
  title: Value<Text>,
  args: Trailing<DialogOptions, DialogBuilder>,
  defaults: DialogOptions,
): Promise<boolean> {
  const [options, build] = trailing(args);
  checkKeys(options, ["width", "height", "ok", "cancel", "onAccept"]);
  checkFunction(build, "the builder");
  return openDialog(title, { ...defaults, ...options }, build!);
}

/**
 * Shows widgets in a modal dialog with OK and Cancel, and resolves to whether the user accepted. Enter accepts and
 * Escape cancels. It cannot be accepted while the entry of a number holds other text.
 * @example
 * ```ts
 * const copies = new DynVar(1);
 * void dialog("Print", () => field("Copies", copies)).then((ok) => ok && log(copies.value));
 * ```
 */
export const dialog = defineWord(
  "dialog",
  (title: Value<Text>, ...args: Trailing<DialogOptions, DialogBuilder>): Promise<boolean> =>
    customDialog(title, args, {}),
);

/**
 * Shows widgets in a modal dialog with only a Close button, and resolves when it has closed.
 * @example
 * ```ts
 * void panel("About", () => label("Made with Ruiby", { margins: 12 }));
 * ```
 */
export const panel = defineWord(
  "panel",
  (title: Value<Text>, ...args: Trailing<DialogOptions, DialogBuilder>): Promise<void> =>
    nothing(customDialog(title, args, { ok: "Close", cancel: null })),
);
