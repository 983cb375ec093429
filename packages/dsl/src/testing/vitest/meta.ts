import type { Failure } from "../golden/report-page.js";

/** The failures in a test's metadata, which vitest carries from workers to reporters, and from shards to the merge. */
export function failuresIn(meta: object): Failure[] {
  return ((meta as { goldenFailures?: Failure[] }).goldenFailures ??= []);
}
