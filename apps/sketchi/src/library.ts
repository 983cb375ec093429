import { readFileSync, readdirSync } from "node:fs";
import { fileURLToPath } from "node:url";

/** A word, as its doc comment has it. */
export interface WordDoc {
  readonly name: string;
  readonly group: string;
  readonly summary: string;
  readonly example: string;
}

// The build gathers these. This module lies one folder below the package, both as source and when it is built.
const LIBRARY = new URL("../dist/library/", import.meta.url);

export function readWordDocs(): WordDoc[] {
  return JSON.parse(readFileSync(new URL("words.json", LIBRARY), "utf8")) as WordDoc[];
}

/** The paths of the example programs, by name. */
export function listExamples(): Map<string, string> {
  const folder = new URL("examples/", LIBRARY);
  const files = readdirSync(folder).filter((file) => file.endsWith(".ts"));
  return new Map(files.sort().map((file) => [file.slice(0, -3), fileURLToPath(new URL(file, folder))]));
}
