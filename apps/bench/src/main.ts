import { fileURLToPath } from "node:url";
import { parseArgs } from "node:util";
import { figures } from "./figures.js";
import { resultOf, type Result } from "./measure.js";
import { HEADINGS, cellsOf, writeTable } from "./table.js";

const USAGE = `Usage: npm run bench -- [--json] [--write] [WORD…]
  WORD     measure only the figures whose names hold one of these
  --json   print [{ name, ratio, target, met }]
  --write  put the table in docs/performance.md; it needs a whole run`;

function refuse(reason: string): never {
  console.error(`${reason}\n${USAGE}`);
  process.exit(2);
}

function readArguments(): { json?: boolean; write?: boolean; words: string[] } {
  try {
    const { values, positionals } = parseArgs({
      allowPositionals: true,
      options: { json: { type: "boolean" }, write: { type: "boolean" } },
    });
    return { ...values, words: positionals.map((word) => word.toLowerCase()) };
  } catch (error) {
    return refuse((error as Error).message);
  }
}

const { json, write, words } = readArguments();
const chosen = figures.filter(
  ({ name }) => words.length === 0 || words.some((word) => name.toLowerCase().includes(word)),
);
if (chosen.length === 0)
  refuse(`No figure has such a name. They are:\n${figures.map(({ name }) => `  ${name}`).join("\n")}`);
if (write && chosen.length < figures.length) refuse("--write would drop the other figures.");

const width = Math.max(...chosen.map(({ name }) => name.length));
function printLine([name = "", ...cells]: readonly string[]): void {
  (json ? console.error : console.log)(name.padEnd(width) + cells.map((cell) => ` ${cell.padStart(9)}`).join(""));
}

const results: Result[] = [];
printLine(HEADINGS);
for (const figure of chosen) {
  const result = await resultOf(figure);
  results.push(result);
  printLine(cellsOf(result));
  if (result.error) console.error(result.error);
}

if (json) console.log(JSON.stringify(results, ["name", "ratio", "target", "met", "error"], 2));
if (write) await writeTable(fileURLToPath(new URL("../../../docs/performance.md", import.meta.url)), results);
// A miss is a result. A figure with a target that could not be measured at all is a failure.
if (results.some(({ error, target }) => error && target !== null)) process.exitCode = 1;
