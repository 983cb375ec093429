import { randomUUID } from "node:crypto";
import { mkdirSync, renameSync, rmSync, writeFileSync } from "node:fs";
import { dirname, isAbsolute, join, relative } from "node:path";
import { RuibyError, messageOf } from "@ruiby/kernel";

/** Writes a file so that a parallel test never reads half of it. */
export function replaceFile(file: string, content: string | Buffer): void {
  // Not named after the file, whose name may be nearly as long as the system allows.
  const draft = join(dirname(file), `${randomUUID()}.tmp`);
  try {
    mkdirSync(dirname(file), { recursive: true });
    try {
      writeFileSync(draft, content);
      renameSync(draft, file);
    } finally {
      rmSync(draft, { force: true });
    }
  } catch (error) {
    throw new RuibyError(`Cannot write "${file}": ${messageOf(error)}`, { cause: error });
  }
}

/** The files that a failure leaves beside a golden image. */
export function reviewFiles(golden: string): { actual: string; diff: string } {
  const stem = golden.replace(/\.png$/i, "");
  return { actual: `${stem}.new.png`, diff: `${stem}.diff.png` };
}

/** A path as short as it can be while a terminal can still open it. */
export function shortPath(file: string): string {
  const short = relative(process.cwd(), file);
  return short.startsWith("..") || isAbsolute(short) ? file : short;
}
