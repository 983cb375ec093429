// All is written beside its place and then renamed, so a failure leaves either the old output or none.
import { existsSync, lstatSync, mkdirSync, mkdtempSync, readdirSync, renameSync, rmSync, rmdirSync } from "node:fs";
import { chmod, mkdir, writeFile } from "node:fs/promises";
import { dirname, join } from "node:path";
import { messageOf } from "@ruiby/kernel";
import { UsageError } from "../exit.js";
import { MARK } from "./project.js";
import { isWithin, upFrom } from "./resolve.js";
import { isFile, modeOf, type Tree } from "./tree.js";

const SIGNALS = ["SIGINT", "SIGTERM", "SIGHUP"] as const;

const isThere = (path: string): boolean =>
  existsSync(dirname(path)) && lstatSync(path, { throwIfNoEntry: false }) !== undefined;

/** Runs `work` with a scratch folder inside `folder`, which is made if need be, and goes again if it stays empty. */
async function withScratch(folder: string, work: (scratch: string) => Promise<void>): Promise<void> {
  let scratch: string | undefined;
  let firstMade: string | undefined;
  const tidy = (): void => {
    if (scratch) rmSync(scratch, { recursive: true, force: true, maxRetries: 3 });
    for (const made of upFrom(folder).filter((above) => firstMade && isWithin(above, firstMade)))
      if (existsSync(made) && readdirSync(made).length === 0) rmdirSync(made);
  };
  const stop = (signal: NodeJS.Signals): void => {
    tidy();
    process.kill(process.pid, signal);
  };
  for (const signal of SIGNALS) process.once(signal, stop);
  try {
    firstMade = mkdirSync(folder, { recursive: true });
    await work((scratch = mkdtempSync(join(folder, ".ruiby-pack-"))));
  } catch (error) {
    throw new UsageError(`cannot write in ${folder}: ${messageOf(error)}`, { cause: error });
  } finally {
    tidy();
    for (const signal of SIGNALS) process.off(signal, stop);
  }
}

export function writeArchive(file: string, bytes: Buffer): Promise<void> {
  return withScratch(dirname(file), async (scratch) => {
    await writeFile(join(scratch, "archive"), bytes);
    renameSync(join(scratch, "archive"), file);
  });
}

/** Only what an earlier run made is replaced. */
export function checkRoom(folder: string, command: string, files: string): void {
  if (isFile(folder)) throw new UsageError(`${folder} is a file, and the app needs a folder there.`);
  const isOurs = isFile(join(folder, files, MARK));
  const taken = [command, files].map((name) => join(folder, name)).find(isThere);
  if (taken && !isOurs)
    throw new UsageError(`${taken} exists, and "ruiby pack" did not make it. Choose another place with -o.`);
}

/** Puts the app's launcher and its folder of files in `folder`, and leaves the rest of that alone. */
export function writeFolder(folder: string, app: Tree, command: string, files: string): Promise<void> {
  return withScratch(folder, async (scratch) => {
    const [fresh, old] = [join(scratch, "new"), join(scratch, "old")];
    await mkdir(fresh);
    for (const [path, entry] of app.entries) {
      const target = join(fresh, path);
      await (entry.kind === "file" ? writeFile(target, entry.bytes) : mkdir(target));
      await chmod(target, modeOf(entry));
    }
    if (isThere(join(folder, files))) renameSync(join(folder, files), old);
    for (const name of [files, command]) renameSync(join(fresh, name), join(folder, name));
  });
}
