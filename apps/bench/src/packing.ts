import { execFile } from "node:child_process";
import { mkdtempSync, readdirSync, rmSync, statSync } from "node:fs";
import { tmpdir } from "node:os";
import { join } from "node:path";
import { promisify } from "node:util";
import { alternating, lowerQuartile, type Figure } from "./measure.js";
import { oneLiner as ruiby, startUp, type Command } from "./programs.js";

const execute = ([program, ...args]: Command): Promise<unknown> => promisify(execFile)(program, args);

async function packTemplate(): Promise<string> {
  const scratch = mkdtempSync(join(tmpdir(), "ruiby-bench-"));
  process.on("exit", () => rmSync(scratch, { recursive: true, force: true }));
  const project = join(scratch, "notes");
  await execute(ruiby("new", project));
  await execute(ruiby("pack", project, "-o", join(project, "out")));
  return project;
}

let packed: Promise<string> | undefined;
const inProject = async (path: string): Promise<string> => join(await (packed ??= packTemplate()), path);

function megabytesIn(folder: string): number {
  const entries = readdirSync(folder, { recursive: true, encoding: "utf8" }).map((path) =>
    statSync(join(folder, path)),
  );
  return entries.reduce((sum, entry) => sum + (entry.isFile() ? entry.size : 0), 0) / 1e6;
}

const starts = alternating(17, {
  packed: async () => startUp([await inProject("out/notes")]),
  source: async () => startUp(ruiby(await inProject("src/main.ts"))),
});
const typical = async (who: "packed" | "source"): Promise<number> =>
  lowerQuartile((await starts(who)).map(({ ms }) => ms));

/** What `ruiby pack` makes of the project that `ruiby new` makes. */
export const packingFigures: readonly Figure[] = [
  {
    name: "size of the packed template beyond Node's own",
    target: 10,
    unit: "MB",
    measure: async () => ({
      value: megabytesIn(await inProject("out")) - megabytesIn(await inProject("out/notes-files/node")),
    }),
  },
  {
    name: "start-up of the packed template / ruiby main.ts",
    target: 1,
    unit: "ms",
    measure: async () => ({ value: await typical("packed"), baseline: await typical("source") }),
  },
];
