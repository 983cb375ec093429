import { addShortcut, checkFunction, checked, currentScope, defineWord, parseChord, type Dispose } from "@ruiby/kernel";
import { currentWindow } from "../windows/create-window.js";

/**
 * Calls a function when a key is pressed anywhere in the current window. The focused widget does not get that key,
 * unless an input method is composing there. A letter or a digit works under any keyboard layout.
 * @example
 * ```ts
 * shortcut("Control+q", () => ruibyExit());
 * ```
 */
export const shortcut = defineWord("shortcut", (keys: string, callback: () => void): Dispose => {
  const chord = checked("key", () => parseChord(keys));
  checkFunction(callback, "the callback");
  const scope = currentScope();
  return scope.own(addShortcut(currentWindow(), chord, () => scope.guard(callback)));
});
