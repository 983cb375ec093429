import * as os from "node:os";
import { beforeEach, expect, vi } from "vitest";
import { testExample } from "./example.js";

vi.mock("node:os", async (original) => ({ ...(await original()), ...(await import("./machine.js")).madeUpMachine() }));
beforeEach(() => os.restart());

testExample("dashboard", "follows the machine, and keeps the last minute", async (ui) => {
  const gauge = async () => (await ui.screenshot(ui.getAllByRole("img")[0])).png();
  await ui.advance(1000);
  const early = await gauge();
  await ui.advance(60_000);
  const history = ui.getById("processor").getData("User");
  expect([history.length, history.at(-1)[0] - history[0][0]]).toEqual([120, 59_500]);
  expect(Math.max(...history.map(([, share]) => share))).toBeGreaterThan(0.6);
  expect((await gauge()).equals(early)).toBe(false);
});
