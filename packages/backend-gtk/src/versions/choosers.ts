// GTK 4.10 replaced the choosers that are widgets with ones that only answer a call.
import { attach } from "../common/controllers.js";
import { chordOf } from "../common/keys.js";
import { GLib, Gio, Gtk } from "../native/gi.js";
import { afterGtk } from "../native/loop.js";
import type {
  ColorChooserDialog,
  FileChooserNative,
  FileFilter,
  FontChooserDialog,
  GdkModule,
  GioModule,
  ListView,
  PangoModule,
  SingleSelection,
  Window,
} from "../native/types.js";
import { nodesIn } from "../native/widget-tree.js";
import { listen } from "../peer.js";
import { isAtLeast } from "./version.js";

/** What a file chooser is to show. */
export interface FileQuestion {
  readonly title: string;
  readonly action: "open" | "save" | "selectFolder";
  readonly createFolders: boolean;
  readonly folder?: GioModule.File;
  readonly file?: GioModule.File;
  readonly name?: string;
  readonly filter?: FileFilter;
}

/** Opens a chooser, and gives the function that closes it. `done` gets `null` if the user cancels. */
type Ask<Q, A> = (question: Q, owner: Window | null, done: (answer: A | null) => void) => () => void;

type Methods = Record<string, (...args: unknown[]) => unknown>;

const construct = (name: string, properties: object): Methods =>
  new (Gtk as unknown as Record<string, new (properties: object) => Methods>)[name]!(properties);

function call<A>(dialog: Methods, method: string, args: unknown[], done: (answer: A | null) => void): () => void {
  const cancellable = new Gio.Cancellable();
  dialog[method]!(...args, cancellable, (_source: unknown, result: unknown) => {
    let answer: A | null = null;
    try {
      answer = dialog[`${method}Finish`]!(result) as A;
    } catch {
      // GTK reports a cancelled choice as an error.
    }
    done(answer);
  });
  return () => cancellable.cancel();
}

function show(
  dialog: ColorChooserDialog | FontChooserDialog | FileChooserNative,
  owner: Window | null,
  done: (accepted: boolean) => void,
): () => void {
  const { ACCEPT, OK } = Gtk.ResponseType;
  dialog.connect("response", (response: number) => done([ACCEPT, OK].includes(response)));
  dialog.setTransientFor(owner);
  dialog.setModal(true);
  dialog.show();
  return () => dialog.destroy();
}

export const askForColor: Ask<{ title: string; start: GdkModule.RGBA | null }, GdkModule.RGBA> = (
  { title, start },
  owner,
  done,
) => {
  if (isAtLeast(10)) return call(construct("ColorDialog", { title }), "chooseRgba", [owner, start], done);
  const dialog = new Gtk.ColorChooserDialog({ title });
  if (start) dialog.setRgba(start);
  return show(dialog, owner, (accepted) => done(accepted ? dialog.getRgba() : null));
};

/**
 * The chooser lists its fonts bit by bit, and swaps one that it has not come to yet for the first. So `start` is chosen
 * again as the list grows, until the user acts or the result is called.
 */
function holdFont(dialog: FontChooserDialog, start: PangoModule.FontDescription): () => void {
  const list = nodesIn(dialog, "listview")[0] as ListView;
  const fonts = list.getModel() as SingleSelection;
  let isHeld = true;
  function restore(): void {
    if (!isHeld) return;
    dialog.setFontDesc(start);
    if (fonts.getSelectedItem())
      list.activateAction("list.scroll-to-item", GLib.Variant.newUint32(fonts.getSelected()));
  }
  const release = (): void => {
    isHeld = false;
    for (const stop of stops) stop();
  };
  const stops = [
    listen(fonts, "items-changed", () => afterGtk(restore)),
    listen(attach(dialog, new Gtk.GestureClick({ button: 0 }), "first"), "pressed", release),
    listen(
      attach(dialog, new Gtk.EventControllerKey(), "first"),
      "key-pressed",
      (keyval: number, _: number, state: number) => {
        // Alt only reaches the buttons, and Select is disabled until the font is listed.
        if (chordOf(keyval, state)?.alt === false) release();
      },
    ),
  ];
  dialog.setFontDesc(start);
  return release;
}

export const askForFont: Ask<{ title: string; start: PangoModule.FontDescription }, PangoModule.FontDescription> = (
  { title, start },
  owner,
  done,
) => {
  if (isAtLeast(22)) return call(construct("FontDialog", { title }), "chooseFont", [owner, start], done);
  const dialog = new Gtk.FontChooserDialog({ title });
  const release = holdFont(dialog, start);
  const close = show(dialog, owner, (accepted) => done(accepted ? dialog.getFontDesc() : null));
  return () => {
    release();
    close();
  };
};

export const askForFile: Ask<FileQuestion, GioModule.File> = (question, owner, done) => {
  const { title, action, createFolders, folder, file, name, filter } = question;
  // The newer chooser opens a file's folder, but does not select the file.
  if (isAtLeast(10) && !file) {
    const dialog = construct("FileDialog", { title });
    if (folder) dialog.setInitialFolder!(folder);
    if (name) dialog.setInitialName!(name);
    if (filter) dialog.setDefaultFilter!(filter);
    return call(dialog, action, [owner], done);
  }
  const { OPEN: open, SAVE: save, SELECT_FOLDER: selectFolder } = Gtk.FileChooserAction;
  const dialog = new Gtk.FileChooserNative({ title, action: { open, save, selectFolder }[action], createFolders });
  if (folder) dialog.setCurrentFolder(folder);
  if (file) dialog.setFile(file);
  if (name) dialog.setCurrentName(name);
  if (filter) dialog.addFilter(filter);
  return show(dialog, owner, (accepted) => done(accepted ? dialog.getFile() : null));
};
