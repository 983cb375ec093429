import { expect, test } from "vitest";
import { alternating, lowerQuartile, median, resultOf } from "../src/measure.js";

test("contenders take turns, and one that fails does not stop the others", async () => {
  let order = "";
  const contender = (name: string) => async () => (order += name).length;
  const samples = alternating(30, {
    a: contender("a"),
    b: contender("b"),
    c: contender("c"),
    absent: () => Promise.reject(new Error("no gjs")),
  });
  const places = await samples("a");
  expect(places.map((place) => order[place - 1])).toEqual(Array(30).fill("a"));
  expect([order.length, new Set(order.match(/.../g))]).toEqual([
    90,
    new Set(["abc", "acb", "bac", "bca", "cab", "cba"]),
  ]);
  await expect(samples("absent")).rejects.toThrow("no gjs");
});

test("the median of an even count lies between the middle two", () => {
  expect([median([9, 1, 2]), median([9, 1, 2, 4])]).toEqual([2, 3]);
});

test("a miss and a failure both count as not met", async () => {
  const judge = (measure) => resultOf({ name: "figure", unit: "ms", target: 1.25, measure });
  expect(await judge(async () => ({ value: 5, baseline: 4 }))).toMatchObject({ ratio: 1.25, met: true });
  expect(await judge(async () => ({ value: 6, baseline: 4 }))).toMatchObject({ ratio: 1.5, met: false });
  expect(await judge(() => Promise.reject(new Error("crashed")))).toMatchObject({
    ratio: null,
    met: false,
    error: "crashed",
  });
});

test("the lower quartile is not moved by slow runs, nor by one lucky run of five", () => {
  expect([lowerQuartile([90, 11, 80, 2, 12]), lowerQuartile([7])]).toEqual([11, 7]);
});
