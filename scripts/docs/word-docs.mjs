// Reads each word's doc comment out of the source. The word reference, its tests and sketchi are all made from these.
import { readFileSync, readdirSync } from "node:fs";
import { basename, join } from "node:path";
import { fileURLToPath } from "node:url";

const root = fileURLToPath(new URL("../..", import.meta.url));

/** The reference's sections, in order, with the names of the files whose words they hold. */
export const GROUPS = {
  Boxes: ["boxes", "in-a-box", "scrolled", "table"],
  Panels: ["notebook", "accordion", "paned", "expander"],
  Show: ["labels", "pictures", "progress", "spinner", "video", "style"],
  Press: ["buttons", "color-choice", "font-choice", "toggles", "radios", "combo"],
  Edit: ["entries", "text-area", "numbers", "calendar"],
  Forms: ["forms", "properties"],
  Rows: ["rows"],
  Menus: ["menus", "radio-items"],
  Dialogs: ["messages", "dialogs", "choosers", "edit"],
  Change: ["change", "when", "each", "plugin"],
  Drawing: ["canvas", "plot"],
  Windows: ["open-window", "window-events", "shortcut", "snapshot", "exit", "scope-signal"],
  Desktop: ["clipboard", "notify", "open-uri", "tray"],
  Time: ["time", "thread"],
  Stock: ["stock"],
  Tools: ["log", "script", "terminal", "require"],
};

const WORD = /\/\*\*((?:(?!\*\/)[^])*)\*\/\nexport const (\w+)(?::[^;]*?)? =\s+(?:defineWord|componentWord)\(/g;

export function sourceFiles(folder) {
  const files = readdirSync(join(root, folder), { recursive: true, encoding: "utf8" }).filter((file) =>
    file.endsWith(".ts"),
  );
  return files.sort().map((file) => join(root, folder, file));
}

function wordsIn(file) {
  return Array.from(readFileSync(file, "utf8").matchAll(WORD), ([, comment, name]) => {
    const stem = basename(file, ".ts");
    const group = Object.keys(GROUPS).find((title) => GROUPS[title].includes(stem));
    if (!group) throw new Error(`The word ${name} is in ${file}, which has no section. Add "${stem}" to GROUPS.`);
    const [summary, rest = ""] = comment.replace(/^ \* ?/gm, "").split("@example");
    const example = /```ts\n([^]*?)\n```/.exec(rest)?.[1];
    if (!example) throw new Error(`The doc comment of ${name}, in ${file}, has no @example with a ts block.`);
    return { name, group, summary: summary.trim().replaceAll("\n", " "), example, file };
  });
}

/** Every built-in word, as `{ name, group, summary, example, file }`, in the order of the reference. */
export function readWordDocs() {
  const order = Object.values(GROUPS).flat();
  const rank = ({ file }) => order.indexOf(basename(file, ".ts"));
  const words = ["packages/dsl/src", "packages/plugins-canvas/src"].flatMap(sourceFiles).flatMap(wordsIn);
  return words.sort((a, b) => rank(a) - rank(b));
}
