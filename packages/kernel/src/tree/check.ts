import { isBindable } from "../bindable.js";
import { RuibyError, quote } from "../errors.js";
import { builderApp } from "../running.js";
import { suggest } from "../suggest.js";
import { currentWord } from "./ambient.js";

/** An error about how the running word was called. */
export function misuse(message: string, word: string = currentWord()): RuibyError {
  return new RuibyError(`${word}(): ${message}`);
}

/** Warns, once, of a call that is likely a mistake but that a working program may rely on. */
export function warnOfMisuse(message: string, word: string = currentWord()): void {
  builderApp()?.warn(`${word}(): ${message}`);
}

/** Runs a parser, and makes its complaint name the word and the argument. */
export function checked<T>(argument: string, parse: () => T, word: string = currentWord()): T {
  try {
    return parse();
  } catch (error) {
    const isUnattributed = error instanceof RuibyError && !error.message.startsWith(`${word}(): `);
    throw isUnattributed ? misuse(`bad ${argument}: ${error.message}`, word) : error;
  }
}

/** A variable, a widget or a promise has no keys of its own, and would otherwise pass for empty options. */
function isOptions(value: unknown): value is object {
  if (typeof value !== "object" || value === null || Array.isArray(value)) return false;
  return !isBindable(value) && !("then" in value) && !("destroyed" in value);
}

/** Refuses options that are not an object, or that have a key outside `known`. */
export function checkKeys(options: unknown, known: readonly string[], word: string = currentWord()): void {
  if (!isOptions(options)) {
    throw misuse(`options must be an object, not ${quote(options)}.`, word);
  }
  for (const key of Object.keys(options)) {
    if (!known.includes(key)) throw misuse(`unknown option ${quote(key)}. ${suggest(key, known)}`, word);
  }
}

/** Refuses anything but a function. */
export function checkFunction(value: unknown, what: string): void {
  if (typeof value !== "function") throw misuse(`${what} must be a function, not ${quote(value)}.`);
}

/** The `options?, callback?` that end a word's arguments. */
export type Trailing<O, F> = [callback?: F] | [options: O | undefined, callback?: F];

/** Sorts out `options?, callback?`, where the options may be left out before the callback. */
export function trailing<O extends object, F>(args: Trailing<O, F>): [options: Partial<O>, callback: F | undefined] {
  const [first, second] = args;
  if (typeof first === "function") {
    if (second !== undefined) throw misuse(`options go before the callback; got ${quote(second)} after it.`);
    return [{}, first as F];
  }
  if (second !== undefined) checkFunction(second, "the last argument");
  if (first !== undefined && !isOptions(first)) {
    throw misuse(`expected options or a function, not ${quote(first)}.`);
  }
  return [(first ?? {}) as Partial<O>, second];
}

/** Returns an option that is a function or absent, and refuses any other. */
export function checkCallback<F>(callback: F, option: string): F {
  if (callback !== undefined) checkFunction(callback, `"${option}"`);
  return callback;
}

/** Whether a value is an object literal that does not say how it shows as text. */
export function looksLikeOptions(value: unknown): value is object {
  const isPlain = typeof value === "object" && value !== null && Object.getPrototypeOf(value) === Object.prototype;
  return isPlain && !isBindable(value) && !Object.hasOwn(value, "toString");
}

/** Refuses options that stand where a word's value belongs, which plain JavaScript would let pass as the value. */
export function refuseOptions(value: unknown, what: string): void {
  if (looksLikeOptions(value))
    throw misuse(`got ${quote(value)} where its ${what} belongs. Give the ${what} first, then the options.`);
}

/** A word's defaults under the user's options. A spread alone would drop, without a word, what is not an object. */
export function withDefaults<O extends object>(defaults: NoInfer<O>, options: O | undefined): O {
  // The word itself warns of a function.
  if (options && typeof options !== "function" && !isOptions(options))
    warnOfMisuse(`options must be an object, so ${quote(options)} is ignored.`);
  return { ...defaults, ...options };
}

/** An option that is read once as true or false. A variable would always be true. */
export function fixedFlag(value: unknown, option: string): boolean {
  if (isBindable(value)) warnOfMisuse(`"${option}" cannot follow a variable, and counts as true. Give true or false.`);
  return Boolean(value);
}
