import { quote } from "../errors.js";
import { isThenable } from "../scope.js";
import { looksLikeOptions } from "./check.js";
import { isHandle } from "./handle.js";
import { ALL_COMMON_OPTIONS, type OptionTable } from "./options.js";

/** Why a value that a property took, as `coerced`, is not likely to be what the app meant. */
export function doubtAbout(value: unknown, coerced: unknown, ownOptions: OptionTable = {}): string | undefined {
  if (typeof value === "function") return "is a function, which is never called. Give a value, or computed(fn).";
  if (isThenable(value)) return "is a promise. Await it, or keep its result in a DynVar.";
  if (typeof coerced !== "string") return undefined;
  if (isHandle(value)) return `is the widget ${quote(value)}. Give its text or value, or share a DynVar.`;
  const keys = looksLikeOptions(value) ? Object.keys(value) : [];
  if (keys.length > 0 && keys.every((key) => key in ownOptions || ALL_COMMON_OPTIONS.includes(key)))
    return `is ${quote(value)}, which shows as text. Give the text first, then the options.`;
  return undefined;
}
