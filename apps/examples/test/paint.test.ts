import { readFileSync } from "node:fs";
import { join } from "node:path";
import { PNG } from "pngjs";
import { expect } from "vitest";
import { scratchFolder } from "../../../test/support/scratch.js";
import { testExample } from "./example.js";

testExample("paint", "draws, undoes, redoes and saves", async (ui) => {
  const paper = ui.getByRole("img", { name: "Paper" });
  const button = (name) => ui.getByRole("button", { name });
  const redIn = (pixels, width) => pixels[(220 * width + 230) * 4];
  const floor = () => ui.screenshot(paper).then(({ pixels, width }) => redIn(pixels, width));

  await ui.drag(paper, [160, 130], [160, 220]);
  await ui.drag(paper, [300, 130], [300, 220]);
  await ui.drag(paper, [160, 220], [300, 220]);
  expect(await floor()).toBe(0x2f);
  await ui.press("Control+z");
  expect(await floor()).toBe(0xff);
  await ui.click(button("Redo"));
  expect([await floor(), ui.read(button("Redo")).enabled]).toEqual([0x2f, false]);

  await ui.answer("#d9435f");
  await ui.click(button("Colour"));
  await ui.drag(paper, [140, 140], [230, 60]);
  await ui.drag(paper, [230, 60], [320, 140]);
  const file = join(scratchFolder(), "house.png");
  await ui.answer(file);
  await ui.click(button("Save"));
  const { data, width } = await ui.waitFor(() => PNG.sync.read(readFileSync(file)));
  expect(redIn(data, width)).toBe(0x2f);
  await ui.hover(paper);
});
