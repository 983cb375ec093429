import { expect } from "vitest";
import { clickButton } from "../../../test/support/mounting.js";
import { testExample } from "./example.js";

testExample("tray-timer", "runs on in the tray, notifies once, and comes back", async (ui) => {
  const icon = ui.getByRole("tray");
  await ui.click(ui.getByRole("menuitemradio", { name: "1 min" }));
  await clickButton(ui, "Start");
  await ui.requestClose();
  await ui.advance(20_000);
  expect([ui.queryByRole("window"), ui.read(icon).tooltip]).toEqual([null, "00:40 left"]);

  await ui.click(ui.getByRole("menuitem", { name: "Pause (00:40)" }));
  await ui.advance(90_000);
  expect(ui.notifications).toEqual([]);
  await ui.click(ui.getByRole("menuitem", { name: "Start (00:40)" }));
  await ui.advance(90_000);
  expect(ui.notifications).toEqual([{ title: "Time is up", body: "The timer of 1 min has run out." }]);

  await ui.click(icon);
  await ui.click(ui.getByRole("radio", { name: "5 min" }));
  await clickButton(ui, "Start");
  await ui.advance(102_000);
  expect(ui.read(ui.getById("left")).text).toBe("03:18");
});
