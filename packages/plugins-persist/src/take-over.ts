import { RuibyError, messageOf } from "@ruiby/kernel";
import { followLinks } from "./disk.js";
import { ABANDONED_AFTER, Draft } from "./draft.js";
import { defaultStockFile, stockFileByPath } from "./location.js";
import { warn } from "./notify.js";
import { fs } from "./system.js";

function copyUnlessThere(earlier: string, file: string): void {
  const draft = new Draft(followLinks(file));
  try {
    if (!draft.lock(ABANDONED_AFTER + 1000)) throw new RuibyError("another process keeps it locked");
    // Another process of the app may have been first.
    if (fs().existsSync(file)) return;
    draft.write(fs().readFileSync(earlier), undefined);
    draft.commit();
  } finally {
    draft.release();
  }
}

/** The program's stock file. A program that has gained an id starts with a copy of the file that it had without one. */
export function takeOverStockFile(): string {
  const file = defaultStockFile();
  if (fs().existsSync(file)) return file;
  const earlier = stockFileByPath();
  if (!fs().existsSync(earlier)) return file;
  try {
    copyUnlessThere(earlier, file);
    return file;
  } catch (error) {
    // An empty file under the id would hide the earlier one from every later start.
    warn(`Cannot copy the stock file "${earlier}" to "${file}", so the first stays in use: ${messageOf(error)}.`);
    return earlier;
  }
}
