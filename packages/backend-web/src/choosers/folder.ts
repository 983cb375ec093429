import { statSync, type Stats } from "node:fs";
import { readdir } from "node:fs/promises";
import { join } from "node:path";

export interface Item {
  readonly name: string;
  readonly isFolder: boolean;
}

/** What is at a path, if anything is that can be looked at. */
export function statOf(path: string): Stats | undefined {
  try {
    return statSync(path);
  } catch {
    return undefined;
  }
}

/** Whether a name fits one of some patterns, such as `*.png`, in either case. */
export function matcherOf(patterns: readonly string[] | undefined): (name: string) => boolean {
  const sources = patterns?.map((pattern) =>
    pattern.replace(/\[!?\w[\w-]*\]|[^\w]/gu, (sign) => {
      if (sign.startsWith("[") && sign.length > 1)
        return sign
          .replace("!", "^")
          .replace(/(\w)-(\w)/g, (range, from: string, to: string) => (from <= to ? range : from));
      return sign === "*" ? ".*" : sign === "?" ? "." : `\\u{${sign.codePointAt(0)!.toString(16)}}`;
    }),
  );
  const expression = sources && new RegExp(`^(?:${sources.join("|")})$`, "isu");
  return (name) => expression?.test(name) ?? true;
}

const byName = new Intl.Collator(undefined, { numeric: true }).compare;

/** A folder's contents, the folders first. */
export async function itemsIn(folder: string): Promise<Item[]> {
  const items = (await readdir(folder, { withFileTypes: true })).map((entry) => ({
    name: entry.name,
    isFolder: entry.isSymbolicLink() ? statOf(join(folder, entry.name))?.isDirectory() === true : entry.isDirectory(),
  }));
  return items.sort((a, b) => Number(b.isFolder) - Number(a.isFolder) || byName(a.name, b.name));
}

export function formatSize(bytes: number): string {
  const power = Math.min(4, Math.floor(Math.log10(Math.max(1, bytes)) / 3));
  return power === 0 ? `${bytes} bytes` : `${(bytes / 1000 ** power).toFixed(1)} ${"kMGT"[power - 1]}B`;
}
