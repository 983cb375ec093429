// GTK 4.10 replaced the choosers that are widgets with ones that only answer a call.
import { Gio, Gtk } from "../native/gi.js";
import type {
  ColorChooserDialog,
  FileChooserNative,
  FileFilter,
  GdkModule,
  GioModule,
  Window,
} from "../native/types.js";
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
  dialog: ColorChooserDialog | FileChooserNative,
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
