import "@ruiby/dsl/vitest";
import { launch } from "@ruiby/dsl/testing";
import { expect, onTestFinished, test } from "vitest";

test("it greets by name, and forgets", async () => {
  const ui = await launch(() => import("./main.js"), { look: "gtk-4.18" });
  onTestFinished(() => ui.close());
  // Pictures from x64 and arm64 processors may differ by one level.
  await expect(ui).toMatchGolden("main", { maxChannelDelta: 1 });

  await ui.type(ui.getByRole("textbox", { name: "Your name" }), "Ada");
  expect(ui.read(ui.getByText(/^Hello/)).text).toBe("Hello, Ada!");

  await ui.click(ui.getByRole("button", { name: "Forget" }));
  expect(ui.read(ui.getByText(/^Hello/)).text).toBe("Hello, world!");
});
