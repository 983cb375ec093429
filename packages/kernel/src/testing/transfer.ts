import { resolve } from "node:path";
import { RuibyError, quote } from "../errors.js";
import { checkCallback, checkKeys, misuse } from "../tree/check.js";
import { asWord } from "../tree/ambient.js";
import type { DragOffer } from "../values/dropped.js";
import type { Point } from "../values/geometry.js";
import { toText } from "../values/text.js";
import { aimAt, locate, type Target } from "./aim.js";
import type { Session } from "./session.js";

/** What a test drops. */
export interface DropContents {
  /** Paths, which need not exist, or links as `URL` objects. */
  readonly files?: readonly (string | URL)[];
  readonly text?: string;
}

/** Where and how to drop. `x` and `y` are relative to the target, and default to its centre. */
export interface DropOptions extends Partial<Point> {
  /** Runs while the drag is held over the target, to picture it or to change the app under it. */
  whileOver?: () => unknown;
}

/** How a test stands in for another program that exchanges text and files with the app. */
export interface TransferActions {
  /** Drags files or text in, and lets go over the target. As with a click, it is what lies at that point that gets them. */
  drop(target: Target, contents: DropContents, options?: DropOptions): Promise<void>;
  /** The text on the clipboard. */
  clipboard(): Promise<string>;
}

function uriOf(file: unknown): string {
  if (file instanceof URL) return file.href;
  if (typeof file !== "string" || file === "" || toText(file) !== file) throw misuse(`${quote(file)} is not a path.`);
  return `file://${resolve(file).split("/").map(encodeURIComponent).join("/")}`;
}

function offerOf(contents: DropContents): DragOffer {
  checkKeys(contents, ["files", "text"]);
  const { files = [], text = "" } = contents;
  if (!Array.isArray(files)) throw misuse(`"files" must be an array of paths, not ${quote(files)}.`);
  if (typeof text !== "string") throw misuse(`"text" must be a string, not ${quote(text)}.`);
  if (files.length === 0 && text === "") throw misuse('there is nothing to drop. Give "files" or "text".');
  return { uris: files.map(uriOf), text: toText(text) };
}

export function transferActions(session: Session): TransferActions {
  return {
    async drop(target, contents, options = {}) {
      const offer = asWord("drop", () => {
        checkKeys(options, ["x", "y", "whileOver"]);
        checkCallback(options.whileOver, "whileOver");
        return offerOf(contents);
      });
      const { app, probe } = session;
      if (!probe.startDrag) throw new RuibyError(`The "${app.backend.name}" backend takes no drops.`);
      const aim = aimAt(target);
      const at = await locate(session, aim, options);
      const drag = await probe.startDrag(aim.widget.root.peer!, at, offer);
      try {
        await session.settle();
        await options.whileOver?.();
        await session.settle();
        if (!aim.widget.root.destroyed) await drag.drop();
      } finally {
        await drag.end();
      }
      await session.settle();
    },

    async clipboard() {
      const { backend } = session.app;
      if (!backend.clipboard) throw new RuibyError(`The "${backend.name}" backend has no clipboard.`);
      await session.settle();
      return backend.clipboard.read();
    },
  };
}
