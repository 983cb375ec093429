import { rmSync } from "node:fs";
import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { misuse, quote } from "@ruiby/kernel";
import { replaceFile, reviewFiles, shortPath } from "./files.js";
import { TOLERANCE_OPTIONS, checkShot, toAllowance, type Allowance, type Shot, type Tolerance } from "./options.js";
import { encodePng } from "./png.js";
import { Report } from "./report.js";
import type { Failure } from "./report-page.js";
import { judge, type Verdict } from "./verdict.js";

/** The options of `compareGolden`. */
export interface GoldenOptions extends Tolerance {
  /** Whether to write a golden that is missing or fails. By default, whether `RUIBY_UPDATE_GOLDENS` is 1. */
  update?: boolean;
  /** The folder of the HTML report, or `false` for none. By default `RUIBY_GOLDEN_REPORT`, or else `golden-report`. */
  report?: string | false;
}

/** The result of `compareGolden`. */
export interface GoldenResult {
  readonly pass: boolean;
  /** "written" means that an update made or replaced the golden. */
  readonly status: "matched" | "written" | "missing" | "broken" | "wrong-size" | "different";
  /** The pixels that differ by more than `maxChannelDelta`, outside the masks. All of them, if there is no golden. */
  readonly diffPixels: number;
  /** What differs, where, and how to accept it. */
  readonly message: string;
}

/** One comparison, as a test runner asks for it. */
export interface Comparison {
  readonly file: string;
  readonly allowance: Allowance;
  readonly update: boolean;
  readonly report: Report | undefined;
  /** How this runner's user asks for an update. */
  readonly howToUpdate: string;
  readonly test?: Failure["test"];
}

export function isUpdateAsked(): boolean {
  return /^(1|true|yes)$/i.test(process.env.RUIBY_UPDATE_GOLDENS?.trim() ?? "");
}

async function leaveForReview(shot: Shot, verdict: Verdict, comparison: Comparison): Promise<[string, Failure]> {
  const { file, report, howToUpdate, test } = comparison;
  const files = reviewFiles(file);
  const actual = await encodePng(shot, shot.versions);
  const diff = verdict.compared && (await encodePng(verdict.compared.difference.picture()));
  replaceFile(files.actual, actual);
  if (diff) replaceFile(files.diff, diff);
  else rmSync(files.diff, { force: true });

  const summary = [`The golden image ${shortPath(file)} ${verdict.headline}`, ...verdict.details];
  const remedy = `If the new picture is right, run ${howToUpdate}.`;
  const failure: Failure = {
    file,
    test,
    text: [...summary, remedy].join("\n"),
    expected: verdict.compared?.expected.toString("base64"),
    actual: actual.toString("base64"),
    diff: diff?.toString("base64"),
    area: verdict.status === "different" ? verdict.compared?.difference.bounds : undefined,
  };
  report?.add(failure);
  const places = [
    `New picture: ${shortPath(files.actual)}`,
    diff && `Difference:  ${shortPath(files.diff)}`,
    report && `Report:      ${shortPath(report.page)}`,
  ];
  return [[...summary, ...places, remedy].filter(Boolean).join("\n"), failure];
}

/** Compares, and then brings the golden, the files beside it and the report up to date. */
export async function runComparison(shot: Shot, comparison: Comparison): Promise<[GoldenResult, Failure?]> {
  const { file, allowance, update, report } = comparison;
  const verdict = await judge(shot, file, allowance);
  const { status, diffPixels } = verdict;
  if (status !== "matched" && !update) {
    const [message, failure] = await leaveForReview(shot, verdict, comparison);
    return [{ pass: false, status, diffPixels, message }, failure];
  }
  if (status !== "matched") replaceFile(file, await encodePng(shot, shot.versions));
  for (const stale of Object.values(reviewFiles(file))) rmSync(stale, { force: true });
  report?.remove(file);
  const message = `The golden image ${shortPath(file)} ${status === "matched" ? "matches" : "was written"}.`;
  return [{ pass: true, status: status === "matched" ? status : "written", diffPixels, message }];
}

/**
 * Compares a screenshot with the PNG file of a golden image, for any test runner. A failure leaves `.new.png` and
 * `.diff.png` beside that file, and an entry in the report.
 */
export async function compareGolden(
  shot: Shot,
  file: string | URL,
  options: GoldenOptions = {},
): Promise<GoldenResult> {
  const caller = "compareGolden";
  checkShot(shot, caller);
  const path = file instanceof URL ? fileURLToPath(file) : file;
  if (typeof path !== "string" || path === "")
    throw misuse(`needs the name of a PNG file, not ${quote(file)}.`, caller);
  const allowance = toAllowance(shot, options, [...TOLERANCE_OPTIONS, "update", "report"], caller);
  const [result] = await runComparison(shot, {
    file: resolve(path),
    allowance,
    update: options.update ?? isUpdateAsked(),
    report: options.report === false ? undefined : new Report(options.report),
    howToUpdate: "the test again with RUIBY_UPDATE_GOLDENS=1",
  });
  return result;
}
