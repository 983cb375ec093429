import { rmSync } from "node:fs";
import { replaceFile, reviewFiles, shortPath } from "./files.js";
import type { Allowance, Shot } from "./options.js";
import { encodePng } from "./png.js";
import { Report } from "./report.js";
import type { Failure } from "./report-page.js";
import { judge, type Verdict } from "./verdict.js";

export { Report };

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
