import { mkdirSync, readFileSync, writeFileSync } from "node:fs";
import { parseArgs } from "node:util";
import { rivalNamed, type Rival } from "../rivals.js";
import { Pair, type Failure } from "./pair.js";
import { describeFailure, runSeed } from "./run.js";
import type { Script } from "./script.js";

const USAGE =
  "Usage: npm run lockstep -- [--backend gtk|web] [--seed FIRST] [--seeds COUNT] [--steps COUNT]\n" +
  "  [--shrink SECONDS] [--replay FILE]";

function readArguments(): Record<"seed" | "seeds" | "steps" | "shrink", number> & { rival: Rival; replay?: string } {
  try {
    const text = { type: "string" } as const;
    const { values } = parseArgs({
      options: { backend: text, seed: text, seeds: text, steps: text, shrink: text, replay: text },
    });
    const count = (name: keyof typeof values, usual: number): number => {
      if (!/^\d+$/.test(values[name] ?? "0")) throw new Error(`--${name} needs a whole number, not "${values[name]}".`);
      return Number(values[name] ?? usual);
    };
    const { replay } = values;
    return {
      rival: rivalNamed(values.backend ?? "gtk"),
      seed: count("seed", 1),
      seeds: count("seeds", 100),
      steps: count("steps", 100),
      shrink: count("shrink", 30),
      replay,
    };
  } catch (error) {
    console.error(`${(error as Error).message}\n${USAGE}`);
    return process.exit(2);
  }
}

function report(title: string, failure: Failure): void {
  console.log(`${title}\n${describeFailure(failure)}\n`);
  process.exitCode = 1;
}

const { rival, seed: first, seeds, steps, shrink, replay } = readArguments();
const folder = `out/lockstep/${rival.name}`;
const pair = new Pair(rival);
if (replay) {
  const failure = await pair.replay(JSON.parse(readFileSync(replay, "utf8")) as Script);
  if (failure) report(replay, failure);
  else console.log("The backends agree.");
} else {
  let agreed = 0;
  for (let seed = first; seed < first + seeds; seed++) {
    const failure = await runSeed(pair, seed, steps, shrink);
    if (!failure) agreed++;
    else {
      mkdirSync(folder, { recursive: true });
      writeFileSync(`${folder}/${seed}.json`, JSON.stringify(failure));
      report(`Seed ${seed}, saved as ${folder}/${seed}.json`, failure);
    }
  }
  console.log(`The backends agree in ${agreed} of ${seeds} apps, over ${steps} steps each.`);
}
pair.close();
