import type { Reporter, TestCase } from "vitest/node";
import { shortPath } from "../golden/files.js";
import { Report } from "../golden/report.js";
import type { Failure } from "../golden/report-page.js";
import { failuresIn } from "./meta.js";

/**
 * Writes one report of the golden failures of shards that ran on several machines:
 * `vitest --merge-reports --reporter=default --reporter=@ruiby/dsl/vitest/reporter`. One machine needs no reporter.
 */
export default class GoldenReporter implements Reporter {
  /** By file, because a test that was retried has failed several times over the same golden. */
  readonly #failures = new Map<string, Failure>();

  // Not from the modules that onTestRunEnd gets: those leave out shards that were checked out at another path.
  onTestCaseResult(test: TestCase): void {
    if (test.result().state !== "failed") return;
    for (const failure of failuresIn(test.meta())) this.#failures.set(failure.file, failure);
  }

  onTestRunEnd(): void {
    const report = new Report();
    report.show([...this.#failures.values()]);
    if (this.#failures.size > 0) console.log(`Golden images to review: ${shortPath(report.page)}`);
    this.#failures.clear();
  }
}
