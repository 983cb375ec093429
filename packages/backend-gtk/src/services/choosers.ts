import { statSync } from "node:fs";
import { basename, dirname, resolve as resolvePath } from "node:path";
import { formatColor, type ChooserRequest } from "@ruiby/kernel";
import { GLib, Gdk, Gio, Gtk } from "../native/gi.js";
import { afterGtk, wakeLoop } from "../native/loop.js";
import type { ColorChooserDialog, FileChooserNative, Window } from "../native/types.js";

interface Chooser {
  readonly dialog: ColorChooserDialog | FileChooserNative;
  answer(): string | undefined;
}

function colorChooser({ title, initial }: ChooserRequest): Chooser {
  const dialog = new Gtk.ColorChooserDialog({ title });
  const start = new Gdk.RGBA();
  if (initial && start.parse(initial)) dialog.setRgba(start);
  return {
    dialog,
    answer() {
      const { red, green, blue, alpha } = dialog.getRgba();
      return formatColor({ r: red * 255, g: green * 255, b: blue * 255, a: alpha });
    },
  };
}

function kindOf(path: string): "folder" | "file" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function fileChooser({ kind, title, initial = ".", patterns = [] }: ChooserRequest): Chooser {
  // GTK records a chosen file as recent under this name, and warns if there is none.
  if (!GLib.getApplicationName()) GLib.setApplicationName(basename(process.argv[1] ?? "Ruiby"));
  if (!GLib.getPrgname()) GLib.setPrgname("ruiby");
  const { OPEN, SAVE, SELECT_FOLDER } = Gtk.FileChooserAction;
  const action = kind === "readFile" ? OPEN : kind === "writeFile" ? SAVE : SELECT_FOLDER;
  const dialog = new Gtk.FileChooserNative({ title, action, createFolders: kind.startsWith("write") });
  const path = resolvePath(initial);
  if (kindOf(path) === "folder") dialog.setCurrentFolder(Gio.File.newForPath(path));
  else if (kindOf(path) === "file" && action === OPEN) dialog.setFile(Gio.File.newForPath(path));
  else {
    if (kindOf(dirname(path)) === "folder") dialog.setCurrentFolder(Gio.File.newForPath(dirname(path)));
    if (action === SAVE) dialog.setCurrentName(basename(path));
  }
  if (patterns.length > 0) {
    const filter = new Gtk.FileFilter({ name: patterns.join(", ") });
    for (const pattern of patterns) filter.addPattern(pattern);
    dialog.addFilter(filter);
  }
  return { dialog, answer: () => dialog.getFile()?.getPath() ?? undefined };
}

/** Opens a native chooser. While it is open, `open` holds the function that cancels it, and so keeps it alive. */
export function choose(
  request: ChooserRequest,
  owner: Window | null,
  open: Set<() => void>,
): Promise<string | undefined> {
  const { dialog, answer } = request.kind === "color" ? colorChooser(request) : fileChooser(request);
  return new Promise((resolve) => {
    const cancel = (): void => finish(undefined);
    function finish(result: string | undefined): void {
      if (open.delete(cancel)) dialog.destroy();
      wakeLoop();
      resolve(result);
    }
    open.add(cancel);
    dialog.connect("response", (response: number) => {
      const accepted = [Gtk.ResponseType.ACCEPT, Gtk.ResponseType.OK].includes(response);
      const result = accepted ? answer() : undefined;
      afterGtk(() => finish(result));
    });
    dialog.setTransientFor(owner);
    dialog.setModal(true);
    dialog.show();
    wakeLoop();
  });
}
