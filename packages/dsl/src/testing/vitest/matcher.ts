import { dirname, join } from "node:path";
import { misuse, quote } from "@ruiby/kernel";
import type { Driver } from "@ruiby/kernel/testing";
import type { MatcherState } from "vitest";
import { isUpdateAsked } from "../golden/compare.js";
import { runComparison } from "../golden/comparison.js";
import { shortPath } from "../golden/files.js";
import {
  TOLERANCE_OPTIONS,
  checkShot,
  toAllowance,
  type Allowance,
  type Shot,
  type Tolerance,
} from "../golden/options.js";
import { Report } from "../golden/report.js";
import { judge } from "../golden/verdict.js";
import { failuresIn } from "./meta.js";

interface Outcome {
  pass: boolean;
  message(): string;
}

const CALLER = "toMatchGolden";
const startedFiles = new Set<string>();
/** The goldens that have passed or been written in this run. */
const settled = new Set<string>();

function goldenFile(testFile: string, name: unknown): string {
  const parts = typeof name === "string" ? name.replace(/\.png$/i, "").split("/") : [""];
  // Goldens are checked out on every system, so the rules of the strictest one hold.
  if (parts.some((part) => /^\.*$|[\\:*?"<>|\p{Cc}]|\.(new|diff)$/u.test(part))) {
    throw misuse(
      `${quote(name)} cannot name a file in __goldens__. Use a name such as "login" or "dark/login".`,
      CALLER,
    );
  }
  return `${join(dirname(testFile), "__goldens__", ...parts)}.png`;
}

async function pictureOf(received: unknown): Promise<Shot> {
  const subject = (await received) as Partial<Driver> | undefined;
  const shot = (typeof subject?.screenshot === "function" ? await subject.screenshot() : subject) as Shot;
  checkShot(shot, CALLER);
  return shot;
}

/** `.not` writes nothing, and a golden that cannot be read proves no difference. */
async function negated(shot: Shot, file: string, allowance: Allowance): Promise<Outcome> {
  const { status, headline, compared } = await judge(shot, file, allowance);
  if (!compared) throw misuse(`the golden image ${shortPath(file)} ${headline}`, `not.${CALLER}`);
  return {
    pass: status === "matched",
    message: () => `The picture matches ${shortPath(file)}, and was expected to differ.`,
  };
}

export async function toMatchGolden(
  this: MatcherState,
  received: unknown,
  name: string,
  tolerance: Tolerance = {},
): Promise<Outcome> {
  const { task, isNot, snapshotState } = this;
  const testFile = task?.file.filepath ?? this.testPath;
  if (!testFile) throw misuse("call it inside a test. Elsewhere, use compareGolden().", CALLER);
  const test = { file: testFile, name: task?.fullTestName ?? this.currentTestName ?? "" };
  const file = goldenFile(testFile, name);
  const shot = await pictureOf(received);
  const allowance = toAllowance(shot, tolerance, TOLERANCE_OPTIONS, CALLER);
  if (isNot) return negated(shot, file, allowance);

  const report = new Report();
  if (!startedFiles.has(testFile)) report.startTestFile(testFile);
  startedFiles.add(testFile);
  // An update would let two pictures under one name overwrite each other, and both pass.
  const isTaken = settled.has(file);
  const [result, failure] = await runComparison(shot, {
    file,
    allowance,
    report,
    test,
    update: !isTaken && (snapshotState?.snapshotUpdateState === "all" || isUpdateAsked()),
    howToUpdate: isTaken ? "it under a name of its own: another picture has matched this one" : "vitest -u",
  });
  if (result.pass) settled.add(file);
  if (failure && task) failuresIn(task.meta).push(failure);
  return { pass: result.pass, message: () => result.message };
}
