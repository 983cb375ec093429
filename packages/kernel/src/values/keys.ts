import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";

/** The modifier keys that are held. */
export interface Modifiers {
  readonly control: boolean;
  readonly shift: boolean;
  readonly alt: boolean;
  readonly meta: boolean;
}

/** A key with its modifiers. */
export interface KeyChord extends Modifiers {
  /** One of `NAMED_KEYS`, or one character. In a parsed chord a letter is lower case and `shift` says the rest. */
  readonly key: string;
}

/** The keys that are not characters, named as in the DOM. The space bar is the character `" "`. */
export const NAMED_KEYS: readonly string[] = [
  ..."Enter Escape Tab Backspace Delete Insert Home End PageUp PageDown ContextMenu".split(" "),
  ..."ArrowLeft ArrowRight ArrowUp ArrowDown".split(" "),
  ...Array.from({ length: 12 }, (_, index) => `F${index + 1}`),
];

const KEYS = new Map([
  ...NAMED_KEYS.map((name) => [name.toLowerCase(), name] as const),
  ...Object.entries({ space: " ", plus: "+", minus: "-", return: "Enter", esc: "Escape", del: "Delete" }),
  ...Object.entries({ left: "ArrowLeft", right: "ArrowRight", up: "ArrowUp", down: "ArrowDown", menu: "ContextMenu" }),
]);
const MODIFIERS = new Map<string, keyof Modifiers>([
  ["control", "control"],
  ["ctrl", "control"],
  ["shift", "shift"],
  ["alt", "alt"],
  ["meta", "meta"],
  ["super", "meta"],
]);

/** No modifier held. */
export const NO_MODIFIERS: Modifiers = { control: false, shift: false, alt: false, meta: false };

/** Reads a chord such as `"Control+s"`, `"Shift+Tab"` or `"F5"`. */
export function parseChord(text: unknown): KeyChord {
  const match = typeof text === "string" ? /^((?:[a-z]+\+)*)(.+)$/is.exec(text) : null;
  if (!match) throw new RuibyError(`${quote(text)} is not a key. Write it like "Control+s" or "F5".`);
  const held = { ...NO_MODIFIERS };
  for (const name of match[1]!.split("+").slice(0, -1)) {
    const modifier = MODIFIERS.get(name.toLowerCase());
    if (!modifier) {
      const remedy = suggest(name, ["Control", "Shift", "Alt", "Meta"]);
      throw new RuibyError(`${quote(text)} has the unknown modifier ${quote(name)}. ${remedy}`);
    }
    held[modifier] = true;
  }
  const name = match[2]!;
  const key = /^\P{Cc}$/u.test(name) ? name.toLowerCase() : KEYS.get(name.toLowerCase());
  if (!key) throw new RuibyError(`${quote(text)} has the unknown key ${quote(name)}. ${suggest(name, NAMED_KEYS)}`);
  // "A" alone is the capital letter, but people write "Control+S" without meaning Shift.
  if (!match[1] && key !== name && key.toUpperCase() === name && name.length === 1) held.shift = true;
  return { ...held, key };
}

/** A chord as a menu shows it, such as `"Shift+Ctrl+S"`. Equal chords give equal text. */
export function formatChord({ key, control, shift, alt, meta }: KeyChord): string {
  const name = key === " " ? "Space" : key.length === 1 ? key.toUpperCase() : key.replace("Arrow", "");
  return [shift && "Shift", control && "Ctrl", alt && "Alt", meta && "Super", name].filter(Boolean).join("+");
}
