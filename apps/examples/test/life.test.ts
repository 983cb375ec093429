import { expect } from "vitest";
import { testExample } from "./example.js";

testExample("life", "follows the rules, takes clicks, runs and pauses", async (ui) => {
  const count = () => ui.read(ui.getById("count")).text;
  for (const _ of [1, 2]) await ui.click(ui.getByRole("img", { name: "Board" }), { x: 3, y: 3 });
  await ui.click(ui.getByRole("img", { name: "Board" }), { x: 20, y: 20 });
  expect(count()).toBe("6 alive");

  // The lone cell dies, and the R-pentomino grows as it is known to.
  for (const expected of [6, 7, 9, 8]) {
    await ui.click(ui.getByText("Step"));
    expect(count()).toBe(`${expected} alive`);
  }
  await ui.click(ui.getByText("Run"));
  await ui.advance(80 * 90);
  await ui.click(ui.getByText("Pause"));
  const paused = count();
  await ui.advance(1000);
  expect(count()).toBe(paused);
  expect(parseInt(paused)).toBeGreaterThan(20);
});
