import type { Stats } from "node:fs";
import { dirname, resolve } from "node:path";
import { RuibyError, messageOf } from "@ruiby/kernel";
import { MAX_BYTES, parseFile, type Reading } from "./format.js";
import { codeOf, fs } from "./system.js";

const MOST_LINKS = 40;

/** Reads the file. If it still has the bytes of `last`, that is the result, and nothing is parsed. */
export function readStockFile(file: string, last?: Reading): Reading {
  try {
    const stats = fs().statSync(file);
    if (!stats.isFile())
      return { state: "refused", reason: "it is not a regular file. Name another in RUIBY_STOCK_FILE" };
    if (stats.size > MAX_BYTES)
      return { state: "refused", reason: "it is larger than 64 MB. Shorten it or move it away" };
    const bytes = fs().readFileSync(file);
    return last?.state === "sound" && last.bytes.equals(bytes) ? last : parseFile(bytes);
  } catch (error) {
    return codeOf(error) === "ENOENT" ? { state: "missing" } : { state: "refused", reason: messageOf(error) };
  }
}

/** The file that a chain of symbolic links ends at. Unlike `realpath`, it need not exist yet. */
export function followLinks(file: string): string {
  let path = file;
  for (let count = 0; count < MOST_LINKS; count++) {
    if (!fs().lstatSync(path, { throwIfNoEntry: false })?.isSymbolicLink()) break;
    path = resolve(fs().realpathSync(dirname(path)), fs().readlinkSync(path));
  }
  return path;
}

/** A rename would replace a file that its owner has made read-only, so this asks first. */
export function statWritable(file: string): Stats | undefined {
  const stats = fs().statSync(file, { throwIfNoEntry: false });
  if (stats && (stats.mode & 0o222) === 0) throw new RuibyError("the file is read-only");
  if (stats) fs().accessSync(file, fs().constants.W_OK);
  return stats;
}

function freeName(wanted: string): string {
  let name = wanted;
  for (let count = 2; fs().existsSync(name); count++) name = `${wanted}-${count}`;
  return name;
}

/** Moves a damaged file to a free name beside it, and returns that name. */
export function setAside(file: string): string {
  const kept = freeName(`${file}.damaged`);
  fs().renameSync(file, kept);
  return kept;
}

/** Copies a file to a free name beside it, for the sake of its comments, which a save does not write. */
export function keepEdited(file: string): void {
  fs().copyFileSync(file, freeName(`${file}.edited`));
}
