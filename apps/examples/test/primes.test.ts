import { expect } from "vitest";
import { testExample } from "./example.js";

testExample("primes", "can be cancelled, and counts to the end", async (ui) => {
  const [start, found] = [ui.getByRole("button", { name: "Start" }), () => ui.read(ui.getById("found")).text];
  const until = (check) => ui.waitFor(check, 30_000);
  async function countUpTo(limit) {
    await ui.click(ui.getByRole("textbox"));
    await ui.press("Control+a");
    await ui.type(ui.getByRole("textbox"), limit);
    await ui.click(start);
  }

  await countUpTo("1e12");
  await until(() => expect(found()).not.toBe("0 primes"));
  await ui.click(ui.getByRole("button", { name: "Cancel" }));
  await until(() => expect(ui.read(start).enabled).toBe(true));
  expect(ui.read(ui.getByRole("progressbar")).value).toBeLessThan(0.1);

  await countUpTo("100000");
  await until(() => expect([found(), ui.read(start).enabled]).toEqual(["9,592 primes", true]));
  expect(ui.read(ui.getByRole("progressbar")).value).toBe(1);
});
