import type { KeyChord, Modifiers } from "@ruiby/kernel";
import { Gdk } from "../native/gi.js";

/** X's names for the named keys that it spells otherwise. */
const X_NAMES: Readonly<Record<string, string | undefined>> = {
  Enter: "Return",
  Backspace: "BackSpace",
  PageUp: "Page_Up",
  PageDown: "Page_Down",
  ContextMenu: "Menu",
  ArrowLeft: "Left",
  ArrowRight: "Right",
  ArrowUp: "Up",
  ArrowDown: "Down",
};
const OUR_NAMES = new Map([
  ...Object.entries(X_NAMES).map(([ours, theirs]) => [theirs, ours] as const),
  ["ISO_Left_Tab", "Tab"],
  ["ISO_Enter", "Enter"],
  ["Prior", "PageUp"],
  ["Next", "PageDown"],
]);
const SPELLED_ALIKE = /^(?:Enter|Escape|Tab|Delete|Insert|Home|End|F[1-9]|F1[0-2])$/;

export const isCharacter = (key: string): boolean => /^.$/su.test(key);

/** The key value of a character or of a named key. */
export function keyvalOf(key: string): number {
  return isCharacter(key) ? Gdk.unicodeToKeyval(key.codePointAt(0)!) : Gdk.keyvalFromName(X_NAMES[key] ?? key);
}

export function modifiersOf(state: number): Modifiers {
  const { CONTROL_MASK, SHIFT_MASK, ALT_MASK, META_MASK, SUPER_MASK } = Gdk.ModifierType;
  const has = (mask: number): boolean => (state & mask) !== 0;
  return { control: has(CONTROL_MASK), shift: has(SHIFT_MASK), alt: has(ALT_MASK), meta: has(META_MASK | SUPER_MASK) };
}

/** A key press with its character as typed, or `undefined` for a key such as Shift that is neither named nor typed. */
export function chordOf(keyval: number, state: number): KeyChord | undefined {
  const name = (Gdk.keyvalName(keyval) ?? "").replace(/^KP_/, "");
  const named = OUR_NAMES.get(name) ?? (SPELLED_ALIKE.test(name) ? name : undefined);
  const code = Gdk.keyvalToUnicode(keyval);
  const key = named ?? (code >= 32 ? String.fromCodePoint(code) : undefined);
  return key === undefined ? undefined : { key, ...modifiersOf(state) };
}
