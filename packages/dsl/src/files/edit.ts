import { basename, extname, resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { currentApp, defineWord, messageOf, misuse, quote, wordPromise } from "@ruiby/kernel";
import { ownVariable } from "../binding/own-variable.js";
import { openDialog } from "../dialogs/dialogs.js";
import { ask, error } from "../dialogs/messages.js";
import { sourceEditor, textArea } from "../text/text-area.js";
import { TextFile } from "./text-file.js";

const LANGUAGES = new Map(
  Object.entries({
    js: "js",
    mjs: "js",
    cjs: "js",
    ts: "typescript",
    json: "json",
    py: "python3",
    rb: "ruby",
    sh: "sh",
    css: "css",
    html: "html",
    xml: "xml",
    c: "c",
  }),
);

async function editFile(path: string): Promise<boolean> {
  const file = new TextFile(path);
  const text = ownVariable(file.text);
  const save = async (): Promise<boolean> => {
    try {
      if (
        file.hasChangedOnDisk &&
        !(await ask(`Another program has changed "${path}". Replace its changes with yours?`))
      )
        return false;
      await file.save(text.value);
      return true;
    } catch (failure) {
      await error(messageOf(failure));
      return false;
    }
  };
  const lang = LANGUAGES.get(extname(path).slice(1).toLowerCase());
  const name = basename(path);
  return openDialog(name, { width: 640, height: 440, ok: "Save", onAccept: save }, () => {
    (lang ? sourceEditor(text, { name, lang }) : textArea(text, { name, monospace: true })).focus();
  });
}

/**
 * Edits a text file in a dialog, and resolves to whether the user saved it. Saving is atomic, and keeps the encoding
 * (UTF-8, or UTF-16 with a mark), the byte-order mark and the line ends. It rejects for a file that it cannot decode.
 * @example
 * ```ts
 * buttoni("Edit the notes", () => edit("notes.txt"));
 * ```
 */
export const edit = defineWord("edit", (file: string | URL): Promise<boolean> => {
  currentApp();
  const path = file instanceof URL ? fileURLToPath(file) : file;
  if (typeof path !== "string" || path === "") throw misuse(`needs a file name, not ${quote(file)}.`);
  return wordPromise(editFile(resolve(path)));
});
