import { MemoryStock } from "@ruiby/dsl";
import { launch } from "@ruiby/dsl/testing";
import { expect, onTestFinished, test } from "vitest";
import { backends } from "../../../test/support/backends.js";
import { testExample } from "./example.js";

const preview = (ui) => ui.read(ui.getById("preview")).text;

async function fillIn(ui) {
  await ui.click(ui.getByRole("textbox", { name: "Name" }), { count: 2, x: 20 });
  await ui.type(ui.getByRole("textbox", { name: "Name" }), "Ada");
  await ui.click(ui.getByRole("option", { name: "Bonjour" }));
  await ui.click(ui.getByRole("checkbox", { name: "Bold" }));
}

testExample("settings", "shows what is set", async (ui) => {
  await fillIn(ui);
  expect(preview(ui)).toBe("Bonjour, Ada");
});

test.each(backends)("settings remembers from one run to the next, until it is reset (%s)", async (backend) => {
  const stock = new MemoryStock();
  const start = (run) =>
    launch(() => import(/* @vite-ignore */ `../src/settings.ts?${backend}-${run}`), { backend, stock });
  const first = await start(1);
  await fillIn(first).finally(() => first.close());

  const ui = await start(2);
  onTestFinished(() => ui.close());
  expect([preview(ui), ui.read(ui.getByRole("checkbox")).checked]).toEqual(["Bonjour, Ada", true]);
  await ui.click(ui.getByText("Restore defaults"));
  expect([preview(ui), stock.get("settings.name")]).toEqual(["Hello, world", undefined]);
});
