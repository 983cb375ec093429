import { readFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { root, tarball } from "./user.js";

/** The one code block of a page that has this text, with `/path/to/` standing for the folder of Ruiby's tarball. */
export function blockIn(page: string, text: string): string {
  const blocks = Array.from(
    readFileSync(join(root, page), "utf8").matchAll(/^```.*\n([^]*?)^```/gm),
    ([, code]) => code,
  );
  const found = blocks.filter((code) => code.includes(text));
  if (found.length !== 1) throw new Error(`${page} has ${found.length} code blocks with "${text}", not one.`);
  return found[0].replaceAll("/path/to/ruiby-", `${dirname(tarball)}/ruiby-`);
}
