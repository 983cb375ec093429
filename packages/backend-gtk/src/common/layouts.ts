// Shortcuts are written for a Latin keyboard with digits in its top row. This finds them on the others.
import type { KeyChord } from "@ruiby/kernel";
import { Gdk } from "../native/gi.js";
import { chordOf, modifiersOf } from "./keys.js";

/** A key press as the hardware made it. */
export interface KeyStroke {
  readonly keyval: number;
  readonly code: number;
  readonly state: number;
  /** Which of the user's layouts is on. */
  readonly group: number;
}

const GROUPS = [0, 1, 2, 3];
const HOME_ROW = [38, 39, 40, 41];
/** The rows of a US keyboard, by the code of their first key, for a user who has no Latin layout at all. */
const US_ROWS = [
  [10, "1234567890-="],
  [24, "qwertyuiop[]"],
  [38, "asdfghjkl;'`"],
  [51, "\\zxcvbnm,./"],
] as const;

function keyvalAt(code: number, state: number, group: number): number {
  const [found, keyval] = Gdk.Display.getDefault()!.translateKey(code, state, group);
  return found ? keyval : 0;
}

const keyAt = (code: number, state: number, group: number): string | undefined =>
  chordOf(keyvalAt(code, state, group), 0)?.key;

const isLatin = (group: number): boolean => HOME_ROW.some((code) => /^[a-z]$/.test(keyAt(code, 0, group) ?? ""));

/** What the key types, and what it types without Shift, in the user's Latin layout. */
function latinKeys(code: number, shifted: number): (string | undefined)[] {
  const latin = GROUPS.find(isLatin);
  if (latin !== undefined) return [keyAt(code, shifted, latin), keyAt(code, 0, latin)];
  const [first, row] = US_ROWS.findLast(([start]) => start <= code) ?? [0, ""];
  return [undefined, row[code - first]];
}

/** A chord that a stroke may stand for. */
export interface Meaning {
  readonly chord: KeyChord;
  /** Whether Shift is no part of typing its key, so that only a shortcut that names Shift is meant. */
  readonly namesShift: boolean;
}

/** The chords that a stroke may stand for, the likeliest first. */
export function meaningsOf({ keyval, code, state, group }: KeyStroke): Meaning[] {
  const { SHIFT_MASK, LOCK_MASK } = Gdk.ModifierType;
  const modifiers = modifiersOf(state);
  const meant = (key: string | undefined, namesShift: boolean = false): Meaning[] =>
    key === undefined ? [] : [{ chord: { ...modifiers, key }, namesShift }];
  const typedKey = chordOf(keyval, state)?.key;
  const typed = meant(typedKey);
  const isCommand = modifiers.control || modifiers.alt || modifiers.meta;
  // A dead key has no character, and AltGr makes one that is not on the key.
  if (typedKey === undefined && !isCommand) return [];
  if (keyval !== keyvalAt(code, state & (SHIFT_MASK | LOCK_MASK), group)) return typed;

  const shifted = state & SHIFT_MASK;
  const upper = keyAt(code, SHIFT_MASK, group);
  const own = [
    ...typed,
    ...meant(keyAt(code, shifted, group)),
    ...meant(keyAt(code, 0, group), true),
    ...meant(/^\d$/.test(upper ?? "") && code <= 19 ? upper : undefined),
  ];
  if (isLatin(group)) return own;
  const [asTyped, bare] = latinKeys(code, shifted);
  const latin = [...meant(asTyped), ...meant(bare, true)];
  // Greek and Hebrew have signs where Q and W are.
  return /^[a-z]$/.test(bare ?? "") && !/^\p{L}$/u.test(typedKey ?? "") && isCommand
    ? [...latin, ...own]
    : [...own, ...latin];
}
