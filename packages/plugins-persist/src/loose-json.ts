import type Json5 from "json5";

const STRING_OR_COMMENT = /"[^"\\]*(?:\\[^][^"\\]*)*"|'[^'\\]*(?:\\[^][^'\\]*)*'|(?:\/\/|#).*|\/\*[^]*?\*\//g;

const json5 = (): typeof Json5 =>
  process.getBuiltinModule("node:module").createRequire(import.meta.url)("json5") as typeof Json5;

/** JSON, or what people type for it: JSON5, and comments that start with `#`. */
export function parseLoosely(text: string): { readonly root: unknown; readonly hasComments: boolean } {
  try {
    return { root: JSON.parse(text), hasComments: false };
  } catch {
    // The loose parser is many times slower, so it gets only what needs it.
  }
  let hasComments = false;
  const plain = text.replace(STRING_OR_COMMENT, (part) => {
    // The parser prints a warning about these two characters, unless they are escaped.
    if (/^["']/.test(part)) return part.replaceAll("\u2028", "\\u2028").replaceAll("\u2029", "\\u2029");
    hasComments = true;
    return part[0] === "#" ? "" : part;
  });
  const root: unknown = json5().parse(plain, (_key, value: unknown) =>
    // JSON would save these as null.
    typeof value === "number" && !Number.isFinite(value) ? { $number: String(value) } : value,
  );
  return { root, hasComments };
}
