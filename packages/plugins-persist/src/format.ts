import { messageOf } from "@ruiby/kernel";
import { MAX_NESTING, isPlainObject, type Json } from "./codec.js";
import { parseLoosely } from "./loose-json.js";

export const FORMAT: number = 1;
export const MAX_BYTES: number = 64 * 1024 * 1024;

/** What a stock file holds. */
export interface Contents {
  readonly values: Map<string, Json>;
  /** The members beside `format` and `values`, which a later version or a person may have added. */
  readonly others: Readonly<Record<string, unknown>>;
  /** The file's own indentation and line end. */
  readonly indent: string;
  readonly newline: string;
}

/** What came of reading a file. A damaged one may be replaced once it is set aside; a refused one never. */
export type Reading =
  | { readonly state: "sound"; readonly contents: Contents; readonly bytes: Buffer; readonly hasComments?: boolean }
  | { readonly state: "missing" }
  | { readonly state: "damaged" | "refused"; readonly reason: string };

export function emptyContents(): Contents {
  return { values: new Map(), others: {}, indent: "  ", newline: "\n" };
}

/** JSON starts with an ASCII character, so UTF-16 shows even without a byte-order mark. */
function encodingOf([first, second]: Uint8Array): string {
  if ((first === 0xff && second === 0xfe) || (first !== 0 && second === 0)) return "utf-16le";
  return (first === 0xfe && second === 0xff) || (first === 0 && second !== 0) ? "utf-16be" : "utf-8";
}

function nestsDeeper(value: unknown, levels: number): boolean {
  if (typeof value !== "object" || value === null) return false;
  return levels === 0 || Object.values(value).some((item) => nestsDeeper(item, levels - 1));
}

export function parseFile(bytes: Buffer): Reading {
  const damaged = (reason: string): Reading => ({ state: "damaged", reason });
  let text: string;
  let root: unknown;
  let hasComments: boolean;
  try {
    text = new TextDecoder(encodingOf(bytes), { fatal: true }).decode(bytes);
  } catch {
    return damaged("it is not UTF-8 or UTF-16 text");
  }
  try {
    ({ root, hasComments } = parseLoosely(text));
  } catch (error) {
    return damaged(
      text.trim() === ""
        ? "it is empty"
        : messageOf(error)
            .replace(/^JSON5: /, "")
            .replace(/\s+/g, " "),
    );
  }
  const { format, values, ...others } = isPlainObject(root) ? root : ({} as Record<string, unknown>);
  if (typeof format === "number" && format > FORMAT) {
    return {
      state: "refused",
      reason: `it has format ${format}, and this version reads format ${FORMAT}. Update the app`,
    };
  }
  if (format !== FORMAT || !isPlainObject(values)) return damaged(`it is not { "format": ${FORMAT}, "values": { … } }`);

  const contents: Contents = {
    values: new Map(),
    others,
    indent: /^\s*\{\r?\n([ \t]{1,8})"/.exec(text)?.[1] ?? "  ",
    newline: text.includes("\r\n") ? "\r\n" : "\n",
  };
  // A tag takes a level of its own, so a stored value nests up to twice as deep as the value itself.
  const levels = 2 * MAX_NESTING + 1;
  for (const key of Object.keys(values)) contents.values.set(key, values[key] as Json);
  const isTooDeep = [others, ...contents.values.values()].some((value) => nestsDeeper(value, levels));
  return isTooDeep ? damaged("its values are nested too deeply") : { state: "sound", contents, bytes, hasComments };
}

/** Always UTF-8 without a byte-order mark, as JSON is meant to be. */
export function formatFile({ values, others, indent, newline }: Contents): Buffer {
  // Joining lines is faster than building an object of 100,000 keys, and keeps keys like "7" in their place.
  const member = ([key, value]: [string, unknown], margin: string): string => {
    const json =
      typeof value === "object"
        ? JSON.stringify(value, null, indent).replaceAll("\n", `\n${margin}`)
        : JSON.stringify(value);
    return `${margin}${JSON.stringify(key)}: ${json}`;
  };
  const margin = indent + indent;
  const lines = Array.from(values, (entry) => member(entry, margin));
  const members = [
    member(["format", FORMAT], indent),
    ...Object.entries(others).map((entry) => member(entry, indent)),
    `${indent}"values": {${lines.length > 0 ? `\n${lines.join(",\n")}\n${indent}` : ""}}`,
  ];
  const text = `{\n${members.join(",\n")}\n}\n`;
  return Buffer.from(newline === "\n" ? text : text.replaceAll("\n", newline));
}
