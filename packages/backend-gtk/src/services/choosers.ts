import { statSync } from "node:fs";
import { basename, dirname, resolve as resolvePath } from "node:path";
import { formatColor, formatFont, parseFont, type ChooserRequest, type FontRequest } from "@ruiby/kernel";
import { describeFont, fontOf } from "../common/font-description.js";
import { nameProgram } from "../desktop/identity.js";
import { Gdk, Gio, Gtk } from "../native/gi.js";
import { afterGtk, wakeLoop } from "../native/loop.js";
import type { Window } from "../native/types.js";
import { askForColor, askForFile, askForFont, type FileQuestion } from "../versions/choosers.js";

type Chooser<R = ChooserRequest> = (
  request: R,
  owner: Window | null,
  done: (answer: string | undefined) => void,
) => () => void;

const colorChooser: Chooser = ({ title, initial }, owner, done) => {
  const start = new Gdk.RGBA();
  return askForColor({ title, start: initial && start.parse(initial) ? start : null }, owner, (color) =>
    done(
      color
        ? formatColor({ r: color.red * 255, g: color.green * 255, b: color.blue * 255, a: color.alpha })
        : undefined,
    ),
  );
};

const fontChooser: Chooser<FontRequest> = ({ title, initial }, owner, done) => {
  const start = describeFont(Gtk.Settings.getDefault()!.gtkFontName, initial ? parseFont(initial) : {});
  return askForFont({ title, start }, owner, (font) => done(font ? formatFont(fontOf(font)) : undefined));
};

function kindOf(path: string): "folder" | "file" | undefined {
  try {
    return statSync(path).isDirectory() ? "folder" : "file";
  } catch {
    return undefined;
  }
}

function startAt(path: string, action: FileQuestion["action"]): Pick<FileQuestion, "folder" | "file" | "name"> {
  if (kindOf(path) === "folder") return { folder: Gio.File.newForPath(path) };
  if (kindOf(path) === "file" && action === "open") return { file: Gio.File.newForPath(path) };
  return {
    folder: kindOf(dirname(path)) === "folder" ? Gio.File.newForPath(dirname(path)) : undefined,
    name: action === "save" ? basename(path) : undefined,
  };
}

const fileChooser: Chooser = ({ kind, title, initial = ".", patterns = [] }, owner, done) => {
  // GTK records a chosen file as recent under the program's name, and warns if a host program has given none.
  nameProgram({ id: "ruiby", name: basename(process.argv[1] ?? "Ruiby") });
  const action = kind === "readFile" ? "open" : kind === "writeFile" ? "save" : "selectFolder";
  const filter = patterns.length > 0 ? new Gtk.FileFilter({ name: patterns.join(", ") }) : undefined;
  for (const pattern of patterns) filter!.addPattern(pattern);
  const question = { title, action, createFolders: kind.startsWith("write"), filter } as const;
  return askForFile({ ...question, ...startAt(resolvePath(initial), action) }, owner, (file) =>
    done(file?.getPath() ?? undefined),
  );
};

/** Opens a native chooser. While it is open, `open` holds the function that cancels it, and so keeps it alive. */
function ask<R>(
  chooser: Chooser<R>,
  request: R,
  owner: Window | null,
  open: Set<() => void>,
): Promise<string | undefined> {
  return new Promise((resolve) => {
    const cancel = (): void => finish(undefined);
    function finish(result: string | undefined): void {
      if (open.delete(cancel)) close();
      wakeLoop();
      resolve(result);
    }
    const close = chooser(request, owner, (answer) => afterGtk(() => finish(answer)));
    open.add(cancel);
    wakeLoop();
  });
}

type Choose<R> = (request: R, owner: Window | null, open: Set<() => void>) => Promise<string | undefined>;

export const choose: Choose<ChooserRequest> = (request, ...rest) =>
  ask(request.kind === "color" ? colorChooser : fileChooser, request, ...rest);

export const chooseFont: Choose<FontRequest> = (...args) => ask(fontChooser, ...args);
