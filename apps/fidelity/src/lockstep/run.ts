import { Random } from "../random.js";
import { randomStep } from "./gestures.js";
import type { Failure, Pair } from "./pair.js";
import { describeApp, randomApp } from "./script.js";
import { shrink } from "./shrink.js";

/** Plays the app and the steps of one seed on both backends. A failure comes back as small as the time allows. */
export async function runSeed(
  pair: Pair,
  seed: number,
  steps: number,
  secondsToShrink: number,
): Promise<Failure | undefined> {
  const random = new Random(seed);
  const failure = await pair.play(randomApp(random), (scene, count) =>
    count < steps ? randomStep(random, scene) : undefined,
  );
  return failure && shrink(failure, (script) => pair.replay(script), secondsToShrink);
}

export function describeFailure({ app, steps, detail }: Failure): string {
  return [`app: ${describeApp(app)}`, ...steps.map((step) => `  ${JSON.stringify(step)}`), detail].join("\n");
}
