import { RuibyError, quote } from "@ruiby/kernel";

/** What `JSON.parse` gives. */
export type Json = null | boolean | number | string | Json[] | { [key: string]: Json };

/** The deepest that a value nests. It keeps every walk over one, `JSON.stringify` included, within the stack. */
export const MAX_NESTING: number = 100;

const TAGS = ["$date", "$number", "$object"];
const ODD_NUMBERS = ["NaN", "Infinity", "-Infinity", "-0"];

export function isPlainObject(value: unknown): value is Record<string, unknown> {
  if (typeof value !== "object" || value === null) return false;
  const prototype: unknown = Object.getPrototypeOf(value);
  // Not `=== Object.prototype`: objects from a REPL or another context have their own.
  return prototype === null || Object.getPrototypeOf(prototype) === null;
}

/** The tag of an object whose only key is one. */
function tagOf(object: object): string | undefined {
  const tag = TAGS.find((name) => Object.hasOwn(object, name));
  return tag && Object.keys(object).length === 1 ? tag : undefined;
}

/** A value as the file holds it. It shares nothing with the original. */
export function encode(key: string, root: unknown): Json {
  const path: string[] = [];
  const holders: unknown[] = [];
  const refuse = (what: string): never => {
    const place = path.length > 0 ? ` at ${quote(path.join("."))}` : "";
    throw new RuibyError(
      `Stock cannot store ${quote(key)}: it holds ${what}${place}. ` +
        "Use numbers, strings, booleans, null, dates, and arrays and plain objects of those.",
    );
  };
  const member = (holder: unknown, name: string | number, value: unknown): Json => {
    holders.push(holder);
    path.push(String(name));
    const json = visit(value);
    holders.pop();
    path.pop();
    return json;
  };
  const visit = (value: unknown): Json => {
    if (value === null || typeof value === "string" || typeof value === "boolean") return value;
    if (typeof value === "number") {
      if (Object.is(value, -0)) return { $number: "-0" };
      return Number.isFinite(value) ? value : { $number: String(value) };
    }
    if (value instanceof Date)
      return Number.isNaN(value.getTime()) ? refuse("an invalid date") : { $date: value.toISOString() };
    if (holders.includes(value)) return refuse("itself");
    if (holders.length >= MAX_NESTING) return refuse(`more than ${MAX_NESTING} levels`);
    if (Array.isArray(value)) return Array.from(value, (item, index) => member(value, index, item));
    if (!isPlainObject(value)) return refuse(quote(value));
    const present = Object.entries(value).filter(([, item]) => item !== undefined);
    const object = Object.fromEntries(present.map(([name, item]) => [name, member(value, name, item)]));
    return tagOf(object) ? { $object: object } : object;
  };
  return visit(root);
}

const decodeMembers = (object: object): object =>
  Object.fromEntries(Object.entries(object).map(([name, item]) => [name, decode(item as Json)]));

/** The reverse of `encode`. A tag that makes no sense stays an ordinary object. */
export function decode(json: Json): unknown {
  if (typeof json !== "object" || json === null) return json;
  if (Array.isArray(json)) return json.map(decode);
  const tag = tagOf(json);
  const content = tag && json[tag];
  if (tag === "$date" && typeof content === "string" && !Number.isNaN(Date.parse(content))) return new Date(content);
  if (tag === "$number" && ODD_NUMBERS.includes(content as string)) return Number(content);
  return decodeMembers(tag === "$object" && isPlainObject(content) ? content : json);
}
