import "@ruiby/dsl/vitest";
import { launch } from "@ruiby/dsl/testing";
import { expect, test } from "vitest";

test("looks as it did", async () => {
  const ui = await launch(() => import("./main.js"));
  if (process.env.UNTICK) await ui.click(ui.getByRole("checkbox"));
  await expect(ui).toMatchGolden("main");
  await ui.close();
});
