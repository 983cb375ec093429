import { readFileSync } from "node:fs";
import { expect, test } from "@jest/globals";
import { DynVar, after, button, entry, image, label, stockVar } from "@ruiby/dsl";
import { mount } from "@ruiby/dsl/testing";

// jest runs a test in a realm of its own, where Node's buffers, URLs and errors fail `instanceof`.
test("typing, timers, icons, pictures and stock work", async () => {
  const shown = new DynVar("");
  const name = stockVar("name", "");
  const ui = await mount(() => {
    entry(name);
    button("Greet", { icon: "star" }, () => after(100, () => (shown.value = `Hello, ${name.value}`)));
    label(shown, { id: "greeting" });
    image(new URL("dot.svg", import.meta.url));
    image(readFileSync(new URL("dot.svg", import.meta.url)));
  });
  await ui.type(ui.getByRole("textbox"), "Ada");
  await ui.click(ui.getByRole("button"));
  await ui.advance(100);
  await ui.screenshot();
  expect([ui.read(ui.getById("greeting")).text, ui.warnings]).toEqual(["Hello, Ada", []]);
  await ui.close();
});
