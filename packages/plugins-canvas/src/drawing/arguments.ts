import { misuse, quote } from "@ruiby/kernel";

/** A position, as `[x, y]`. */
export type XY = readonly [x: number, y: number];

/** Positions, each as `[x, y]`. Plain arrays are allowed, because that is what TypeScript infers for a variable. */
export type Points = readonly (readonly number[])[];

/** Whether all are finite. Anything but a number is a mistake in the program, not in its data, and is refused. */
export function areFinite(caller: string, ...values: number[]): boolean {
  let finite = true;
  for (const value of values) {
    if (typeof value !== "number") throw misuse(`expected a number, not ${quote(value)}.`, caller);
    finite &&= Number.isFinite(value);
  }
  return finite;
}

export function checkPoint(caller: string, point: readonly number[]): XY {
  if (typeof point?.[0] === "number" && typeof point[1] === "number") return point as XY;
  throw misuse(`a point is [x, y], not ${quote(point)}.`, caller);
}

export function checkList<T>(caller: string, list: readonly T[], what: string): readonly T[] {
  if (Array.isArray(list)) return list as readonly T[];
  throw misuse(`expected an array of ${what}, not ${quote(list)}.`, caller);
}

export function checkCallback(caller: string, callback: unknown): void {
  if (typeof callback !== "function") throw misuse(`expected a function that draws, not ${quote(callback)}.`, caller);
}

export const clamp = (value: number, least: number, most: number): number => Math.min(most, Math.max(least, value));
