import "@ruiby/dsl/vitest";
import { DynVar, plot } from "@ruiby/dsl";
import fc from "fast-check";
import { describe, expect, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { Column } from "../src/plot/column.js";
import { tickLabel } from "../src/plot/labels.js";
import { barPitch } from "../src/plot/ranges.js";
import { Series } from "../src/plot/series.js";
import { pixelAt, running } from "./support.js";

const range = (count, value) => Array.from({ length: count }, (_, n) => value(n));
const noise = (n) => ((Math.imul(n + 1, 0x9e3779b1) ^ Math.imul((n * n) | 0, 0x85ebca6b)) >>> 0) / 2 ** 32;
const wave = (shift) => range(61, (n) => [n / 6, Math.sin(n / 6 + shift) * Math.exp(-n / 50)]);
const MONTHS = "Jan Feb Mar Apr May Jun".split(" ");

async function plotted(curves, options, more = {}) {
  let chart;
  const ui = await running({ width: 420, height: 240, ...more }, () => (chart = plot(100, 60, curves, options)));
  return { ui, chart };
}

function redColumns(shot, top = 0, bottom = shot.height) {
  const isRed = ([r, g]) => r > 200 && g < 110;
  return range(shot.width, (x) => x).filter((x) => range(bottom - top, (y) => pixelAt(shot, x, top + y)).some(isRed));
}

const LOOKS = {
  lines: [
    {
      Position: { data: wave(0) },
      Speed: { data: wave(1.57) },
      Limit: {
        data: [
          [0, 0.75],
          [10, 0.75],
        ],
        dash: [5, 4],
        width: 1,
      },
    },
    { title: "Damped spring", x: { label: "Time (s)" }, y: { label: "Amplitude" } },
  ],
  area: [
    {
      Visits: {
        style: "area",
        data: range(48, (n) => [
          new Date(2025, 0, 14, 12, n * 30),
          21_000 + 14_000 * Math.sin(n / 7) + 4000 * noise(n),
        ]),
      },
    },
    { title: "Visits" },
  ],
  bars: [
    { 2024: { style: "bar", data: [12, 19, -4, 9, 15, 22] }, 2025: { style: "bar", data: [16, 14, 6, 13, 21, 27] } },
    { title: "Profit", x: { format: (n) => MONTHS[n] } },
  ],
  "step-and-scatter": [
    {
      Level: { style: "step", data: [1, 3, 2, NaN, 4, 6, 5, 8, 7] },
      Samples: { style: "scatter", data: range(40, (n) => [noise(n) * 8, noise(n) * 6 + noise(n + 50) * 3]) },
    },
    {},
  ],
  dense: [
    {
      Signal: {
        data: range(200_000, (n) =>
          n === 150_000 ? 3 : n > 60_000 && n < 70_000 ? NaN : Math.sin(n / 14_000) + noise(n) * 0.3,
        ),
      },
      Cloud: { style: "scatter", data: range(9000, (n) => [noise(n) * 2e5, -2 + noise(n * 3 + 1) * noise(n * 7 + 2)]) },
    },
    {},
  ],
  gradient: [
    { Load: { style: "area", color: "#ffd166", data: range(40, (n) => 40 + 30 * Math.sin(n / 5) + 10 * noise(n)) } },
    { background: ["#1b2a5c", "#5c2a6b"], fg: "white", title: "Load", y: { min: 0, max: 100, format: (n) => `${n}%` } },
  ],
  empty: [{ a: { data: [] } }, {}],
  single: [{ a: { data: [[3, 7]] } }, {}],
  constant: [{ a: { data: [5, 5, 5, 5] } }, {}],
};

describe("the look", () => {
  test.each(Object.keys(LOOKS))("%s", async (name) => {
    await expect((await plotted(...LOOKS[name])).ui).toMatchGolden(`plot-${name}`);
  });

  test.each(["light", "dark"])("the tracker, in the %s theme", async (theme) => {
    const { ui, chart } = await plotted(...LOOKS.lines, { theme });
    await ui.hover(chart, [200, 110]);
    await expect(ui).toMatchGolden(`plot-tracker-${theme}`);
  });

  test("dark bars", async () => {
    await expect((await plotted(...LOOKS.bars, { theme: "dark" })).ui).toMatchGolden("plot-bars-dark");
  });
});

describe.each(backends)("on %s", (backend) => {
  test("one spike among a million points shows", async () => {
    const data = new Float32Array(1_000_000);
    data[750_000] = 1;
    const { ui } = await plotted({ a: { data, color: "red" } }, { y: { min: 0, max: 1, visible: false } }, { backend });
    const columns = redColumns(await ui.screenshot(), 20, 40);
    expect(columns.length).toBeGreaterThan(0);
    for (const x of columns) expect(Math.abs(x - (12 + 392 * 0.75))).toBeLessThan(3);
  });

  test.each([5, 100_000])("NaN leaves a gap among %i points", async (count) => {
    const data = range(count, (n) => (n >= count * 0.4 && n < count * 0.6 ? NaN : 1));
    const { ui } = await plotted({ a: { data, color: "red" } }, {}, { backend });
    const columns = redColumns(await ui.screenshot());
    expect([80, 220, 380].map((x) => columns.includes(x))).toEqual([true, false, true]);
  });

  test("the tracker shows the nearest point's values while the pointer is there", async () => {
    const written = [];
    const format = (value) => (written.push(value), String(value));
    const { ui, chart } = await plotted({ a: { data: [0, 3.14, 10] } }, { y: { format } }, { backend });
    expect(written).not.toContain(3.14);
    await ui.hover(chart, [240, 100]);
    expect(written).toContain(3.14);
  });

  test("a DynVar's data is followed, until setData replaces it", async () => {
    const data = new DynVar([]);
    const { ui, chart } = await plotted({ a: { data, color: "red" } }, {}, { backend });
    expect(redColumns(await ui.screenshot())).toEqual([]);
    data.value = [1, 2];
    expect(redColumns(await ui.screenshot()).length).toBeGreaterThan(300);
    chart.setData("a", [[5, 6]]);
    data.value = [3];
    expect(chart.getData("a")).toEqual([[5, 6]]);
  });
});

describe("data", () => {
  test("pairs in any order, values and typed arrays draw the same picture", async () => {
    const { ui, chart } = await plotted({ a: { data: [4, 9, 2] } });
    const expected = (await ui.screenshot()).png();
    for (const data of [
      [
        [2, 2],
        [0, 4],
        [1, 9],
      ],
      new Int16Array([4, 9, 2]),
      { x: new Float64Array([1, 2, 0]), y: [9, 2, 4] },
    ]) {
      chart.setData("a", data);
      expect((await ui.screenshot()).png().equals(expected)).toBe(true);
    }
    expect(chart.getData("a")).toEqual([
      [1, 9],
      [2, 2],
      [0, 4],
    ]);
  });

  test("curves are added, extended up to what they keep, and deleted", async () => {
    const { chart } = await plotted({});
    chart.addCurve("speed", { data: [[0, 1]], keep: 2 });
    chart.addData("speed", [10, 2]);
    chart.addData("speed", 3);
    expect(chart.getData("speed")).toEqual([
      [10, 2],
      [20, 3],
    ]);
    expect(() => chart.addCurve("speed")).toThrow("already");
    expect(() => chart.addData("sped", 1)).toThrow('addData(): there is no curve "sped". Did you mean "speed"?');
    chart.deleteCurve("speed");
    expect(() => chart.getData("speed")).toThrow("no curve");
  });

  test("scrollData moves values through a fixed window", async () => {
    const { chart } = await plotted({
      given: {
        data: [
          [0, 0],
          [5, 0],
          [20, 0],
        ],
      },
      fresh: {},
    });
    for (let n = 1; n <= 1000; n++) for (const name of ["given", "fresh"]) chart.scrollData(name, n);
    expect(chart.getData("given")).toEqual([
      [0, 998],
      [5, 999],
      [20, 1000],
    ]);
    expect(chart.getData("fresh")).toEqual(range(200, (n) => [n, 801 + n]));
  });

  test("on a time axis, scrollData stamps each value with the app's clock", async () => {
    const { ui, chart } = await plotted({ a: { keep: 2 } }, { x: { time: true } });
    for (const value of [1, 2, 3]) {
      await ui.advance(1000);
      chart.scrollData("a", value);
    }
    expect(chart.getData("a")).toEqual([2, 3].map((second) => [Number(new Date(2025, 0, 15, 12, 0, second)), second]));
  });

  test("any numbers draw, in any style and size", async () => {
    const { ui, chart } = await plotted({});
    const number = fc.oneof(fc.double(), fc.integer({ min: -3, max: 3 }), fc.constantFrom(NaN, 1e16, 1e16 + 2));
    const axis = fc.record(
      { min: fc.integer({ min: -5, max: 0 }), max: fc.nat(5), time: fc.boolean() },
      { requiredKeys: [] },
    );
    const curve = fc.record({
      style: fc.constantFrom("line", "area", "step", "scatter", "bar"),
      data: fc.array(fc.tuple(number, number)),
    });
    const property = fc.asyncProperty(curve, axis, axis, fc.constantFrom(100, 420), async (options, x, y, width) => {
      const labels = [];
      chart.addCurve("a", options);
      chart.options({ x, y: { ...y, format: (value) => (labels.push(value), value) } });
      await ui.resize(width, width / 2 + 10);
      await ui.hover(chart);
      chart.deleteCurve("a");
      expect(labels.filter((value) => !Number.isFinite(value))).toEqual([]);
    });
    await fc.assert(property, { seed: 6, numRuns: 200 });
  });

  test("a column's extent is that of its entries, however it has grown and slid", () => {
    const steps = fc.array(fc.tuple(fc.nat(700), fc.integer({ min: 1, max: 2000 }), fc.nat(), fc.nat()));
    const property = fc.property(steps, (all) => {
      const column = new Column(new Float64Array(0));
      let [model, count] = [[], 0];
      for (const [added, kept, a, b] of all) {
        const values = range(added, () => (++count % 97 ? noise(count) : NaN));
        for (const value of values) column.push(value);
        column.keep(kept);
        model = [...model, ...values].slice(-kept);
        const [from, to] = [a % (model.length + 1), b % (model.length + 1)].sort((x, y) => x - y);
        const finite = model.slice(from, to).filter(Number.isFinite);
        expect(column.extent(from, to)).toEqual({ min: Math.min(...finite), max: Math.max(...finite) });
      }
    });
    fc.assert(property, { seed: 6, numRuns: 100 });
  });

  test.each([
    [0.1, 0.30000000000000004, "0.3"],
    [0.05, -1, "−1.00"],
    [5, 2025, "2025"],
    [5000, 25_000, "25k"],
    [500_000, 1_500_000, "1.5M"],
    [1, 1_000_001, "1000001"],
    [2e-9, 4e-9, "4e−9"],
    [5e19, 1.5e20, "1.5e20"],
  ])("with a step of %d, %d is labelled %s", (step, value, text) => {
    expect(tickLabel(step, Math.abs(value))(value)).toBe(text);
  });
});

test("memory levels off over 2,000 frames that are drawn and captured", async () => {
  const { ui, chart } = await plotted({ a: { style: "area" } }, {}, { width: 300, height: 160 });
  const usedAfter = async (frames) => {
    for (let n = 0; n < frames; n++) {
      chart.scrollData("a", noise(n));
      await ui.screenshot();
      if (n % 100 === 99) globalThis.gc();
    }
    await ui.settle();
    return process.memoryUsage.rss();
  };
  const warm = await usedAfter(500);
  // Keeping the pixels of each frame would add 290 MB.
  expect((await usedAfter(1500)) - warm).toBeLessThan(40e6);
}, 120_000);

test.each([
  [{ a: { style: "lines" } }, {}, 'Did you mean "line"?'],
  [{ a: { data: ["1"] } }, {}, 'plot(): bad data for "a": "1" is not a number'],
  [{ a: { data: { x: [1], y: [] } } }, {}, "x has 1 values and y has 0"],
  [{ a: [1, 2] }, {}, 'Put the points in "data"'],
  [{ a: { color: "reed" } }, {}, "not a colour"],
  [{}, { y: { min: 2, max: 1 } }, '"min" (2) is above "max" (1)'],
  [{}, { titel: "A" }, 'Did you mean "title"?'],
])("misuse %# is refused", async (curves, options, message) => {
  await expect(plotted(curves, options)).rejects.toThrow(message);
});

describe("axes", () => {
  const NOON = new Date(2025, 0, 15, 12).getTime();

  test("dates as its ends make a time axis", async () => {
    const pictures = [];
    for (const x of [
      { min: new Date(NOON), max: new Date(NOON + 6e4) },
      { min: NOON, max: NOON + 6e4, time: true },
    ]) {
      const { ui, chart } = await plotted({ a: {} }, { x });
      chart.scrollData("a", 1);
      pictures.push([chart.getData("a"), (await ui.screenshot()).png().toString("base64")]);
    }
    expect(pictures[0]).toEqual(pictures[1]);
  });

  test.each([
    ["x", 240, 240],
    ["y", 420, 120],
  ])("a short %s axis still has two ticks", async (name, width, height) => {
    const marked = new Set();
    const format = (value) => (marked.add(value), value);
    const { ui } = await plotted({}, { [name]: { min: -9, max: 9, format } }, { width, height });
    await ui.screenshot();
    expect(marked).toEqual(new Set([-5, 0, 5]));
  });

  test("a lone bar on a time axis spans a day", () => {
    expect(barPitch([new Series([[new Date(NOON), 1]]).sorted() as never], true)).toBe(24 * 3600e3);
  });

  test("values go on after a gap that has no x", async () => {
    const { chart } = await plotted({ a: { data: [5, 6] } }, {});
    chart.addData("a", [NaN, NaN]);
    chart.addData("a", 7);
    expect(chart.getData("a").at(-1)).toEqual([2, 7]);
  });
});
