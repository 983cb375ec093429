import { twoCopies } from "../copies.js";
import { RuibyError, quote } from "../errors.js";
import { builderApp } from "../running.js";
import { isThenable } from "../scope.js";
import { asWord, currentWord } from "../tree/ambient.js";
import { checkKeys, warnOfMisuse } from "../tree/check.js";
import type { Overrides } from "./overrides.js";
import type { Plugin } from "./plugin.js";

/** Any function. */
export type WordBody = (...args: never[]) => unknown;

/** What a word carries beside its function. */
export interface WordInfo {
  readonly wordName: string;
}

/** A function that adds to an app, and that plugins can name, wrap and replace. */
export type Word<F extends WordBody = WordBody> = F & WordInfo;

/** A word that takes or gives more than it did when it was first released, as `First`. An override may have either type. */
export type GrownWord<F extends WordBody, First extends WordBody> = Word<F> & { readonly firstType?: First };

/** A deliberate change to another plugin's word. It goes in a plugin's `words`. */
export interface WordOverride {
  readonly target: Word;
  readonly wrap: (previous: WordBody) => WordBody;
}

/** What the kernel may know about a word's arguments. */
export interface WordTraits {
  /**
   * `"builder"`: a function among them builds its contents, where overrides reach words as they do outside it.
   * `"none"`: it takes no function, so one gives a warning.
   */
  readonly functions?: "builder" | "none";
}

export interface WordDefinition extends WordTraits {
  readonly body: WordBody;
}

const definitions = new WeakMap<object, WordDefinition>();

export function definitionOf(word: unknown): WordDefinition | undefined {
  return typeof word === "function" ? definitions.get(word) : undefined;
}

function checkWord(word: unknown, caller: string): WordDefinition {
  const definition = definitionOf(word);
  if (definition) return definition;
  const isForeign = typeof (word as Word | undefined)?.wordName === "string";
  throw new RuibyError(`${caller}() needs a word, not ${quote(word)}.${isForeign ? ` ${twoCopies(undefined)}` : ""}`);
}

const overridesOf = (word: Word): Overrides | undefined => builderApp()?.plugins.overridesOf(word);

/** Makes a word. It works once imported; listing it in a plugin also gives it a name in the app's registry. */
export function defineWord<F extends WordBody>(name: string, body: F, traits: WordTraits = {}): Word<F> {
  if (typeof name !== "string" || !/^[\p{ID_Start}$_][\p{ID_Continue}$]*$/u.test(name)) {
    throw new RuibyError(`defineWord(): the name ${quote(name)} must be a JavaScript identifier, such as "badge".`);
  }
  if (typeof body !== "function") throw new RuibyError(`defineWord("${name}") needs a function, not ${quote(body)}.`);
  checkKeys(traits, ["functions"], "defineWord");
  const word: Word = Object.assign(
    (...args: never[]): unknown => {
      const overrides = overridesOf(word);
      const result = asWord(name, () => (overrides ? overrides.call(args) : body(...args)));
      if (traits.functions === "none" && args.some((argument) => typeof argument === "function")) {
        const remedy = isThenable(result) ? " Await its result." : "";
        warnOfMisuse(`it takes no callback, so the function is never called.${remedy}`, name);
      }
      return result;
    },
    { wordName: name },
  );
  definitions.set(word, { ...traits, body });
  return word as Word<F>;
}

/** Wraps or replaces a word in the apps that load the plugin. `wrap` gets the word as it was, and may ignore it. */
export function overrideWord<F extends WordBody>(target: Word<F>, wrap: (previous: F) => F): WordOverride;
/** The same, for an override that has the word's first type. */
export function overrideWord<F extends WordBody, First extends WordBody = never>(
  target: GrownWord<F, First>,
  wrap: NoInfer<(previous: F) => First>,
): WordOverride;
export function overrideWord<F extends WordBody>(target: Word<F>, wrap: (previous: F) => F): WordOverride {
  checkWord(target, "overrideWord");
  return { target, wrap: (previous) => wrap(previous as F) };
}

function onBehalf<F extends WordBody>(word: Word<F>, plain: F, hasApplied: (plugin: Plugin) => boolean): F {
  return ((...args: never[]) => {
    const overrides = overridesOf(word);
    return overrides ? overrides.callFor(plain, hasApplied, args) : plain(...args);
  }) as F;
}

/**
 * Gives `word` for making a part of the running word, as a dialog makes its buttons. Its overrides apply, but errors
 * name the running word. `plain`, if given, is what the overrides wrap in place of its body.
 */
export function asPart<F extends WordBody>(word: Word<F>, plain?: NoInfer<F>): F {
  const { body } = checkWord(word, "asPart");
  return onBehalf(word, plain ?? (body as F), () => false);
}

/** Like `asPart`, for a word that is a kind of `word`, as `buttoni` is. A plugin that overrides both applies once. */
export function asVariant<F extends WordBody>(word: Word<F>, plain?: NoInfer<F>): F {
  const { body } = checkWord(word, "asVariant");
  const variant = currentWord();
  const overridesVariant = ({ words = [] }: Plugin): boolean =>
    words.some((listed) => typeof listed === "object" && listed.target.wordName === variant);
  return onBehalf(word, plain ?? (body as F), overridesVariant);
}
