import { basename, isAbsolute, relative, resolve } from "node:path";
import { write } from "../exit.js";
import { forShell } from "../shell.js";
import { TOOLS, projectFiles } from "./files.js";
import { findInstallation } from "./installation.js";
import { namesFor } from "./names.js";
import { addFiles } from "./write.js";

function cdCommand(path: string): string {
  const operand = path.replace(/^-/, "./-");
  return `cd ${/^[\p{L}\p{N}_./-]+$/u.test(operand) ? operand : forShell(operand)}`;
}

/** vitest reads a path as a URL, Node imports none with a backslash, and a colon splits the `PATH` of npm's scripts. */
function warnOfPath(folder: string): void {
  const [character] = /[#%?:\\]/.exec(folder) ?? [];
  if (character)
    write(`ruiby: npm's scripts or vitest fail in a path with "${character}". Rename or move "${folder}" first.\n`, 2);
}

/** Makes a project in a folder, and names the next steps. */
export async function newProject(given: string): Promise<void> {
  const folder = resolve(given);
  const installation = findInstallation();
  const names = namesFor(basename(folder), [installation.manifest.name, ...TOOLS]);
  await addFiles(folder, projectFiles(names, installation));
  const way = relative(".", folder);
  const steps = [
    ...(way ? [cdCommand(isAbsolute(given) ? folder : way)] : []),
    "npm install    # may compile node-gtk, which takes about two minutes",
    "npm start      # opens the app",
    "npm test       # checks the types, then drives the app with no display",
    "npm run pack   # makes a folder in out/ that runs without Node",
  ];
  write(`Made ${names.title}, with the id ${names.id}. Next:\n\n${steps.map((step) => `  ${step}\n`).join("")}`);
  warnOfPath(folder);
}
