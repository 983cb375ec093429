import type { KeyChord } from "../values/keys.js";

const ALONG_A_LINE = ["ArrowLeft", "ArrowRight", "Home", "End"];
const ACROSS_LINES = ["ArrowUp", "ArrowDown", "PageUp", "PageDown"];
const EDITING = ["Backspace", "Delete", "Insert"];

/** For each kind of text, the keys that it always uses, and those that it uses if it can be edited. */
const KEYS: Readonly<Record<string, readonly [always: string[], editing: string[]] | undefined>> = {
  entry: [[...ALONG_A_LINE, "Enter"], EDITING],
  label: [ALONG_A_LINE, []],
  spin: [[...ALONG_A_LINE, ...ACROSS_LINES, "Enter"], EDITING],
  textView: [
    [...ALONG_A_LINE, ...ACROSS_LINES],
    [...EDITING, "Enter", "Tab"],
  ],
};

/** Whether a focused widget of this kind needs a key, with no Ctrl, Alt or Super, to type or to move about its text. */
export function textNeedsKey(kind: string, editable: boolean, { key, control, alt, meta }: KeyChord): boolean {
  const keys = KEYS[kind];
  if (!keys || control || alt || meta) return false;
  return keys[0].includes(key) || (editable && (keys[1].includes(key) || /^.$/su.test(key)));
}
