import { expect } from "vitest";
import { testExample } from "./example.js";

testExample("lorenz", "plots all that its worker computes, in order", async (ui) => {
  await ui.waitFor(() => ui.getByText("100%"), 50_000);
  const [one, two] = ["x₀ = 1", "x₀ = 1.001"].map((name) => ui.getByRole("img").getData(name));
  const apart = (from, to) =>
    Math.max(...one.slice(from, to).map(([, x], index) => Math.abs(x - two[from + index][1])));
  expect([one.length, one.every(([time], index) => index === 0 || time > one[index - 1][0])]).toEqual([40_000, true]);
  expect(apart(0, 2000)).toBeLessThan(0.1);
  expect(apart(30_000, 40_000)).toBeGreaterThan(10);
});
