import { resolve } from "node:path";
import { fileURLToPath } from "node:url";
import { misuse, quote } from "@ruiby/kernel";
import type { GoldenResult } from "./comparison.js";
import { TOLERANCE_OPTIONS, checkShot, toAllowance, type Shot, type Tolerance } from "./options.js";

/** The options of `compareGolden`. */
export interface GoldenOptions extends Tolerance {
  /** Whether to write a golden that is missing or fails. By default, whether `RUIBY_UPDATE_GOLDENS` is 1. */
  update?: boolean;
  /** The folder of the HTML report, or `false` for none. By default `RUIBY_GOLDEN_REPORT`, or else `golden-report`. */
  report?: string | false;
}

export function isUpdateAsked(): boolean {
  return /^(1|true|yes)$/i.test(process.env.RUIBY_UPDATE_GOLDENS?.trim() ?? "");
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
  const asked = { file: resolve(path), allowance, update: options.update ?? isUpdateAsked() };
  // Tests that compare no picture do not wait for this to load.
  const { Report, runComparison } = await import("./comparison.js");
  const [result] = await runComparison(shot, {
    ...asked,
    report: options.report === false ? undefined : new Report(options.report),
    howToUpdate: "the test again with RUIBY_UPDATE_GOLDENS=1",
  });
  return result;
}
