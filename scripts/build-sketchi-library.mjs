// Gathers the word reference and the examples into sketchi's dist folder, so that they ship with it.
import { cpSync, writeFileSync } from "node:fs";
import { readWordDocs } from "./docs/word-docs.mjs";

const library = new URL("../apps/sketchi/dist/library/", import.meta.url);

cpSync(new URL("../apps/examples/src", import.meta.url), new URL("examples", library), {
  recursive: true,
  // A sketch is one file, which the CSV viewer and Cells are not.
  filter: (path) => !/src\/(outline-backend|plugins|csv|csv-viewer\.ts|cells|cells\.ts)$/.test(path),
});
const words = readWordDocs().map(({ name, group, summary, example }) => ({ name, group, summary, example }));
writeFileSync(new URL("words.json", library), JSON.stringify(words));
