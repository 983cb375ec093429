import type { Backend } from "@ruiby/kernel";
import { cFunctions } from "../native/ffi.js";
import { Gdk, addressOf } from "../native/gi.js";
import { wakeLoop } from "../native/loop.js";

const c = cFunctions(["void gdk_clipboard_set_text(void*, str)"]);

export const clipboard: NonNullable<Backend["clipboard"]> = {
  read: () =>
    new Promise((resolve) => {
      const board = Gdk.Display.getDefault()!.getClipboard();
      board.readTextAsync(null, (_source, result) => {
        try {
          resolve(board.readTextFinish(result) ?? "");
        } catch {
          // It is empty, or holds something other than text.
          resolve("");
        }
      });
      wakeLoop();
    }),
  write(text) {
    c.gdk_clipboard_set_text(addressOf(Gdk.Display.getDefault()!.getClipboard()), text);
    wakeLoop();
  },
};
