import type { KeyChord } from "../values/keys.js";

const KEYS = {
  cut: ["Control+x", "Shift+Delete"],
  copy: ["Control+c", "Control+Insert"],
  paste: ["Control+v", "Shift+Insert"],
  eraseBack: ["Backspace", "Shift+Backspace"],
  eraseOn: ["Delete"],
  undo: ["Control+z"],
  redo: ["Control+y", "Control+Shift+z"],
  selectAll: ["Control+a", "Control+/"],
  deselect: ["Control+Shift+a", "Control+\\"],
  overwrite: ["Insert"],
};

/** What a key can do in any text, beside typing and moving the caret. */
export type EditingAction = keyof typeof KEYS;

/** What a key does, by GTK's bindings. */
export function actionOf({ key, control, shift }: KeyChord): EditingAction | undefined {
  const name = `${control ? "Control+" : ""}${shift ? "Shift+" : ""}${key.length === 1 ? key.toLowerCase() : key}`;
  return (Object.keys(KEYS) as EditingAction[]).find((action) => KEYS[action].includes(name));
}
