import { messageOf } from "../errors.js";

/** How one case went. */
export interface ConformanceResult {
  readonly widget: string;
  readonly name: string;
  readonly status: "passed" | "failed" | "unsupported";
  /** What a failed case threw. */
  readonly error?: unknown;
  /** What an unsupported case needed. */
  readonly reason?: string;
}

/** How many cases ended in each way. */
export type Tally = Readonly<Record<ConformanceResult["status"], number>>;

/** How a run went, in all and by widget. */
export interface ConformanceReport extends Tally {
  readonly byWidget: Readonly<Record<string, Tally>>;
  readonly results: readonly ConformanceResult[];
}

function tally(results: readonly ConformanceResult[]): Tally {
  const counts = { passed: 0, failed: 0, unsupported: 0 };
  for (const { status } of results) counts[status]++;
  return counts;
}

export function reportOf(results: readonly ConformanceResult[]): ConformanceReport {
  const widgets = [...new Set(results.map(({ widget }) => widget))];
  const byWidget = Object.fromEntries(
    widgets.map((name) => [name, tally(results.filter(({ widget }) => widget === name))]),
  );
  return { ...tally(results), byWidget, results };
}

/** A report as a table by widget, followed by each failure. */
export function formatReport(report: ConformanceReport): string {
  const line = (title: string, cells: readonly (string | number)[]): string =>
    title.padEnd(12) + cells.map((cell) => String(cell).padStart(13)).join("");
  const row = (title: string, { passed, failed, unsupported }: Tally): string =>
    line(title, [passed, failed, unsupported]);
  const failures = report.results.filter(({ status }) => status === "failed");
  return [
    line("widget", ["passed", "failed", "unsupported"]),
    ...Object.entries(report.byWidget).map(([widget, counts]) => row(widget, counts)),
    row("all", report),
    ...failures.map(({ widget, name, error }) => `\nFailed: ${widget} ${name}\n${messageOf(error).slice(0, 2000)}`),
  ].join("\n");
}
