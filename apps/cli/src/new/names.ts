import { createHash } from "node:crypto";
import { isBuiltin } from "node:module";

/** What a new project is called, in each place that has its own rules. */
export interface Names {
  /** What people read. */
  readonly title: string;
  /** Valid for npm and for Debian, and safe as a file's name. */
  readonly packageName: string;
  readonly id: string;
}

const MAX_LENGTH = 60;

const capitalize = (word: string): string => word.charAt(0).toUpperCase() + word.slice(1);

function titleOf(folderName: string): string {
  if (/^[a-z\d]+([-_][a-z\d]+)*$/.test(folderName)) return folderName.split(/[-_]/).map(capitalize).join(" ");
  return folderName.replace(/[\p{Cc}\s]+/gu, " ").trim() || "App";
}

function asciiWords(folderName: string): string[] {
  const plain = folderName
    .normalize("NFKD")
    .replace(/[\p{M}'’]/gu, "")
    .toLowerCase();
  const words = plain.slice(0, MAX_LENGTH).match(/[a-z\d]+/g) ?? [];
  if (words.length > 0 && plain.length <= MAX_LENGTH && !/(?![a-z\d])[\p{L}\p{N}]/u.test(plain)) return words;
  // Stock is kept under the id, so names that differ only in what was left out must still get different ones.
  const digest = createHash("sha256").update(folderName.normalize()).digest("hex").slice(0, 6);
  return [...(words.length > 0 ? words : ["app"]), digest];
}

/** The names of a project in a folder of this name. Its package is not called like one that is `taken`. */
export function namesFor(folderName: string, taken: readonly string[]): Names {
  const words = asciiWords(folderName);
  const slug = words.join("-");
  const isUsable = slug.length > 1 && !isBuiltin(slug) && !taken.includes(slug);
  return {
    title: titleOf(folderName),
    packageName: isUsable ? slug : `${slug}-app`,
    id: `org.example.${words.map(capitalize).join("").replace(/^\d/, "_$&")}`,
  };
}
