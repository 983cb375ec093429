// Node's modules, fetched on first use. An `import` of node:crypto alone would add milliseconds to the start of every
// app, also of those that keep no stock.
export const fs = (): typeof import("node:fs") => process.getBuiltinModule("node:fs");
export const os = (): typeof import("node:os") => process.getBuiltinModule("node:os");

/** A short name for a text that is safe in file names. */
export function digest(text: string): string {
  return process.getBuiltinModule("node:crypto").createHash("sha256").update(text).digest("hex").slice(0, 12);
}

/** The `code` of a system error, such as "ENOENT". */
export function codeOf(error: unknown): string | undefined {
  return (error as NodeJS.ErrnoException | undefined)?.code;
}
