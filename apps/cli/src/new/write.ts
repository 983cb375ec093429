import {
  closeSync,
  existsSync,
  lstatSync,
  mkdirSync,
  openSync,
  rmSync,
  rmdirSync,
  statSync,
  writeFileSync,
} from "node:fs";
import { dirname, join, relative } from "node:path";
import { messageOf } from "@ruiby/kernel";
import { UsageError } from "../exit.js";

type Content = string | Uint8Array;

/** What makes each file, by its path in the folder. */
export type Files = Readonly<Record<string, () => Content | Promise<Content>>>;

/** What stands at a file's path, or at that of a folder above it without being one. A broken link counts. */
function obstacleTo(path: string, mayBeFolder: boolean = false): string | undefined {
  try {
    lstatSync(path);
  } catch {
    return obstacleTo(dirname(path), true);
  }
  return mayBeFolder && existsSync(path) && statSync(path).isDirectory() ? undefined : path;
}

function refuseCollisions(folder: string, paths: readonly string[]): void {
  const notFolder = obstacleTo(folder, true);
  if (notFolder) throw new UsageError(`"${notFolder}" is not a folder. Choose another name.`);
  const obstacles = new Set(paths.flatMap((path) => obstacleTo(join(folder, path)) ?? []));
  if (obstacles.size === 0) return;
  const listed = [...obstacles].map((path) => relative(folder, path)).sort();
  throw new UsageError(
    `"${folder}" already has ${listed.join(", ")}. Nothing was written. Choose another folder, or move what is in the way.`,
  );
}

function writeAllOrNone(folder: string, contents: ReadonlyMap<string, Content>): void {
  const undoSteps: (() => void)[] = [];
  const ensureFolder = (path: string): void => {
    if (existsSync(path)) return;
    ensureFolder(dirname(path));
    mkdirSync(path);
    undoSteps.unshift(() => rmdirSync(path));
  };
  try {
    for (const [path, content] of contents) {
      const file = join(folder, path);
      ensureFolder(dirname(file));
      // "wx" also refuses a file that has appeared since the check.
      const descriptor = openSync(file, "wx");
      undoSteps.unshift(() => rmSync(file));
      try {
        writeFileSync(descriptor, content);
      } finally {
        closeSync(descriptor);
      }
    }
  } catch (error) {
    for (const undo of undoSteps) undo();
    throw new UsageError(`cannot make a project in "${folder}": ${messageOf(error)}. Nothing was left there.`);
  }
}

/** Adds all of the files to a folder, given by its absolute path, or none. It replaces nothing. */
export async function addFiles(folder: string, files: Files): Promise<void> {
  refuseCollisions(folder, Object.keys(files));
  // The slow work comes before the first write, so Ctrl+C during it leaves nothing.
  const contents = new Map<string, Content>();
  for (const [path, make] of Object.entries(files)) contents.set(path, await make());
  writeAllOrNone(folder, contents);
}
