import type { BackendFactory } from "../backend/contract.js";
import { RuibyError, quote } from "../errors.js";
import { suggest } from "../suggest.js";
import { mountBare } from "../testing/mount.js";
import { Unsupported, type Ability } from "./ability.js";
import { casesByWidget } from "./cases/index.js";
import { FIRST_CASES } from "./first-cases.js";
import { reportOf, type ConformanceReport, type ConformanceResult } from "./report.js";
import { STAGE, Stage, type Cases } from "./stage.js";

export type { ConformanceResult };

/** What the suite is told about a backend. Missing kinds, setters and services it finds out by itself. */
export interface ConformanceOptions {
  /** The cases that need one of these count as unsupported. */
  readonly lacks?: readonly Ability[];
}

/** One behaviour of one primitive. */
export interface ConformanceCase {
  /** A primitive's kind, or `common`, `place`, `services` or `tree`. */
  readonly widget: string;
  /** What it shows, as a sentence about the widget. */
  readonly name: string;
  /** Runs it in an app of its own. It never rejects. */
  run(backend: BackendFactory, options?: ConformanceOptions): Promise<ConformanceResult>;
}

async function perform(
  body: Cases[string],
  backend: BackendFactory,
  { lacks = [] }: ConformanceOptions,
): Promise<void> {
  const ui = await mountBare({ backend, ...STAGE }, () => {});
  const lacking = new Set<string>();
  ui.app.sync.onLack = (property) => void lacking.add(property);
  try {
    await body(new Stage(ui, await ui.app.backend.probe!(), lacks));
    await ui.close();
  } catch (error) {
    // The first failure is the one to report.
    await ui.close().catch(() => {});
    if (lacking.size === 0) throw error;
  }
  if (lacking.size > 0) throw new Unsupported(`it has no ${[...lacking].join(" and no ")}`);
}

/** A backend that passed the suite must go on passing, so it is held to later rules only when it says that it keeps them. */
const ofSecondEdition =
  (body: Cases[string]): Cases[string] =>
  async (stage) => {
    if ((stage.ui.app.backend.edition ?? 1) < 2) throw new Unsupported("it does not declare edition 2");
    await body(stage);
  };

/** Every case, to hand to a test runner one by one. */
export const conformanceCases: readonly ConformanceCase[] = Object.entries(casesByWidget).flatMap(([widget, cases]) =>
  Object.entries(cases).map(([name, body]): ConformanceCase => ({
    widget,
    name,
    run: (backend, options = {}) =>
      perform(FIRST_CASES[widget]?.includes(name) ? body : ofSecondEdition(body), backend, options).then(
        () => ({ widget, name, status: "passed" }),
        (error: unknown) =>
          error instanceof Unsupported
            ? { widget, name, status: "unsupported", reason: error.message }
            : { widget, name, status: "failed", error },
      ),
  })),
);

/** Runs the cases of some `widgets`, or all, one after another. */
export async function runConformance(
  backend: BackendFactory,
  options: ConformanceOptions & { readonly widgets?: readonly string[] } = {},
): Promise<ConformanceReport> {
  const known = Object.keys(casesByWidget);
  const { widgets = known } = options;
  const unknown = widgets.find((widget) => !known.includes(widget));
  if (unknown !== undefined)
    throw new RuibyError(`There are no cases for ${quote(unknown)}. ${suggest(unknown, known)}`);
  const results: ConformanceResult[] = [];
  for (const one of conformanceCases) if (widgets.includes(one.widget)) results.push(await one.run(backend, options));
  return reportOf(results);
}
