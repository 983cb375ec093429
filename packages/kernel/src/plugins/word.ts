import { RuibyError, quote } from "../errors.js";
import { findApp } from "../running.js";
import { ambient, asWord } from "../tree/ambient.js";

/** Any function. */
export type WordBody = (...args: never[]) => unknown;

/** What a word carries beside its function. */
export interface WordInfo {
  readonly wordName: string;
}

/** A function that adds to an app, and that plugins can name, wrap and replace. */
export type Word<F extends WordBody = WordBody> = F & WordInfo;

/** A deliberate change to another plugin's word. It goes in a plugin's `words`. */
export interface WordOverride {
  readonly target: Word;
  readonly wrap: (previous: WordBody) => WordBody;
}

const bodies = new WeakMap<object, WordBody>();

export function bodyOf(word: unknown): WordBody | undefined {
  return typeof word === "function" ? bodies.get(word) : undefined;
}

/** Makes a word. It works once imported; listing it in a plugin also gives it a name in the app's registry. */
export function defineWord<F extends WordBody>(name: string, body: F): Word<F> {
  if (typeof name !== "string" || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) {
    throw new RuibyError(`defineWord(): the name ${quote(name)} must be a JavaScript identifier, such as "badge".`);
  }
  if (typeof body !== "function") throw new RuibyError(`defineWord("${name}") needs a function, not ${quote(body)}.`);
  const word: Word = Object.assign(
    (...args: never[]): unknown => {
      const override = (ambient.site?.container.app ?? findApp())?.plugins.overrideOf(word);
      return asWord(name, () => (override ?? body)(...args));
    },
    { wordName: name },
  );
  bodies.set(word, body);
  return word as Word<F>;
}

/** Wraps or replaces a word in the apps that load the plugin. `wrap` gets the word as it was, and may ignore it. */
export function overrideWord<F extends WordBody>(target: Word<F>, wrap: (previous: F) => F): WordOverride {
  if (!bodyOf(target)) throw new RuibyError(`overrideWord() needs a word, not ${quote(target)}.`);
  return { target, wrap: (previous) => wrap(previous as F) };
}
