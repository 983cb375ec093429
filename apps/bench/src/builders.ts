import { alternating, lowerQuartile, median, type Figure } from "./measure.js";
import type { Command, Sample } from "./programs.js";

export type Target = Figure["target"];
export type Runner = (command: Command) => Promise<Sample>;

export const valueOf = (samples: readonly Sample[]): number => lowerQuartile(samples.map(({ value }) => value));

/** Compares what two programs report. */
export function versus(
  name: string,
  target: Target,
  rounds: number,
  runner: Runner,
  ours: Command,
  theirs: Command,
): Figure {
  const samples = alternating(rounds, { ours: () => runner(ours), theirs: () => runner(theirs) });
  const measure: Figure["measure"] = async () => ({
    value: valueOf(await samples("ours")),
    baseline: valueOf(await samples("theirs")),
  });
  return { name, target, unit: "ms", measure };
}

/** Compares one program at two sizes. */
export function scaling(
  name: string,
  target: Target,
  runner: Runner,
  command: Command,
  large: number,
  small: number,
): Figure {
  return versus(name, target, 3, runner, [...command, String(large)], [...command, String(small)]);
}

/** What one program reports, over some runs. */
export function alone(
  name: string,
  target: number,
  unit: string,
  rounds: number,
  sample: () => Promise<Sample>,
): Figure {
  const samples = alternating(rounds, { only: sample });
  const measure: Figure["measure"] = async () => {
    const taken = await samples("only");
    const baselines = taken.flatMap(({ baseline }) => baseline ?? []);
    return {
      value: median(taken.map(({ value }) => value)),
      baseline: baselines.length > 0 ? median(baselines) : undefined,
    };
  };
  return { name, target, unit, measure };
}
