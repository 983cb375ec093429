import {
  addShortcut,
  addWidget,
  asVariant,
  buildInside,
  checkFunction,
  checkKeys,
  currentApp,
  currentWord,
  defineWord,
  looksLikeOptions,
  parseChord,
  primitives,
  quote,
  trailing,
  warnOfMisuse,
  widgetOf,
  wordPromise,
  type Handle,
  type Text,
  type Trailing,
  type Value,
  type Widget,
  type WindowProps,
} from "@ruiby/kernel";
import { addBox } from "../boxes/box.js";
import { isInReach } from "../boxes/reach.js";
import { addButtonRow } from "../forms/button-row.js";
import { setDefaultAction } from "../forms/default-action.js";
import { formHosts, type FormHost } from "../forms/hosted-forms.js";
import { validate } from "../forms/validation.js";
import { createWindow, currentWindow } from "../windows/create-window.js";

/** The options of `dialog` and `panel`. */
export interface DialogOptions {
  width?: number;
  height?: number;
  /** The text of the button that accepts. */
  ok?: Value<Text>;
  /** The text of the button that cancels. `null` leaves it out. */
  cancel?: Value<Text>;
  /** Runs when the user accepts. If it returns `false` or a promise of `false`, or throws, the dialog stays open.
   * It sees what the dialog's `fields` have written, and a Cancel after that puts their variables back. */
  onAccept?: () => unknown;
}

/** Fills a dialog. `close(true)` accepts it, without asking `onAccept`, and `close()` cancels it. */
export type DialogBuilder = (close: (accepted?: boolean) => void) => void;

const ENTER = parseChord("Enter");
const ESCAPE = parseChord("Escape");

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

/** Adds the stack that a builder fills. It scrolls if the screen is too small for it. */
function addDialogBody(): Widget {
  if (!("overflow" in currentApp().backend.peers)) return addBox("vertical");
  return buildInside(addWidget(primitives.overflow), () => addBox("vertical"));
}

export interface OwnDialogOptions extends DialogOptions {
  /** Adds buttons in place of OK and Cancel, and returns the one that Enter stands for. */
  addOwnButtons?: (accept: () => void) => Handle<never>;
}

export function openDialog(
  title: Value<Text>,
  options: OwnDialogOptions,
  build: DialogBuilder,
  focusOk: boolean = false,
): Promise<boolean> {
  const { width, height, ok = "OK", cancel = "Cancel", onAccept, addOwnButtons } = options;
  const app = currentApp();
  // A dialog that is open blocks its owner, so the next one has to go over it.
  const owner = topDialog(app.roots) ?? currentWindow();
  let accepted = false;

  const window = createWindow(
    app,
    { title, width, height, owner, padding: 14 },
    (handle) => {
      const node = widgetOf(handle);
      const host: FormHost = { forms: new Set(), isAccepting: false, isUnconfirmed: false };
      const { forms } = host;
      if (cancel !== null) formHosts.set(node, host);
      const close = (result: boolean = false): void => {
        if (!node.destroyed) accepted = result;
        if (accepted) host.isUnconfirmed = false;
        node.destroy();
      };
      const askOnAccept = (): unknown => {
        try {
          return onAccept!();
        } finally {
          // Only now, because an onAccept that closes the dialog itself has not refused.
          host.isUnconfirmed = !accepted;
        }
      };
      const accept = async (): Promise<void> => {
        if (host.isAccepting) return;
        host.isAccepting = true;
        try {
          if (cancel !== null && !validate(node)) return;
          host.isUnconfirmed = false;
          for (const acceptForm of forms) await acceptForm();
          if (!onAccept || (await askOnAccept()) !== false) close(true);
        } finally {
          host.isAccepting = false;
        }
      };
      const finish = (result: boolean = false): void => {
        if (result && forms.size > 0 && !host.isAccepting) {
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
      buildInside(addDialogBody(), () => build(finish));
      if (node.destroyed) return;
      const okButton = addOwnButtons?.(accept) ?? addButtonRow(ok, cancel, accept, () => close());
      if (app.sync.wantsFocus(node)) return;
      if (focusOk || !hasControl(node.body.children[0]!)) okButton.focus();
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

export const withoutAnswer = (answer: Promise<unknown>): Promise<void> =>
  wordPromise(Promise.resolve(answer).then(() => {}));

/**
 * Shows widgets in a modal dialog with OK and Cancel, and resolves to whether the user accepted. Enter accepts and
 * Escape cancels. A body that is too large for the screen scrolls. It cannot be accepted while the field
 * of a number holds other text.
 * The builder gets a function
 * `close`: `close(true)` accepts, without asking `onAccept`, and `close()` cancels.
 * @example
 * ```ts
 * const copies = new DynVar(1);
 * void dialog("Print", () => field("Copies", copies)).then((ok) => ok && log(copies.value));
 * ```
 */
export const dialog = defineWord(
  "dialog",
  (title: Value<Text>, ...args: Trailing<DialogOptions, DialogBuilder>): Promise<boolean> => {
    const [options, build] = trailing(args);
    if (looksLikeOptions(title))
      warnOfMisuse(`${quote(title)} shows as the title. Give the title first, then the options.`);
    checkKeys(options, ["width", "height", "ok", "cancel", "onAccept"]);
    checkFunction(build, "the builder");
    return openDialog(title, options, build!);
  },
  { functions: "builder" },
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
  (title: Value<Text>, ...args: Trailing<DialogOptions, DialogBuilder>): Promise<void> => {
    const [options, build] = trailing(args);
    return withoutAnswer(asVariant(dialog)(title, { ok: "Close", cancel: null, ...options }, build));
  },
);
