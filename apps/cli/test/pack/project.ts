import { execFile } from "node:child_process";
import { mkdirSync, writeFileSync } from "node:fs";
import { dirname, join } from "node:path";
import { scratchFolder } from "../../../../test/support/scratch.js";
import { ruiby } from "../ruiby.js";

export const IDENTITY = { id: "org.example.Notes", name: "Notes", main: "src/main.ts" };

/** A project with nothing of Ruiby installed in it. An object among `files` is written as JSON. */
export function projectWith(files, manifest = {}) {
  const folder = join(scratchFolder(), "project");
  const usual = { name: "notes", version: "1.2.0", type: "module", ruiby: IDENTITY };
  for (const [path, content] of Object.entries({
    "package.json": { ...usual, ...manifest },
    "src/main.ts": "",
    ...files,
  })) {
    mkdirSync(dirname(join(folder, path)), { recursive: true });
    writeFileSync(
      join(folder, path),
      typeof content === "string" || Buffer.isBuffer(content) ? content : JSON.stringify(content),
    );
  }
  return folder;
}

export const pack = (cwd, ...args) => ruiby(["pack", ...args], { cwd });

/** What pack has said beside its progress. */
export const notesIn = ({ stderr }) => stderr.split("\n").filter((line) => line.startsWith("ruiby: "));

export function run([program, ...args], options = {}) {
  return new Promise((resolve) => {
    execFile(program, args, options, (error, stdout, stderr) => resolve({ status: error?.code ?? 0, stdout, stderr }));
  });
}
