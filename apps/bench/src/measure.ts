import { createHash } from "node:crypto";

/** One line of the results. */
export interface Figure {
  readonly name: string;
  /** The largest ratio that is good enough, or `null` for a figure that only informs. */
  readonly target: number | null;
  readonly unit: string;
  /** Our value, and what it is divided by. Without a baseline, the value itself is the ratio. */
  measure(): Promise<{ readonly value: number; readonly baseline?: number }>;
}

/** A figure once it has been measured. */
export interface Result extends Pick<Figure, "name" | "target" | "unit"> {
  /** `null` when it could not be measured, and then `error` says why. */
  readonly ratio: number | null;
  readonly met: boolean | null;
  readonly value?: number;
  readonly baseline?: number;
  readonly error?: string;
}

export function median(values: readonly number[]): number {
  const sorted = values.toSorted((a, b) => a - b);
  return (sorted[(sorted.length - 1) >> 1]! + sorted[sorted.length >> 1]!) / 2;
}

/** A busy machine only ever adds time, and often to half of the runs. So few timings have no steady median. */
export function lowerQuartile(values: readonly number[]): number {
  return values.toSorted((a, b) => a - b)[(values.length - 1) >> 2]!;
}

/** A program starts sooner after some than after others, so each round has another order. Every run has the same ones. */
function orderIn<Name extends string>(round: number, names: readonly Name[]): Name[] {
  const lot = (name: Name): number => createHash("sha256").update(`${round} ${name}`).digest().readUInt32BE();
  return names.toSorted((a, b) => lot(a) - lot(b));
}

/**
 * Runs contenders in turn, `rounds` times, so that a busy spell on the machine falls on all alike. It starts when
 * the result is first called, which gives one contender's samples or throws what stopped it.
 */
export function alternating<Name extends string, T>(
  rounds: number,
  contenders: Record<Name, () => Promise<T>>,
): (name: Name) => Promise<T[]> {
  const samples = new Map(Object.keys(contenders).map((name) => [name as Name, [] as T[]]));
  const failures = new Map<Name, unknown>();
  let finished: Promise<void> | undefined;

  async function runAll(): Promise<void> {
    for (let round = 0; round < rounds; round++) {
      for (const name of orderIn(round, [...samples.keys()])) {
        if (failures.has(name)) continue;
        await contenders[name]().then(
          (sample) => samples.get(name)!.push(sample),
          (error: unknown) => failures.set(name, error),
        );
      }
    }
  }

  return async (name) => {
    await (finished ??= runAll());
    if (failures.has(name)) throw failures.get(name);
    return samples.get(name)!;
  };
}

export async function resultOf({ name, target, unit, measure }: Figure): Promise<Result> {
  try {
    const { value, baseline } = await measure();
    const ratio = value / (baseline ?? 1);
    return { name, target, unit, value, baseline, ratio, met: target === null ? null : ratio <= target };
  } catch (error) {
    const reason = error instanceof Error ? error.message : String(error);
    return { name, target, unit, ratio: null, met: target === null ? null : false, error: reason };
  }
}
