import { expect } from "vitest";
import { clickButton } from "../../../test/support/mounting.js";
import { testExample } from "./example.js";

testExample("circle-drawer", "draws, highlights, adjusts in one step, undoes and redoes", async (ui) => {
  const paper = ui.getByRole("img", { name: "Circles" });
  const item = ui.getByRole("menuitem");
  const canTravel = () => ["Undo", "Redo"].map((name) => ui.read(ui.getByRole("button", { name })).enabled);
  /** Whether each point is in the grey of the selected circle. */
  async function areGrey(...points) {
    const { pixels, width } = await ui.screenshot(paper);
    return points.map(([x, y]) => pixels[(y * width + x) * 4] < 220);
  }
  async function openDialogAt(x, y) {
    await ui.click(paper, { x, y, button: "right" });
    await ui.click(item);
  }

  expect(canTravel()).toEqual([false, false]);
  // The last is inside a circle, and draws nothing.
  for (const x of [70, 100, 75]) await ui.click(paper, { x, y: 60 });
  await ui.hover(paper, [83, 60]);
  expect(await areGrey([55, 60], [115, 60])).toEqual([true, false]);
  await ui.hover(paper, [87, 60]);
  expect(await areGrey([55, 60], [115, 60])).toEqual([false, true]);
  await ui.click(paper, { x: 300, y: 300, button: "right" });
  expect([ui.read(item).visible, ...(await areGrey([115, 60], [300, 300]))]).toEqual([false, false, false]);

  await openDialogAt(100, 60);
  for (const key of ["PageUp", "PageUp", "PageUp"]) await ui.press(key);
  expect(await areGrey([133, 60])).toEqual([true]);
  await ui.requestClose();
  await openDialogAt(100, 60);
  await ui.press("Escape");

  async function isWide() {
    await ui.hover(paper, [100, 60]);
    return (await areGrey([133, 60]))[0];
  }
  await clickButton(ui, "Undo");
  expect([await isWide(), canTravel()]).toEqual([false, [true, true]]);
  await clickButton(ui, "Redo");
  expect([await isWide(), canTravel()]).toEqual([true, [true, false]]);
  for (let steps = 0; steps < 3; steps++) await ui.press("Control+z");
  expect(canTravel()).toEqual([false, true]);
  for (let steps = 0; steps < 2; steps++) await ui.press("Control+Shift+z");
  for (const [x, y] of [
    [90, 320],
    [470, 330],
    [430, 70],
  ])
    await ui.click(paper, { x, y });
  expect(canTravel()).toEqual([true, false]);

  await openDialogAt(430, 70);
  for (let steps = 0; steps < 5; steps++) await ui.press("PageUp");
});
