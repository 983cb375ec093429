import { readFileSync, readdirSync } from "node:fs";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { readManifest } from "./project.js";
import { isFile, isFolder } from "./tree.js";

/** Something that is packed, the files or folders where its licence may be, and that licence's name. */
export type Licensed = readonly [title: string, places: readonly string[], name?: string];

const LICENCE_FILE = /^(?:third-party-)?(?:licen[cs]es?|copying|notice)\b/i;
// Iconify's package of these icons names their licence, and leaves out its text.
const LUCIDE = fileURLToPath(new URL("../assets/licences/lucide.txt", import.meta.url));

export function licenceOfPackage(folder: string): Licensed {
  const { name = "", version = "", license } = readManifest(folder);
  const places =
    name === "@iconify-json/lucide" ? [LUCIDE] : name.startsWith("@ruiby/") ? [join(folder, "dist")] : [folder];
  return [`${name} ${version}`.trim(), places, typeof license === "string" ? license : undefined];
}

function textsIn(place: string): string[] {
  const names = isFolder(place) ? readdirSync(place).filter((name) => LICENCE_FILE.test(name)) : [""];
  const files = names.sort().map((name) => join(place, name));
  return files.filter(isFile).map((file) => readFileSync(file, "utf8").trim());
}

/** One text with all of their licences. Of what ships without its own, the name has to do. */
export function licenceText(parts: readonly Licensed[]): string {
  const sections = parts.map(([title, places, name]) => {
    const texts = places.map(textsIn).find((found) => found.length > 0);
    const heading = name ? `${title} (${name})` : title;
    return [`${heading}\n${"=".repeat(heading.length)}`, ...(texts ?? ["It came with no licence text."])].join("\n\n");
  });
  return `${[...new Set(sections)].join("\n\n\n")}\n`;
}
