import type { Reporter, TestModule } from "vitest/node";
import { shortPath } from "../golden/files.js";
import { Report } from "../golden/report.js";
import { failuresIn } from "./meta.js";

/**
 * Writes one report of the golden failures of shards that ran on several machines:
 * `vitest --merge-reports --reporter=default --reporter=@ruiby/dsl/vitest/reporter`. One machine needs no reporter.
 */
export default class GoldenReporter implements Reporter {
  onTestRunEnd(modules: readonly TestModule[]): void {
    const failed = modules.flatMap((module) => [...module.children.allTests("failed")]);
    // A test that was retried has failed several times over the same golden.
    const byFile = new Map(failed.flatMap((test) => failuresIn(test.meta())).map((failure) => [failure.file, failure]));
    const report = new Report();
    report.show([...byFile.values()]);
    if (byFile.size > 0) console.log(`Golden images to review: ${shortPath(report.page)}`);
  }
}
