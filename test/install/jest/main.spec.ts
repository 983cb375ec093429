import { expect, test } from "@jest/globals";
import { compareGolden, launch } from "@ruiby/dsl/testing";

test("looks as it did", async () => {
  const ui = await launch(() => import("./main.js"));
  if (process.env.UNTICK) await ui.click(ui.getByRole("checkbox"));
  const { pass, message } = await compareGolden(await ui.screenshot(), new URL("main.png", import.meta.url));
  await ui.close();
  expect(pass || message).toBe(true);
});
