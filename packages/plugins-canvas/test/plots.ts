import fc from "fast-check";

export interface Scene {
  width: number;
  height: number;
  curves: Record<string, { data: [number | Date, number | null][]; style: string; width?: number }>;
  options: { title?: string; x: { label?: string }; y: { label?: string } };
}

const [HOUR, DAY, YEAR] = [3.6e6, 8.64e7, 3.156e10];
const MARCH = new Date(2025, 2, 27).getTime();

const noise = (n) => ((Math.imul(n + 1, 0x9e3779b1) ^ Math.imul((n * n) | 0, 0x85ebca6b)) >>> 0) / 2 ** 32;

/** Takes a share, from 0 to 1, to a number. */
const numbers = fc
  .constantFrom(
    ...[1, 7, 1000, 123_456_789, 1e-9, 1e20, 1e-200, -50].map((end) => [0, end]),
    ...[0, 5, -1e9].map((only) => [only, only]),
    [-3, 8],
    [1e6, 1e6 + 0.01],
    [-1e15, -1e15 + 900],
    [-1.7e308, 1.7e308],
  )
  .map(
    ([from, to]) =>
      (share) =>
        from === to ? from : from * (1 - share) + to * share,
  );

const dates = fc
  .tuple(
    fc.constantFrom(MARCH, MARCH + 13.3 * HOUR, MARCH + 279 * DAY, MARCH - 300 * YEAR),
    fc.constantFrom(3, 700, 45_000, HOUR, DAY, 6 * DAY, 13 * DAY, 70 * DAY, YEAR, 12 * YEAR, 500 * YEAR),
  )
  .map(
    ([start, span]) =>
      (share) =>
        new Date(start + span * share),
  );

const SHAPES = {
  wave: (n, count) => 0.5 + Math.sin((9 * n) / count) / 2,
  noise,
  spike: (n, count) => (n === count >> 1 ? 1 : 1e-6),
  lone: (n, count) => (n % Math.ceil(count / 4) === 0 || n === count - 1 ? noise(n) : null),
};

const curve = fc.record({
  style: fc.constantFrom("line", "area", "step", "scatter", "bar"),
  count: fc.constantFrom(1, 2, 3, 7, 31, 150, 600, 6000),
  shape: fc.constantFrom(...Object.values(SHAPES)),
  width: fc.constantFrom(undefined, undefined, undefined, 12),
});

const NAMES = ["In", "Out", "Disk", "Temperature of the cooling water", "Errors", "p99", "Memory in use"];
const label = fc.constantFrom(undefined, undefined, "Time", "Requests that failed, in each second");
const title = fc.constantFrom(undefined, "Load", "Response times of all services in the last week");

/** Plots of every style, density and range, from 200 px wide. */
export const anyPlot = fc
  .record({
    width: fc.constantFrom(200, 200, 231, 307, 420, 700),
    height: fc.constantFrom(100, 150, 240, 300),
    curves: fc.oneof(fc.array(curve, { minLength: 1, maxLength: 1 }), fc.array(curve, { minLength: 2, maxLength: 7 })),
    toX: fc.oneof(numbers, dates),
    toY: numbers,
    options: fc.record({ title, x: fc.record({ label }), y: fc.record({ label }) }),
  })
  .map(({ curves, toX, toY, ...rest }): Scene => {
    const made = curves.map(({ count, shape, ...look }, index) => {
      const data = Array.from({ length: count }, (_, n) => {
        const share = shape(n, count);
        return [toX(n / Math.max(1, count - 1)), share === null ? null : toY(share / (1 + index))];
      });
      return [NAMES[index], { ...look, data }];
    });
    return { ...rest, curves: Object.fromEntries(made) };
  })
  .map((scene) => Object.defineProperty(scene, fc.toStringMethod, { value: () => describe(scene) }));

function describe(scene: Scene): string {
  const brief = (key, value) =>
    key === "data" ? `${value.length}: ${String(value[0])} to ${String(value.at(-1))}` : value;
  return JSON.stringify(scene, brief);
}
